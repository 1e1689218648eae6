package org.weftdb.sql.deparse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.parse.ast.Query;

/** Prints queries, and holds what all the printers of one text share. */
final class QueryPrinter {
  final Deparser deparser;
  final SqlWriter out = new SqlWriter();
  final RangeNames names;
  final ExprPrinter exprs;

  /** The named windows that each query being printed has used so far. */
  final Map<Integer, Map<String, BoundWindow>> windows = new HashMap<>();

  /** The queries being printed, by range, whose keys may stand for their outputs. */
  final Map<Integer, BoundQuery> open = new HashMap<>();

  QueryPrinter(Deparser deparser) {
    this.deparser = deparser;
    this.names = new RangeNames(deparser.catalog);
    this.exprs = new ExprPrinter(this);
  }

  /**
   * Prints a query whose outputs keep their names, which matter only if they are {@code visible}.
   */
  void print(BoundQuery query, boolean visible) {
    print(query, List.of(), visible);
  }

  /** Prints a query with other labels for its outputs, if any are given. */
  void print(BoundQuery query, List<String> labels, boolean visible) {
    int depth = out.depth;
    open.put(query.range(), query);
    names.within(
        query,
        () -> {
          with(query.with());
          if (query.body() instanceof BoundQuery.SetOperation operation) {
            setOperation(operation, labels, visible);
          } else {
            out.depth += SqlWriter.QUERY;
            if (query.body() instanceof BoundQuery.Select select) {
              select(query, select, labels, visible);
            } else {
              out.add(" VALUES ")
                  .list(
                      ((BoundQuery.Values) query.body()).rows(),
                      ", ",
                      row -> out.add("(").list(row, ",", exprs::printAssigned).add(")"));
            }
          }
          orderAndLimit(query);
        });
    open.remove(query.range());
    out.depth = depth;
  }

  private void with(List<BoundStatement.WithItem> items) {
    if (items.isEmpty()) {
      return;
    }
    out.depth += SqlWriter.QUERY;
    out.add(items.get(0).recursive() ? " WITH RECURSIVE " : " WITH ")
        .list(
            items,
            ", ",
            item -> {
              out.name(item.name()).names(item.columns());
              out.add(" AS (").line(0, 0, 0);
              print((BoundQuery) item.body(), true);
              out.line(0, 0, 0).add(")");
            })
        .line(-SqlWriter.QUERY, 0, 0);
  }

  private void setOperation(
      BoundQuery.SetOperation operation, List<String> labels, boolean visible) {
    for (int i = 0; i < operation.inputs().size(); i++) {
      BoundQuery input = operation.inputs().get(i);
      boolean bare =
          input.with().isEmpty()
              && input.order().isEmpty()
              && input.limit() == null
              && input.offset() == null
              && input.locking().isEmpty();
      BoundQuery.SetOperation inner =
          bare && input.body() instanceof BoundQuery.SetOperation nested ? nested : null;
      boolean indented =
          inner != null
              && (i > 0
                  || inner.operator() != operation.operator()
                  || inner.all() != operation.all());
      if (i > 0) {
        out.add(operation.operator() + (operation.all() ? " ALL " : " "));
      }
      if (indented || i > 0) {
        out.add(indented ? "(" : "").line(indented ? SqlWriter.QUERY : 0, 0, 0);
      }
      out.add(bare ? "" : "(");
      print(input, labels, visible && i == 0);
      out.add(bare ? "" : ")");
      if (indented) {
        out.line(-SqlWriter.QUERY, 0, 0).add(i == 0 ? ") " : ")");
      }
      if (i < operation.inputs().size() - 1 && !(indented && i == 0)) {
        out.line(0, 0, 0);
      }
    }
  }

  private void select(
      BoundQuery query, BoundQuery.Select select, List<String> labels, boolean visible) {
    Map<String, BoundWindow> named = new LinkedHashMap<>();
    windows.put(query.range(), named);
    out.add(select.distinct() ? " SELECT DISTINCT" : " SELECT");
    if (!select.distinctOn().isEmpty()) {
      out.add(" ON (").list(select.distinctOn(), ", ", this::key).add(")");
    }
    for (int i = 0; i < query.outputs().size(); i++) {
      BoundStatement.Output output = query.outputs().get(i);
      String label = labels.isEmpty() ? output.name() : labels.get(i);
      out.add(i == 0 ? " " : ", ").item(i == 0, () -> output(output.value(), label, visible));
    }
    new FromPrinter(this).print(select.from());
    if (select.where() != null) {
      out.clause(1).add(" WHERE ");
      exprs.print(select.where());
    }
    if (!select.groupBy().isEmpty()) {
      out.clause(1).add(" GROUP BY ").list(select.groupBy(), ", ", this::key);
    }
    if (select.having() != null) {
      out.clause(0).add(" HAVING ");
      exprs.print(select.having());
    }
    if (!named.isEmpty()) {
      out.clause(1).add(" WINDOW ");
      out.list(
          List.copyOf(named.entrySet()),
          ", ",
          window -> {
            out.name(window.getKey()).add(" AS ");
            exprs.calls.window(window.getValue());
          });
    }
    windows.remove(query.range());
  }

  private void output(BoundExpr value, String label, boolean visible) {
    exprs.printItem(value);
    String own =
        value instanceof BoundExpr.Variable variable
            ? names.column(variable)
            : visible ? null : "?column?";
    if (!label.equals(own)) {
      out.add(" AS ").name(label);
    }
  }

  /** Prints a key of {@code ORDER BY}, {@code GROUP BY} or {@code DISTINCT ON}. */
  void key(BoundExpr key) {
    BoundExpr value = key;
    if (key instanceof BoundExpr.Variable variable && open.containsKey(variable.range())) {
      BoundQuery query = open.get(variable.range());
      if (!(query.body() instanceof BoundQuery.Select)) {
        out.add(String.valueOf(variable.column()));
        return;
      }
      value = query.outputs().get(variable.column() - 1).value();
    }
    if (value instanceof BoundExpr.Literal literal) {
      // A bare number would be taken for a position.
      out.add(Literals.labelled(literal, deparser));
    } else if (value instanceof BoundExpr.Aggregate
        || value.is(Op.CAST)
        || value.is(Op.COERCION)
        || CallPrinter.isFunction(value)) {
      exprs.printEnclosed(value);
    } else {
      exprs.print(value);
    }
  }

  void keys(List<BoundKey> keys) {
    out.list(
        keys,
        ", ",
        key -> {
          key(key.value());
          out.add(ExprPrinter.direction(key));
        });
  }

  private void orderAndLimit(BoundQuery query) {
    if (!query.order().isEmpty()) {
      out.clause(1).add(" ORDER BY ");
      keys(query.order());
    }
    if (query.offset() != null) {
      out.clause(0).add(" OFFSET ");
      exprs.printAssigned(query.offset());
    }
    if (query.limit() != null) {
      boolean enclosed =
          query.withTies() && !(ExprPrinter.written(query.limit()) instanceof BoundExpr.Literal);
      out.clause(0).add(query.withTies() ? " FETCH FIRST " : " LIMIT ").add(enclosed ? "(" : "");
      exprs.printAssigned(query.limit());
      out.add(enclosed ? ")" : "").add(query.withTies() ? " ROWS WITH TIES" : "");
    }
    for (BoundQuery.Locking clause : query.locking()) {
      out.clause(0).add(" FOR " + clause.strength().name().replace('_', ' '));
      out.add(clause.ranges().isEmpty() ? "" : " OF ")
          .list(clause.ranges(), ", ", range -> out.name(names.of(range).name()));
      out.add(
          clause.waiting() == Query.Wait.WAIT
              ? ""
              : " " + clause.waiting().name().replace('_', ' '));
    }
  }
}
