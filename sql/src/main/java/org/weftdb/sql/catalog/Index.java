package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index, which may stand for a primary key or a unique constraint.
 *
 * @param keyspace where its entries are; the primary key's are the table's rows themselves
 * @param predicate the SQL that picks the rows of a partial index
 * @param included the columns after {@code INCLUDE}, which are remembered but not stored in it
 */
public record Index(
    String name,
    Role role,
    int keyspace,
    List<Part> parts,
    @Nullable String predicate,
    boolean nullsDistinct,
    List<String> included) {

  /** What an index is for. */
  public enum Role {
    PRIMARY_KEY,
    UNIQUE_CONSTRAINT,
    UNIQUE_INDEX,
    PLAIN
  }

  /**
   * One field of the key.
   *
   * @param text a column's name, or the SQL of an expression
   */
  public record Part(String text, boolean isExpression, boolean descending, boolean nullsFirst) {
    /** Returns an ascending column. */
    public static Part of(String column) {
      return new Part(column, false, false, false);
    }

    public Part withText(String text) {
      return new Part(text, isExpression, descending, nullsFirst);
    }
  }

  /** Whether no two rows may have one key. */
  public boolean isUnique() {
    return role != Role.PLAIN;
  }

  /** Whether it was declared as a constraint of its table. */
  public boolean isConstraint() {
    return role == Role.PRIMARY_KEY || role == Role.UNIQUE_CONSTRAINT;
  }

  /** Returns the text of each part. */
  public List<String> partTexts() {
    List<String> texts = new ArrayList<>(parts.size());
    for (Part part : parts) {
      texts.add(part.text());
    }
    return texts;
  }

  /** Whether it covers every row and its parts are all columns. */
  public boolean isSimple() {
    for (Part part : parts) {
      if (part.isExpression()) {
        return false;
      }
    }
    return predicate == null;
  }

  public Index withName(String name) {
    return new Index(name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  public Index withParts(List<Part> parts) {
    return new Index(name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  public Index withPredicate(@Nullable String predicate) {
    return new Index(name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  public Index withIncluded(List<String> included) {
    return new Index(name, role, keyspace, parts, predicate, nullsDistinct, included);
  }

  public Index withKeyspace(int keyspace) {
    return new Index(name, role, keyspace, parts, predicate, nullsDistinct, included);
  }
}
