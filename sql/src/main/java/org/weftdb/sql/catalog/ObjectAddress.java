package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/**
 * Something that can depend, or be depended on: an entry, or a part of one.
 *
 * @param entry the entry's id
 * @param number the id of the column, constraint or index; 0 for the whole
 */
public record ObjectAddress(int entry, Part part, int number) {
  /** The parts of an entry. Their names are part of the file format. */
  public enum Part {
    WHOLE,
    COLUMN,
    /** A column's default. */
    DEFAULT,
    /** An index, a key, a check or a foreign key. */
    CONSTRAINT
  }

  /** Returns the address of a whole entry. */
  public static ObjectAddress of(int entry) {
    return new ObjectAddress(entry, Part.WHOLE, 0);
  }

  /** Returns the address of a column. */
  public static ObjectAddress column(int relation, int column) {
    return new ObjectAddress(relation, Part.COLUMN, column);
  }

  /** Returns the address of an index or a constraint. */
  public static ObjectAddress constraint(int table, int constraint) {
    return new ObjectAddress(table, Part.CONSTRAINT, constraint);
  }

  /** Whether another is this or goes with it, as a table's columns and a column's default do. */
  public boolean contains(ObjectAddress other) {
    return entry == other.entry
        && (part == Part.WHOLE
            || (number == other.number
                && (part == other.part || (part == Part.COLUMN && other.part == Part.DEFAULT))));
  }

  // Written out because a record's generated methods cost a cold JVM tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectAddress that
        && entry == that.entry
        && part == that.part
        && number == that.number;
  }

  @Override
  public int hashCode() {
    return (31 * entry + part.name().hashCode()) * 31 + number;
  }
}
