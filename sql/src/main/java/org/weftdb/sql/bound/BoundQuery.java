package org.weftdb.sql.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Query;

/**
 * A query. A key of its {@code ORDER BY}, {@code GROUP BY} or {@code DISTINCT ON} that is one of
 * the outputs is a variable of the query's own range, and so are the outputs of any body but a
 * select.
 */
public record BoundQuery(
    int range,
    List<WithItem> with,
    Body body,
    List<Output> outputs,
    List<BoundKey> order,
    @Nullable BoundExpr limit,
    @Nullable BoundExpr offset,
    boolean withTies,
    List<Locking> locking)
    implements BoundStatement {

  /** Returns a query whose one row is some outputs. */
  public static BoundQuery of(List<Output> outputs) {
    Select select =
        new Select(false, List.of(), List.of(), null, false, List.of(), null, List.of());
    return new BoundQuery(0, List.of(), select, outputs, List.of(), null, null, false, List.of());
  }

  /** Returns this with other outputs. */
  public BoundQuery withOutputs(List<Output> others) {
    return new BoundQuery(range, with, body, others, order, limit, offset, withTies, locking);
  }

  /** What makes a query's rows. */
  public sealed interface Body {}

  /**
   * One {@code SELECT}.
   *
   * @param grouped whether it has aggregates, {@code GROUP BY} or {@code HAVING}
   * @param keys the primary keys that let it read columns by which it does not group
   */
  public record Select(
      boolean distinct,
      List<BoundExpr> distinctOn,
      List<BoundFrom> from,
      @Nullable BoundExpr where,
      boolean grouped,
      List<BoundExpr> groupBy,
      @Nullable BoundExpr having,
      List<PrimaryKey> keys)
      implements Body {}

  /** The ids of a table and of its primary key. */
  public record PrimaryKey(int table, int index) {}

  /** {@code VALUES}. */
  public record Values(List<List<BoundExpr>> rows) implements Body {}

  /** Queries under one operator. Their outputs can be converted to the types of the whole's. */
  public record SetOperation(Query.SetOperator operator, boolean all, List<BoundQuery> inputs)
      implements Body {}

  /** A {@code FOR UPDATE} clause or one of its kin, on some ranges or, if none is given, on all. */
  public record Locking(Query.Strength strength, Query.Wait waiting, List<Integer> ranges) {}
}
