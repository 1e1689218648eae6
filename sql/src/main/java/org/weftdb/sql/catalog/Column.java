package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.type.Type;

/**
 * A column of a relation. Its place in the list is its place in the stored row.
 *
 * @param id from 1, in the order in which the relation's columns were added
 * @param expression its default, the draw of an identity, or its value if it is {@code STORED}
 */
public record Column(
    int id,
    String name,
    Type type,
    boolean notNull,
    Generation generation,
    @Nullable BoundExpr expression,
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

  /** Returns a column that has only a name and a type, and belongs to no stored relation. */
  public static Column of(String name, Type type) {
    return of(0, name, type);
  }

  /** Returns a column that has only an id, a name and a type. */
  public static Column of(int id, String name, Type type) {
    return new Column(id, name, type, false, Generation.NONE, null, null);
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

  /** Returns the place of the column of an id, or -1. */
  public static int find(List<Column> columns, int id) {
    for (int i = Math.min(id, columns.size()) - 1; i >= 0; i--) {
      if (columns.get(i).id == id) {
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

  /** Returns the id of the sequence whose next value it takes when it is given none, or 0. */
  public int sequence() {
    return RelationConstants.drawnFrom(expression);
  }

  /** Whether this is a serial or identity column. */
  public boolean isAutoIncrement() {
    return sequence() != 0;
  }

  /** Returns it as the expressions of its own table read it. */
  public BoundExpr asVariable() {
    return new BoundExpr.Variable(type, 0, id);
  }

  public Column withName(String name) {
    return new Column(id, name, type, notNull, generation, expression, comment);
  }

  public Column withType(Type type) {
    return new Column(id, name, type, notNull, generation, expression, comment);
  }

  public Column withNotNull(boolean notNull) {
    return new Column(id, name, type, notNull, generation, expression, comment);
  }

  public Column withValue(Generation generation, @Nullable BoundExpr expression) {
    return new Column(id, name, type, notNull, generation, expression, comment);
  }

  public Column withComment(@Nullable String comment) {
    return new Column(id, name, type, notNull, generation, expression, comment);
  }
}
