package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query: a body and the clauses that can go round any body. {@code TABLE t} is {@code SELECT *
 * FROM t}. Clauses outside parentheses are merged with those inside, as PostgreSQL does.
 *
 * @param limit from {@code LIMIT} or {@code FETCH}; null also for {@code LIMIT ALL}
 */
public record Query(
    @Nullable With with,
    Body body,
    List<SortKey> orderBy,
    @Nullable Expr limit,
    @Nullable Expr offset,
    boolean withTies,
    List<Locking> locking)
    implements Dml {

  /** Returns a query that is only a body. */
  public static Query of(Body body) {
    return new Query(null, body, List.of(), null, null, false, List.of());
  }

  /** What makes a query's rows. */
  public sealed interface Body {}

  /**
   * One {@code SELECT}.
   *
   * @param distinct true also with {@code distinctOn}
   * @param from the items between commas
   * @param groupBy {@code ROLLUP} and {@code CUBE} are refused; {@code ()} is an empty {@link
   *     Expr.Row}
   */
  public record Select(
      boolean distinct,
      List<Expr> distinctOn,
      List<SelectItem> items,
      List<From> from,
      @Nullable Expr where,
      List<Expr> groupBy,
      @Nullable Expr having,
      List<Window.Named> windows)
      implements Body {}

  /** {@code VALUES}. The rows may differ in length. */
  public record Values(List<List<Expr>> rows) implements Body {}

  /** Two or more queries under one operator, applied from the left. */
  public record SetOperation(SetOperator operator, boolean all, List<Query> inputs)
      implements Body {}

  /** How a {@link SetOperation} combines rows. */
  public enum SetOperator {
    UNION,
    INTERSECT,
    EXCEPT
  }

  /** A {@code FOR UPDATE} clause or one of its kin; without {@code OF} it covers every table. */
  public record Locking(Strength strength, List<String> of, Wait waiting) {}

  /** The locks that a query can take, weakest first. */
  public enum Strength {
    KEY_SHARE,
    SHARE,
    NO_KEY_UPDATE,
    UPDATE
  }

  /** What a query does about a row that is locked. */
  public enum Wait {
    WAIT,
    SKIP_LOCKED,
    NOWAIT
  }
}
