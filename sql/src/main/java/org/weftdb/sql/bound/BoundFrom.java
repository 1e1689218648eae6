package org.weftdb.sql.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.From;

/** An item of {@code FROM}. */
public sealed interface BoundFrom {
  /** Returns its range, or -1 for a join. */
  int range();

  /** A table, view or sequence. */
  record Relation(int range, int id, @Nullable String alias) implements BoundFrom {}

  /** A system view, with the columns that it had when it was bound. */
  record SystemRelation(
      int range, String schema, String name, @Nullable String alias, List<String> columns)
      implements BoundFrom {}

  /** A reader of a {@code WITH} item; {@code columns} are the names written after the alias. */
  record WithReader(int range, int item, @Nullable String alias, List<String> columns)
      implements BoundFrom {}

  /** A query; {@code columns} are the names written after the alias. */
  record Derived(
      int range, BoundQuery query, boolean lateral, @Nullable String alias, List<String> columns)
      implements BoundFrom {}

  /**
   * Set-returning functions side by side, or any one other expression.
   *
   * @param columns the names of all its columns
   */
  record Call(
      int range, List<BoundExpr> calls, boolean ordinality, String alias, List<String> columns)
      implements BoundFrom {}

  /**
   * A join. It has no columns of its own: names lead to those of its sides.
   *
   * @param using whether its condition comes from {@code USING} or {@code NATURAL}
   */
  record Join(
      From.JoinKind kind, BoundFrom left, BoundFrom right, @Nullable BoundExpr on, boolean using)
      implements BoundFrom {
    @Override
    public int range() {
      return -1;
    }
  }
}
