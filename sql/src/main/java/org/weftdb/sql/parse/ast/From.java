package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of a {@code FROM} clause. */
public sealed interface From {
  /** {@code AS name (columns)}. */
  record Alias(String name, List<String> columns) {}

  /** A table, view or {@code WITH} item. Tables have no heirs, so {@code ONLY} is not kept. */
  record Table(Name name, @Nullable Alias alias) implements From {}

  /** {@code [LATERAL] (query)}. */
  record Derived(Query query, boolean lateral, @Nullable Alias alias) implements From {}

  /** {@code f(x) [WITH ORDINALITY]}, which is always lateral. */
  record Function(Expr.Call call, boolean ordinality, @Nullable Alias alias) implements From {}

  /**
   * A join. {@code CROSS JOIN} is an inner one with no condition.
   *
   * @param alias of a join in parentheses
   */
  record Join(
      JoinKind kind,
      From left,
      From right,
      boolean natural,
      List<String> using,
      @Nullable Expr on,
      @Nullable Alias alias)
      implements From {}

  /** Which unmatched rows a join keeps. */
  enum JoinKind {
    INNER,
    LEFT,
    RIGHT,
    FULL
  }
}
