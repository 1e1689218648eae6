package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.KeyWriter;

/** A foreign key, compiled. Its values are kept in the order of its own list of columns. */
final class Reference {
  /** The index of one version of the parent, and for each of its fields, which value goes there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Target(StoredTable parent, StoredIndex index, int[] order) {}

  final ForeignKey definition;
  final Table child;
  final int[] positions;
  final Type[] types;
  final long columns;
  private volatile @Nullable Target target;

  Reference(Table child, ForeignKey definition) {
    this.definition = definition;
    this.child = child;
    this.positions = child.positions(definition.columns());
    this.types = new Type[positions.length];
    long set = 0;
    for (int i = 0; i < positions.length; i++) {
      types[i] = child.columns().get(positions[i]).type();
      set |= Columns.of(positions[i]);
    }
    this.columns = set;
  }

  static @Nullable Object[] pick(@Nullable Object[] row, int[] positions) {
    @Nullable Object[] values = new Object[positions.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = positions[i] < row.length ? row[positions[i]] : null;
    }
    return values;
  }

  static int nulls(@Nullable Object[] values) {
    int nulls = 0;
    for (Object value : values) {
      nulls += value == null ? 1 : 0;
    }
    return nulls;
  }

  /** Whether values of two types give the same keys. */
  static boolean keysAgree(Type a, Type b) {
    return a.isLike(b)
        || (a.kind().isInteger() && b.kind().isInteger())
        || (a.kind().isString()
            && b.kind().isString()
            && a.kind() != Kind.CHAR
            && b.kind() != Kind.CHAR);
  }

  private Target target(StoredTable parent) {
    Target known = target;
    if (known == null || known.parent != parent) {

      StoredIndex found = parent.primary();
      for (StoredIndex index : parent.indexes()) {
        found = index.definition().id() == definition.parentIndex() ? index : found;
      }
      int[] order = new int[positions.length];
      for (int i = 0; i < order.length; i++) {
        order[i] = definition.parentColumns().indexOf(found.definition().columns().get(i));
      }
      known = new Target(parent, found, order);
      target = known;
    }
    return known;
  }

  /** Returns the key in the parent's index of values, none null, of the child or of the parent. */
  byte[] parentKey(StoredTable parent, @Nullable Object[] values, boolean ofChild, Writes writes) {
    Target to = target(parent);
    KeyWriter key = writes.keyWriter().reset();
    for (int i = 0; i < to.order.length; i++) {
      Object value = requireNonNull(values[to.order[i]]);
      Type from = types[to.order[i]];
      Type type = to.index.part(i).type();
      to.index.write(
          key,
          i,
          !ofChild || keysAgree(from, type)
              ? value
              : Casts.change(value, from, type, writes.environment().zone()));
    }
    return key.toKey();
  }

  /** Reads whether the parent has a key, and nothing else of its row. */
  boolean exists(StoredTable parent, byte[] key, Writes writes) {
    return writes.transaction().get(target(parent).index.keyspace(), key, Columns.EXISTENCE)
        != null;
  }

  /** Makes the error for a row that refers to nothing. */
  SqlError orphan(@Nullable Object[] values, Writes writes) {
    Entry parent = writes.environment().catalog().entry(definition.parent());
    return SqlState.FOREIGN_KEY_VIOLATION
        .error(
            "insert or update on table \""
                + child.name().name()
                + "\" violates foreign key constraint \""
                + definition.name()
                + "\"")
        .detail(
            nulls(values) > 0
                ? "MATCH FULL does not allow mixing of null and nonnull key values."
                : describe(child.names(definition.columns()), values)
                    + " is not present in table \""
                    + parent.name().name()
                    + "\".")
        .table(child.name().schema(), child.name().name())
        .constraint(definition.name());
  }

  /** Makes the error for a key that goes while a row with these values refers to it. */
  SqlError stillReferenced(Table parent, @Nullable Object[] values) {
    String referrer = "table \"" + child.name().name() + "\"";
    return SqlState.FOREIGN_KEY_VIOLATION
        .error(
            "update or delete on table \""
                + parent.name().name()
                + "\" violates foreign key constraint \""
                + definition.name()
                + "\" on "
                + referrer)
        .detail(
            describe(parent.names(definition.parentColumns()), values)
                + " is still referenced from "
                + referrer
                + ".")
        .table(child.name().schema(), child.name().name())
        .constraint(definition.name());
  }

  private String describe(List<String> names, @Nullable Object[] values) {
    StringJoiner text = new StringJoiner(", ", "Key (" + String.join(", ", names) + ")=(", ")");
    for (int i = 0; i < values.length; i++) {
      text.add(Text.show(types[i], values[i]));
    }
    return text.toString();
  }
}
