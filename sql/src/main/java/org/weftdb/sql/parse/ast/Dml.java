package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that reads or changes rows. */
public sealed interface Dml extends Statement
    permits Query, Dml.Insert, Dml.Update, Dml.Delete, Dml.Merge {

  /**
   * {@code INSERT}.
   *
   * @param source null for {@code DEFAULT VALUES}
   */
  record Insert(
      @Nullable With with,
      From.Table table,
      List<String> columns,
      Overriding overriding,
      @Nullable Query source,
      @Nullable OnConflict onConflict,
      List<SelectItem> returning)
      implements Dml {}

  /** {@code OVERRIDING SYSTEM|USER VALUE}. */
  enum Overriding {
    NONE,
    SYSTEM,
    USER
  }

  /**
   * {@code ON CONFLICT [(keys) [WHERE keysWhere] | ON CONSTRAINT constraint] DO …}.
   *
   * @param set empty for {@code DO NOTHING}
   */
  record OnConflict(
      List<Expr> keys,
      @Nullable Expr keysWhere,
      @Nullable String constraint,
      List<Assignment> set,
      @Nullable Expr where) {}

  /**
   * {@code column = value}. {@code (a, b) = (x, y)} arrives as two of these, so there are several
   * columns only where the value is an {@link Expr.Subquery}.
   */
  record Assignment(List<String> columns, Expr value) {}

  /** {@code UPDATE}. */
  record Update(
      @Nullable With with,
      From.Table table,
      List<Assignment> set,
      List<From> from,
      @Nullable Expr where,
      List<SelectItem> returning)
      implements Dml {}

  /** {@code DELETE}. */
  record Delete(
      @Nullable With with,
      From.Table table,
      List<From> using,
      @Nullable Expr where,
      List<SelectItem> returning)
      implements Dml {}

  /** {@code MERGE}. */
  record Merge(@Nullable With with, From.Table table, From source, Expr on, List<MergeWhen> whens)
      implements Dml {}

  /** {@code WHEN [NOT] MATCHED [AND condition] THEN action}. */
  record MergeWhen(boolean matched, @Nullable Expr condition, MergeAction action) {}

  /** What {@code MERGE} does to a row. */
  sealed interface MergeAction {}

  /** {@code UPDATE SET}. */
  record MergeUpdate(List<Assignment> set) implements MergeAction {}

  /** {@code INSERT}; there are no values for {@code DEFAULT VALUES}. */
  record MergeInsert(List<String> columns, Overriding overriding, List<Expr> values)
      implements MergeAction {}

  /** {@code DELETE}. */
  record MergeDelete() implements MergeAction {}

  /** {@code DO NOTHING}. */
  record MergeNothing() implements MergeAction {}
}
