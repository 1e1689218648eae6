package org.weftdb.sql.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code INSERT}, {@code UPDATE}, {@code DELETE} or {@code MERGE}. No stored tree has one.
 *
 * @param from what is joined to the target; for a merge, its source
 * @param condition that of {@code WHERE}, or a merge's {@code ON}
 * @param source the query of an insert, whose outputs its one row reads
 */
public record BoundChange(
    Verb verb,
    List<WithItem> with,
    BoundFrom.Relation target,
    List<BoundFrom> from,
    @Nullable BoundExpr condition,
    @Nullable BoundQuery source,
    List<Clause> clauses,
    @Nullable OnConflict onConflict,
    List<Output> outputs)
    implements BoundStatement {

  /** A statement, or what one does with a row. */
  public enum Verb {
    INSERT,
    UPDATE,
    DELETE,
    MERGE
  }

  /**
   * What is done with a row. Only a merge has several, and conditions.
   *
   * @param action null to do nothing
   * @param rows for an insert, the value of every column of each
   */
  public record Clause(
      boolean matched,
      @Nullable BoundExpr condition,
      @Nullable Verb action,
      List<List<BoundExpr>> rows,
      List<Assignment> set) {}

  /** The new value of a column, by its place; or of several, as the fields of a row. */
  public record Assignment(List<Integer> positions, BoundExpr value) {}

  /**
   * {@code ON CONFLICT}.
   *
   * @param excluded the range of the row that was to be inserted
   * @param set empty for {@code DO NOTHING}
   */
  public record OnConflict(
      List<BoundExpr> keys,
      @Nullable BoundExpr keysWhere,
      @Nullable String constraint,
      int excluded,
      List<Assignment> set,
      @Nullable BoundExpr where) {}
}
