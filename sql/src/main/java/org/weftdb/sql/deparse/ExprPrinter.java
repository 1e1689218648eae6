package org.weftdb.sql.deparse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Prints expressions, each operator in parentheses of its own and each conversion written out. */
final class ExprPrinter {
  final CallPrinter calls;
  private final ComparisonPrinter comparisons;
  private final QueryPrinter queries;
  private final SqlWriter out;

  /** What {@link Op#HELD} means just now. */
  private @Nullable BoundExpr held;

  ExprPrinter(QueryPrinter queries) {
    this.queries = queries;
    this.out = queries.out;
    this.calls = new CallPrinter(queries, this);
    this.comparisons = new ComparisonPrinter(queries, this);
  }

  static String direction(BoundKey key) {
    return (key.descending() ? " DESC" : "")
        + (key.nullsFirst() == key.descending()
            ? ""
            : key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
  }

  /** Returns an expression without the conversions that its place added. */
  static BoundExpr written(BoundExpr expression) {
    return expression.is(Op.COERCION) && expression.operands().get(0).type().kind() != Kind.UNKNOWN
        ? written(expression.operands().get(0))
        : expression;
  }

  /** Prints an expression whose place will convert it again. */
  void printAssigned(BoundExpr expression) {
    print(written(expression));
  }

  /** Prints an item of a list in which {@code t.*} would be taken for all of its columns. */
  void printItem(BoundExpr expression) {
    BoundExpr value = expression.is(Op.OUTER_ROW) ? expression.operands().get(0) : expression;
    if (value instanceof BoundExpr.Variable variable
        && variable.column() == BoundExpr.Variable.WHOLE_ROW) {
      String name = queries.names.of(variable.range()).name();
      if (queries.names.isColumn(name)) {
        // The bare name would mean the column.
        out.add("COALESCE(" + queries.names.text(variable) + ")");
      } else {
        out.name(name);
      }
    } else {
      print(value);
    }
  }

  /** Prints an expression with a cast, unless it has a type already. */
  void printAs(BoundExpr expression, Type type) {
    print(BoundExpr.Operation.of(Op.COERCION, type, List.of(expression)));
  }

  void printEnclosed(BoundExpr expression) {
    out.add("(");
    print(expression);
    out.add(")");
  }

  void print(BoundExpr expression) {
    if (expression instanceof BoundExpr.Variable variable) {
      BoundQuery query = queries.open.get(variable.range());
      out.add(
          query == null
              ? queries.names.text(variable)
              : query.outputs().get(variable.column() - 1).name());
    } else if (expression instanceof BoundExpr.Literal literal) {
      out.add(Literals.text(literal, queries.deparser));
    } else if (expression instanceof BoundExpr.Aggregate aggregate) {
      calls.aggregate(aggregate);
    } else if (expression instanceof BoundExpr.Subquery subquery) {
      boolean exists = subquery.use() == BoundExpr.Use.EXISTS;
      out.add(exists ? "(EXISTS (" : subquery.use() == BoundExpr.Use.ARRAY ? "ARRAY(" : "(");
      queries.print(subquery.query(), false);
      out.add(exists ? "))" : ")");
    } else {
      operation((BoundExpr.Operation) expression);
    }
  }

  private void operation(BoundExpr.Operation operation) {
    List<BoundExpr> operands = operation.operands();
    switch (operation.op()) {
      case CAST, COERCION -> cast(operation);
      case FUNCTION, SET_FUNCTION -> calls.function(operation);
      case ARITHMETIC -> {
        if (operation.name().equals("%")) {
          // Unlike the others, PostgreSQL's remainder does not mix kinds of integer.
          out.add("(")
              .list(operands, " % ", operand -> printAs(operand, operation.type()))
              .add(")");
        } else {
          operator(operation.name(), operands);
        }
      }
      case RECORD_COMPARISON -> operator(operation.name(), operands);
      case COMPARISON, LIKE ->
          comparisons.comparison(operation.name(), operands.get(0), operands.get(1));
      case DISTINCT -> comparisons.comparison("IS DISTINCT FROM", operands.get(0), operands.get(1));
      case AND, OR -> out.add("(").list(operands, " " + operation.op() + " ", this::print).add(")");
      case NOT -> {
        if (operands.get(0).is(Op.IN)) {
          comparisons.in(operands.get(0).operands(), true);
        } else {
          operator("NOT", operands);
        }
      }
      case TEST -> out.add("(").list(operands, "", this::print).add(" " + operation.name() + ")");
      case IN -> comparisons.in(operands, false);
      case ANY, ALL -> comparisons.quantified(operation);
      case CASE, SIMPLE_CASE -> choice(operands, operation.op() == Op.SIMPLE_CASE);
      case COALESCE -> out.add("COALESCE(").list(operands, ", ", this::print).add(")");
      case NULLIF -> out.add("NULLIF(").list(operands, ", ", comparisons::operand).add(")");
      case LET -> {
        BoundExpr outer = held;
        held = operands.get(0);
        print(operands.get(1));
        held = outer;
      }
      case HELD, ELEMENT -> print(requireNonNull(held));
      case ARRAY ->
          out.add("ARRAY[")
              .list(operands, ", ", this::print)
              .add(operands.isEmpty() ? "]::" + queries.deparser.type(operation.type()) : "]");
      case ROW -> out.add("ROW(").list(operands, ", ", this::printItem).add(")");
      case OUTER_ROW -> print(operands.get(0));
      case COLLATE ->
          out.add("(")
              .list(operands, "", this::print)
              .add(" COLLATE ")
              .name(operation.name())
              .add(")");
      case TYPE_OF -> out.add("pg_typeof(").list(operands, "", this::print).add(")");
      case RELATION -> {
        Entry relation = queries.deparser.catalog.entry(RelationConstants.idIn(operation));
        out.add(Literals.quote(queries.deparser.name(relation)) + "::regclass");
      }
      case UNBOUND -> out.add(operation.name());
    }
  }

  /** A chain such as {@code a + b + c} is as deep as it is long, so a loop walks down it. */
  void operator(String symbol, List<BoundExpr> operands) {
    if (operands.size() == 1) {
      out.add("(" + symbol + " ").list(operands, "", this::print).add(")");
      return;
    }
    Deque<BoundExpr.Operation> chain = new ArrayDeque<>();
    BoundExpr first = operands.get(0);
    while (first instanceof BoundExpr.Operation link && isPlainInfix(link)) {
      chain.push(link);
      first = link.operands().get(0);
    }
    out.add("(".repeat(chain.size() + 1));
    print(first);
    chain.forEach(link -> rightSide(link.name(), link.operands().get(1)));
    rightSide(symbol, operands.get(1));
  }

  private static boolean isPlainInfix(BoundExpr.Operation operation) {
    return operation.operands().size() == 2
        && (operation.op() == Op.ARITHMETIC
            ? !operation.name().equals("%")
            : operation.op() == Op.FUNCTION && Functions.isOperator(operation.name()));
  }

  private void rightSide(String symbol, BoundExpr operand) {
    out.add(" " + symbol + " ");
    print(operand);
    out.add(")");
  }

  private void cast(BoundExpr.Operation cast) {
    BoundExpr operand = cast.operands().get(0);
    Type type = cast.type();
    if ((cast.op() == Op.COERCION && operand.type().isLike(type)) || type.kind() == Kind.ROW) {
      print(operand);
      return;
    }
    if (operand instanceof BoundExpr.Literal literal && literal.type().isLike(type)) {
      out.add(Literals.bare(literal, queries.deparser));
    } else if (operand instanceof BoundExpr.Literal literal
        && literal.type().kind() == Kind.UNKNOWN) {
      // It is read each time that it is used, as text is.
      out.add("(" + Literals.bare(literal, queries.deparser) + "::text)");
    } else {
      printEnclosed(operand);
    }
    out.add("::" + queries.deparser.type(type));
  }

  static boolean readsRow(BoundExpr value) {
    return value instanceof BoundExpr.Variable
        || value.operands().stream().anyMatch(ExprPrinter::readsRow);
  }

  private void choice(List<BoundExpr> operands, boolean simple) {
    out.line(0, SqlWriter.ITEM, 0).add(simple ? "CASE " : "CASE");
    if (simple) {
      print(operands.get(0));
    }
    int last = operands.size() - 1;
    for (int i = simple ? 1 : 0; i < last; i += 2) {
      out.line(0, 0, 0).add("WHEN ");
      print(simple ? operands.get(i).operands().get(1) : operands.get(i));
      out.add(" THEN ");
      print(operands.get(i + 1));
    }
    out.line(0, 0, 0).add("ELSE ");
    print(operands.get(last));
    out.line(-SqlWriter.ITEM, 0, 0).add("END");
  }
}
