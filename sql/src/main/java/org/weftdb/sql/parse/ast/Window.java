package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows {@code OVER}, or {@code AS} in a {@code WINDOW} clause.
 *
 * @param base the named window that this extends; {@code OVER w} has nothing else
 * @param parenthesized false only for {@code OVER w}, which uses the window instead of copying it
 */
public record Window(
    @Nullable String base,
    List<Expr> partitionBy,
    List<SortKey> orderBy,
    @Nullable Frame frame,
    boolean parenthesized) {

  /** A window given a name in the {@code WINDOW} clause. */
  public record Named(String name, Window window) {}

  /** A frame. One written without {@code BETWEEN} ends at the current row. */
  public record Frame(Unit unit, Bound start, Bound end, Exclusion exclusion) {}

  /** One end of a frame; only {@code PRECEDING} and {@code FOLLOWING} have an offset. */
  public record Bound(Edge edge, @Nullable Expr offset) {}

  /** What a frame's offsets count. */
  public enum Unit {
    ROWS,
    RANGE,
    GROUPS
  }

  /** Where a bound lies, from first to last. */
  public enum Edge {
    UNBOUNDED_PRECEDING,
    PRECEDING,
    CURRENT_ROW,
    FOLLOWING,
    UNBOUNDED_FOLLOWING
  }

  /** What {@code EXCLUDE} leaves out. */
  public enum Exclusion {
    NO_OTHERS,
    CURRENT_ROW,
    GROUP,
    TIES
  }
}
