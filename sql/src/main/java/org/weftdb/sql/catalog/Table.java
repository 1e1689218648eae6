package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/**
 * A table.
 *
 * @param keyspace where its rows are, under the primary key or else under a hidden counter
 * @param indexes all of them, the primary key included
 * @param children the tables that have a foreign key to this one
 */
public record Table(
    QualifiedName name,
    int keyspace,
    List<Column> columns,
    List<Index> indexes,
    List<Check> checks,
    List<ForeignKey> foreignKeys,
    List<QualifiedName> children,
    @Nullable String comment)
    implements Entry {

  @Override
  public String noun() {
    return "table";
  }

  /** Returns the primary key, or null. */
  public @Nullable Index primaryKey() {
    for (Index index : indexes) {
      if (index.role() == Index.Role.PRIMARY_KEY) {
        return index;
      }
    }
    return null;
  }

  /** Returns the unique index on exactly these columns, in any order, or null. */
  public @Nullable Index uniqueIndexOn(List<String> names) {
    Index found = null;
    for (Index index : indexes) {
      if (index.isUnique()
          && index.isSimple()
          && index.parts().size() == names.size()
          && index.partTexts().containsAll(names)
          && (found == null || index.role() == Index.Role.PRIMARY_KEY)) {
        found = index;
      }
    }
    return found;
  }

  /** Returns the names of its keys, checks and foreign keys. */
  public List<String> constraintNames() {
    List<String> names = new ArrayList<>();
    for (Index index : indexes) {
      if (index.isConstraint()) {
        names.add(index.name());
      }
    }
    for (Check check : checks) {
      names.add(check.name());
    }
    for (ForeignKey key : foreignKeys) {
      names.add(key.name());
    }
    return names;
  }

  /** Returns the place of a column that a statement names. */
  public int position(String column) {
    int position = Column.find(columns, column);
    if (position < 0) {
      throw SqlState.UNDEFINED_COLUMN
          .error("column \"" + column + "\" of relation \"" + name.name() + "\" does not exist")
          .suggest(column, Column.names(columns));
    }
    return position;
  }

  /** Returns the places of several columns. */
  public int[] positions(List<String> names) {
    int[] positions = new int[names.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(names.get(i));
    }
    return positions;
  }

  public Table withName(QualifiedName name) {
    return new Table(name, keyspace, columns, indexes, checks, foreignKeys, children, comment);
  }

  public Table withKeyspace(int keyspace) {
    return new Table(name, keyspace, columns, indexes, checks, foreignKeys, children, comment);
  }

  public Table withColumns(List<Column> columns) {
    return new Table(
        name, keyspace, List.copyOf(columns), indexes, checks, foreignKeys, children, comment);
  }

  /** Returns this table with one column replaced. */
  public Table withColumn(int position, Column column) {
    List<Column> changed = new ArrayList<>(columns);
    changed.set(position, column);
    return withColumns(changed);
  }

  public Table withIndexes(List<Index> indexes) {
    return new Table(
        name, keyspace, columns, List.copyOf(indexes), checks, foreignKeys, children, comment);
  }

  public Table withChecks(List<Check> checks) {
    return new Table(
        name, keyspace, columns, indexes, List.copyOf(checks), foreignKeys, children, comment);
  }

  public Table withForeignKeys(List<ForeignKey> foreignKeys) {
    return new Table(
        name, keyspace, columns, indexes, checks, List.copyOf(foreignKeys), children, comment);
  }

  public Table withChildren(List<QualifiedName> children) {
    return new Table(
        name, keyspace, columns, indexes, checks, foreignKeys, List.copyOf(children), comment);
  }

  public Table withComment(@Nullable String comment) {
    return new Table(name, keyspace, columns, indexes, checks, foreignKeys, children, comment);
  }
}
