package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/**
 * A table.
 *
 * @param keyspace where its rows are, under the primary key or else under a hidden counter
 * @param lastColumn the highest id that one of its columns has ever had
 * @param indexes all of them, the primary key included
 * @param children the ids of the tables that have a foreign key to this one. Being part of the
 *     entry, a new one waits for the table's writers and outdates their plans.
 */
public record Table(
    int id,
    QualifiedName name,
    int keyspace,
    int lastColumn,
    List<Column> columns,
    List<Index> indexes,
    List<Check> checks,
    List<ForeignKey> foreignKeys,
    List<Integer> children,
    @Nullable String comment)
    implements Entry {

  /** Returns a table that has nothing yet. */
  public static Table empty(int id, QualifiedName name, int keyspace) {
    return new Table(
        id, name, keyspace, 0, List.of(), List.of(), List.of(), List.of(), List.of(), null);
  }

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

  /** Returns the index of an id, or null. */
  public @Nullable Index index(int indexId) {
    for (Index index : indexes) {
      if (index.id() == indexId) {
        return index;
      }
    }
    return null;
  }

  /** Returns the oldest unique index on exactly the columns of these ids, in any order, or null. */
  public @Nullable Index uniqueIndexOn(List<Integer> ids) {
    for (Index index : indexes) {
      if (index.isUnique()
          && index.isSimple()
          && index.parts().size() == ids.size()
          && index.columns().containsAll(ids)) {
        return index;
      }
    }
    return null;
  }

  /** Returns the ids of its keys, checks and foreign keys, by their names. */
  public Map<String, Integer> constraints() {
    Map<String, Integer> ids = new LinkedHashMap<>();
    for (Index index : indexes) {
      if (index.isConstraint()) {
        ids.put(index.name(), index.id());
      }
    }
    for (Check check : checks) {
      ids.put(check.name(), check.id());
    }
    for (ForeignKey key : foreignKeys) {
      ids.put(key.name(), key.id());
    }
    return ids;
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

  /** Returns a column that a statement names. */
  public Column column(String column) {
    return columns.get(position(column));
  }

  /** Returns the column of an id. */
  public Column column(int columnId) {
    return columns.get(Column.find(columns, columnId));
  }

  /** Returns the ids of columns that a statement names. */
  public List<Integer> ids(List<String> names) {
    List<Integer> ids = new ArrayList<>(names.size());
    for (String column : names) {
      ids.add(column(column).id());
    }
    return ids;
  }

  /** Returns the names of the columns of some ids. */
  public List<String> names(List<Integer> ids) {
    List<String> names = new ArrayList<>(ids.size());
    for (int column : ids) {
      names.add(column(column).name());
    }
    return names;
  }

  /** Returns the places of the columns of some ids. */
  public int[] positions(List<Integer> ids) {
    int[] positions = new int[ids.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = Column.find(columns, ids.get(i));
    }
    return positions;
  }

  @Override
  public Table withName(QualifiedName name) {
    return new Table(
        id, name, keyspace, lastColumn, columns, indexes, checks, foreignKeys, children, comment);
  }

  public Table withKeyspace(int keyspace) {
    return new Table(
        id, name, keyspace, lastColumn, columns, indexes, checks, foreignKeys, children, comment);
  }

  /** Returns this table with other columns, whose ids ascend. */
  public Table withColumns(List<Column> columns) {
    int last = Math.max(lastColumn, columns.isEmpty() ? 0 : columns.get(columns.size() - 1).id());
    return new Table(
        id,
        name,
        keyspace,
        last,
        List.copyOf(columns),
        indexes,
        checks,
        foreignKeys,
        children,
        comment);
  }

  /** Returns this table with a column in place of the one that has its id. */
  public Table withColumn(Column column) {
    List<Column> changed = new ArrayList<>(columns);
    changed.set(Column.find(columns, column.id()), column);
    return withColumns(changed);
  }

  public Table withIndexes(List<Index> indexes) {
    return new Table(
        id,
        name,
        keyspace,
        lastColumn,
        columns,
        List.copyOf(indexes),
        checks,
        foreignKeys,
        children,
        comment);
  }

  public Table withChecks(List<Check> checks) {
    return new Table(
        id,
        name,
        keyspace,
        lastColumn,
        columns,
        indexes,
        List.copyOf(checks),
        foreignKeys,
        children,
        comment);
  }

  public Table withForeignKeys(List<ForeignKey> foreignKeys) {
    return new Table(
        id,
        name,
        keyspace,
        lastColumn,
        columns,
        indexes,
        checks,
        List.copyOf(foreignKeys),
        children,
        comment);
  }

  public Table withChildren(List<Integer> children) {
    return new Table(
        id,
        name,
        keyspace,
        lastColumn,
        columns,
        indexes,
        checks,
        foreignKeys,
        List.copyOf(children),
        comment);
  }

  @Override
  public Table withComment(@Nullable String comment) {
    return new Table(
        id, name, keyspace, lastColumn, columns, indexes, checks, foreignKeys, children, comment);
  }
}
