package org.weftdb.sql.parse.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SortKey;
import org.weftdb.sql.parse.ast.With;

/** Adds clauses to a query, which may have had some already inside parentheses. */
final class QueryBuilder {
  private final Query.Body body;
  private final List<Query.Locking> locking;
  private @Nullable With with;
  private List<SortKey> orderBy;
  private @Nullable Expr limit;
  private @Nullable Expr offset;
  private boolean withTies;

  QueryBuilder(Query inner) {
    body = inner.body();
    locking = new ArrayList<>(inner.locking());
    with = inner.with();
    orderBy = inner.orderBy();
    limit = inner.limit();
    offset = inner.offset();
    withTies = inner.withTies();
  }

  void with(@Nullable With outer) {
    if (outer != null) {
      once(with == null, "WITH");
      with = outer;
    }
  }

  void orderBy(List<SortKey> keys) {
    once(orderBy.isEmpty(), "ORDER BY");
    orderBy = keys;
  }

  void limit(@Nullable Expr count, boolean ties) {
    once(limit == null, "LIMIT");
    if (ties && orderBy.isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error("WITH TIES cannot be specified without ORDER BY clause");
    }
    limit = count;
    withTies = ties;
  }

  void offset(Expr count) {
    once(offset == null, "OFFSET");
    offset = count;
  }

  void lock(Query.Locking clause) {
    locking.add(clause);
  }

  Query build() {
    return new Query(with, body, orderBy, limit, offset, withTies, List.copyOf(locking));
  }

  private static void once(boolean first, String clause) {
    if (!first) {
      throw SqlState.SYNTAX_ERROR.error("multiple " + clause + " clauses not allowed");
    }
  }
}
