package org.weftdb.sql.deparse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.function.Comparisons;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Prints comparisons, {@code IN} and {@code ANY} in the forms that PostgreSQL turns them into. */
final class ComparisonPrinter {
  private final QueryPrinter queries;
  private final ExprPrinter exprs;
  private final SqlWriter out;

  ComparisonPrinter(QueryPrinter queries, ExprPrinter exprs) {
    this.queries = queries;
    this.exprs = exprs;
    this.out = queries.out;
  }

  /** Prints an operator. Two rows are equal if all their fields are. */
  void comparison(String symbol, BoundExpr left, BoundExpr right) {
    int width = left.operands().size();
    if (left.is(Op.ROW)
        && right.is(Op.ROW)
        && width > 1
        && (symbol.equals("=") || symbol.equals("<>"))) {
      out.add("(")
          .list(
              IntStream.range(0, width).boxed().toList(),
              symbol.equals("=") ? " AND " : " OR ",
              i -> comparison(symbol, left.operands().get(i), right.operands().get(i)))
          .add(")");
    } else {
      out.add("(").list(List.of(left, right), " " + symbol + " ", this::operand).add(")");
    }
  }

  /** PostgreSQL compares {@code varchar} as text, and dates with timestamps as they are. */
  void operand(BoundExpr operand) {
    if (operand.type().kind() == Kind.VARCHAR) {
      exprs.printAs(operand, Type.TEXT);
    } else {
      exprs.print(Casts.isDated(operand.type().kind()) ? ExprPrinter.written(operand) : operand);
    }
  }

  /** Two or more items that read no column make an array, and each other item a comparison. */
  void in(List<BoundExpr> operands, boolean negated) {
    BoundExpr value = operands.get(0);
    List<BoundExpr> items = operands.subList(1, operands.size());
    boolean scalar = value.type().kind() != Kind.ROW && value.type().kind() != Kind.ARRAY;
    List<BoundExpr> fixed =
        items.stream().filter(item -> scalar && !ExprPrinter.readsRow(item)).toList();
    List<Runnable> tests = new ArrayList<>();
    if (fixed.size() > 1) {
      tests.add(() -> array(value, fixed, negated));
    }
    for (BoundExpr item : items) {
      if (fixed.size() < 2 || ExprPrinter.readsRow(item)) {
        tests.add(() -> comparison(negated ? "<>" : "=", value, item));
      }
    }
    // Nested as PostgreSQL nests them, unless that would be too deep to read back.
    boolean nested = tests.size() <= Limits.NESTING;
    out.add("(".repeat(nested ? tests.size() - 1 : 1));
    for (int i = 0; i < tests.size(); i++) {
      out.add(i == 0 ? "" : negated ? " AND " : " OR ");
      tests.get(i).run();
      out.add(i > 0 && (nested || i == tests.size() - 1) ? ")" : "");
    }
  }

  private void array(BoundExpr value, List<BoundExpr> items, boolean negated) {
    out.add("(");
    operand(value);
    out.add(negated ? " <> ALL (" : " = ANY (");
    if (value.type().kind() == Kind.VARCHAR
        && items.stream().allMatch(BoundExpr.Literal.class::isInstance)) {
      out.add("(ARRAY[")
          .list(
              items,
              ", ",
              item ->
                  exprs.print(
                      new BoundExpr.Literal(Type.VARCHAR, ((BoundExpr.Literal) item).value())))
          .add("])::text[]))");
      return;
    }
    Type type =
        BoundExpr.types(items).stream()
            .reduce(value.type(), (a, b) -> a.kind().isInteger() ? Comparisons.wider(a, b) : b);
    out.add("ARRAY[")
        .list(
            items, ", ", item -> exprs.printAs(item, type.kind().isInteger() ? type : item.type()))
        .add("]))");
  }

  void quantified(BoundExpr.Operation operation) {
    BoundExpr value = operation.operands().get(0);
    BoundExpr array = operation.operands().get(1);
    boolean ofQuery =
        ExprPrinter.written(array) instanceof BoundExpr.Subquery subquery
            && (subquery.use() == BoundExpr.Use.SET || subquery.use() == BoundExpr.Use.ROW_SET);
    out.add("(");
    if (ofQuery && value.is(Op.ROW) && value.operands().size() > 1) {
      out.add("(").list(value.operands(), ", ", this::operand).add(")");
    } else {
      operand(value);
    }
    boolean in = ofQuery && operation.op() == Op.ANY && operation.name().equals("=");
    out.add(in ? " IN " : " " + operation.name() + " " + operation.op() + " ");
    if (ofQuery) {
      exprs.printAssigned(array);
    } else if (array instanceof BoundExpr.Subquery subquery
        && subquery.use() == BoundExpr.Use.VALUE) {
      // Without a cast, the array that a query gives would be taken for its rows.
      out.add("(");
      exprs.print(array);
      out.add("::" + queries.deparser.type(array.type()) + ")");
    } else {
      exprs.printEnclosed(array);
    }
    out.add(")");
  }
}
