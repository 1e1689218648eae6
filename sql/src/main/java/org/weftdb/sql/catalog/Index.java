package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;

/**
 * An index, which may stand for a primary key or a unique constraint.
 *
 * @param id also that of its {@link IndexName}
 * @param keyspace where its entries are; the primary key's are the table's rows themselves
 * @param predicate picks the rows of a partial index
 * @param included the ids of the columns after {@code INCLUDE}, which are not stored in it
 */
public record Index(
    int id,
    String name,
    Role role,
    int keyspace,
    List<BoundKey> parts,
    @Nullable BoundExpr predicate,
    boolean nullsDistinct,
    List<Integer> included) {

  /** What an index is for. */
  public enum Role {
    PRIMARY_KEY,
    UNIQUE_CONSTRAINT,
    UNIQUE_INDEX,
    PLAIN
  }

  /** Whether no two rows may have one key. */
  public boolean isUnique() {
    return role != Role.PLAIN;
  }

  /** Whether it was declared as a constraint of its table. */
  public boolean isConstraint() {
    return role == Role.PRIMARY_KEY || role == Role.UNIQUE_CONSTRAINT;
  }

  /** Returns the id of the column that each part is, or 0 for an expression. */
  public List<Integer> columns() {
    List<Integer> columns = new ArrayList<>(parts.size());
    for (BoundKey part : parts) {
      columns.add(part.value() instanceof BoundExpr.Variable variable ? variable.column() : 0);
    }
    return columns;
  }

  /** Whether the part at a place sorts downwards. */
  public boolean descends(int place) {
    return parts.get(place).descending();
  }

  /** Whether it covers every row and its parts are all columns. */
  public boolean isSimple() {
    return predicate == null && !columns().contains(0);
  }

  public Index withName(String name) {
    return new Index(id, name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  /** Returns this with other expressions. */
  public Index withDefinition(List<BoundKey> parts, @Nullable BoundExpr predicate) {
    return new Index(id, name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  public Index withKeyspace(int keyspace) {
    return new Index(id, name, role, keyspace, parts, predicate, nullsDistinct, included);
  }
}
