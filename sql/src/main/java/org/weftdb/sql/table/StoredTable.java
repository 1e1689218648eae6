package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Text;

/** A table's definition, compiled: its keyspaces, and its expressions over slot 0. Immutable. */
public final class StoredTable {
  private final Table definition;
  private final StoredIndex primary;
  private final List<StoredIndex> indexes;
  final StoredIndex[] secondary;
  final Reference[] references;
  private final Scalar[] defaults;
  private final Scalar[] checks;
  private final int[] notNull;
  private final int[] generated;
  private final int slots;

  /**
   * Makes one.
   *
   * @param indexes the primary first
   * @param defaults each column's default, or its expression if it is generated
   * @param slots how many the expressions need
   */
  public StoredTable(
      Table definition,
      List<StoredIndex> indexes,
      List<Scalar> defaults,
      List<Scalar> checks,
      int slots) {
    this.definition = definition;
    this.indexes = List.copyOf(indexes);
    this.primary = indexes.get(0);
    this.secondary = indexes.subList(1, indexes.size()).toArray(new StoredIndex[0]);
    this.defaults = Scalar.array(defaults);
    this.checks = Scalar.array(checks);
    this.slots = slots;
    int[] required = new int[defaults.size()];
    int[] computed = new int[defaults.size()];
    int requiredCount = 0;
    int computedCount = 0;
    for (int i = 0; i < required.length; i++) {
      Column column = definition.columns().get(i);
      if (column.notNull()) {
        required[requiredCount++] = i;
      }
      if (column.generation() == Column.Generation.STORED) {
        computed[computedCount++] = i;
      }
    }
    this.notNull = Arrays.copyOf(required, requiredCount);
    this.generated = Arrays.copyOf(computed, computedCount);
    this.references = new Reference[definition.foreignKeys().size()];
    for (int i = 0; i < references.length; i++) {
      references[i] = new Reference(definition, definition.foreignKeys().get(i));
    }
    for (StoredIndex index : indexes) {
      index.keyspace().setLabel(index);
    }
  }

  public Table definition() {
    return definition;
  }

  /** Returns the table's name without its schema. */
  public String name() {
    return definition.name().name();
  }

  /** Returns the number of columns. */
  public int width() {
    return defaults.length;
  }

  /** Returns the index whose keyspace holds the rows. */
  public StoredIndex primary() {
    return primary;
  }

  /** Returns where the rows are. */
  public Keyspace keyspace() {
    return primary.keyspace();
  }

  /** Returns all indexes, the primary first. */
  public List<StoredIndex> indexes() {
    return indexes;
  }

  /** Returns the check constraints' conditions, in the definition's order. */
  public List<Scalar> checks() {
    return Arrays.asList(checks);
  }

  /** Returns a column's default, or its expression if it is generated. */
  public Scalar expression(int column) {
    return defaults[column];
  }

  /** Returns how many slots a frame needs to evaluate the table's expressions. */
  public int slots() {
    return slots;
  }

  /** Returns the {@link Columns} that change when some are assigned: those and generated ones. */
  public long changedWith(long assigned) {
    long changed = assigned;
    for (int column : generated) {
      if ((defaults[column].columnsOf(0) & assigned) != 0) {
        changed |= Columns.of(column);
      }
    }
    return changed;
  }

  /** Returns the {@link Columns} that an update must read for what depends on those it changes. */
  public long neededToChange(long changed) {
    if ((primary.columnsRead() & changed) != 0) {
      return Columns.ALL;
    }
    long needed = changed & Columns.of(Columns.FIRST_SHARED);
    for (StoredIndex index : secondary) {
      needed |= ifAffected(index.columnsRead(), changed);
    }
    for (Scalar check : checks) {
      needed |= ifAffected(check.columnsOf(0), changed);
    }
    for (Reference reference : references) {
      needed |= ifAffected(reference.columns, changed);
    }
    for (int column : generated) {
      needed |= Columns.contains(changed, column) ? defaults[column].columnsOf(0) : 0;
    }
    return needed;
  }

  private static long ifAffected(long columns, long changed) {
    return (columns & changed) == 0 ? 0 : columns;
  }

  /** Returns the {@link Columns} that a delete must read. */
  public long neededToDelete() {
    long needed = definition.children().isEmpty() ? 0 : primary.columnsRead();
    for (StoredIndex index : secondary) {
      needed |= index.columnsRead();
    }
    return needed;
  }

  /** Computes a new row's generated columns, and checks the constraints on what has changed. */
  public void complete(@Nullable Object[] row, long changed, Writes writes) {
    writes.reserveSlots(slots);
    for (int column : generated) {
      if (Columns.contains(changed, column)) {
        row[column] = defaults[column].eval(writes.frameOver(row));
      }
    }
    for (int column : notNull) {
      if (row[column] == null && Columns.contains(changed, column)) {
        throw SqlState.NOT_NULL_VIOLATION
            .error(
                "null value in column \""
                    + definition.columns().get(column).name()
                    + "\" of relation \""
                    + name()
                    + "\" violates not-null constraint")
            .detail("Failing row contains " + describe(row, changed) + ".")
            .table(definition.name().schema(), name())
            .column(definition.columns().get(column).name());
      }
    }
    for (int i = 0; i < checks.length; i++) {
      if ((changed == Columns.ALL || (checks[i].columnsOf(0) & changed) != 0)
          && Boolean.FALSE.equals(checks[i].eval(writes.frameOver(row)))) {
        throw SqlState.CHECK_VIOLATION
            .error(
                "new row for relation \""
                    + name()
                    + "\" violates check constraint \""
                    + definition.checks().get(i).name()
                    + "\"")
            .detail(
                "Failing row contains "
                    + describe(row, changed == Columns.ALL ? changed : checks[i].columnsOf(0))
                    + ".")
            .table(definition.name().schema(), name())
            .constraint(definition.checks().get(i).name());
      }
    }
  }

  private String describe(@Nullable Object[] row, long columns) {
    StringJoiner values = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < width(); i++) {
      if (Columns.contains(columns, i)) {
        values.add(Text.show(definition.columns().get(i).type(), row[i]));
      }
    }
    return columns == Columns.ALL
        ? values.toString()
        : "(" + primary.columns(columns) + ")=" + values;
  }

  /** Returns the key for a new row. */
  public byte[] newKey(@Nullable Object[] row, Writes writes) {
    return primary.width() == 0
        ? writes.keyWriter().reset().writeLong(keyspace().counter().next()).toKey()
        : requireNonNull(primary.keyOf(row, null, writes));
  }
}
