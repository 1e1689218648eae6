package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/**
 * A column of a table or view. Its place in the list is its place in the stored row.
 *
 * @param expression the SQL of its default, or of its value if it is {@code STORED}
 * @param sequence the sequence that it owns, as a serial or identity column does
 */
public record Column(
    String name,
    Type type,
    boolean notNull,
    Generation generation,
    @Nullable String expression,
    @Nullable QualifiedName sequence,
    @Nullable String comment) {

  /** Where a column's values come from. */
  public enum Generation {
    /** From the statement, or else from the default. */
    NONE,
    IDENTITY_BY_DEFAULT,
    IDENTITY_ALWAYS,
    /** Computed from the row's other columns. */
    STORED
  }

  /** Returns a column that has only a name and a type. */
  public static Column of(String name, Type type) {
    return new Column(name, type, false, Generation.NONE, null, null, null);
  }

  /** Returns the place of the column of a name, or -1. */
  public static int find(List<Column> columns, String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name.equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the names of some columns. */
  public static List<String> names(List<Column> columns) {
    List<String> names = new ArrayList<>(columns.size());
    for (Column column : columns) {
      names.add(column.name);
    }
    return names;
  }

  /** Whether this is an identity column. */
  public boolean isIdentity() {
    return generation == Generation.IDENTITY_ALWAYS || generation == Generation.IDENTITY_BY_DEFAULT;
  }

  /** Whether this is a serial or identity column. */
  public boolean isAutoIncrement() {
    return isIdentity() || (expression != null && expression.startsWith("nextval("));
  }

  public Column withName(String name) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }

  public Column withType(Type type) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }

  public Column withNotNull(boolean notNull) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }

  public Column withValue(Generation generation, @Nullable String expression) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }

  public Column withSequence(@Nullable QualifiedName sequence) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }

  public Column withComment(@Nullable String comment) {
    return new Column(name, type, notNull, generation, expression, sequence, comment);
  }
}
