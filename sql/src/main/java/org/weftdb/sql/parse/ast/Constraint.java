package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint on a table. One written on a column arrives as if written on the table. */
public sealed interface Constraint {
  /** Returns the name after {@code CONSTRAINT}. */
  @Nullable String name();

  /** {@code PRIMARY KEY}. */
  record PrimaryKey(@Nullable String name, List<String> columns, List<String> included)
      implements Constraint {}

  /** {@code UNIQUE}. */
  record Unique(
      @Nullable String name, List<String> columns, List<String> included, boolean nullsDistinct)
      implements Constraint {}

  /** {@code CHECK}. */
  record Check(@Nullable String name, Expr condition) implements Constraint {}

  /**
   * {@code FOREIGN KEY} or {@code REFERENCES}.
   *
   * @param referenced none for the primary key of {@code table}
   * @param initiallyDeferred whether it is checked at commit; {@code DEFERRABLE} alone changes
   *     nothing, since {@code SET CONSTRAINTS} is refused
   */
  record ForeignKey(
      @Nullable String name,
      List<String> columns,
      Name table,
      List<String> referenced,
      boolean matchFull,
      Action onDelete,
      Action onUpdate,
      boolean initiallyDeferred)
      implements Constraint {}

  /** What becomes of rows that refer to a key that goes away. */
  enum Action {
    NO_ACTION,
    RESTRICT,
    CASCADE,
    SET_NULL,
    SET_DEFAULT
  }
}
