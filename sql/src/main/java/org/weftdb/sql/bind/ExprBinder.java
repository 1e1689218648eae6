package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.parse.ast.SortKey;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/** Binds expressions in one scope. */
final class ExprBinder {
  final Binding binding;
  final Scope scope;
  final OperatorBinder operators;
  private final Coercions coercions;

  ExprBinder(Binding binding, Scope scope) {
    this.binding = binding;
    this.scope = scope;
    this.operators = new OperatorBinder(binding);
    this.coercions = binding.coercions;
  }

  /** Returns this, set to bind a clause. */
  ExprBinder in(String clause) {
    scope.block().clause = clause;
    return this;
  }

  /** Binds the condition of a clause, if there is one. */
  @Nullable BoundExpr condition(@Nullable Expr expr, String clause) {
    return expr == null ? null : in(clause).truth(expr, clause);
  }

  BoundExpr truth(Expr expr, String construct) {
    return coercions.argument(bind(expr), Type.BOOLEAN, construct);
  }

  List<BoundExpr> bindAll(List<Expr> exprs) {
    List<BoundExpr> bound = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      bound.add(bind(expr));
    }
    return bound;
  }

  BoundExpr bind(Expr expr) {
    try {
      return bindCommon(expr);
    } catch (SqlError e) {
      // Errors of data and of syntax are about what a literal holds, not about what encloses it.
      boolean inLiteral =
          !e.code().startsWith("42")
              || e.state() == SqlState.INVALID_NAME
              || e.state() == SqlState.SYNTAX_ERROR;
      throw inLiteral ? e : e.about(expr);
    }
  }

  private BoundExpr bindCommon(Expr expr) {
    if (expr instanceof Expr.Column column) {
      return column(column.parts());
    } else if (expr instanceof Expr.Parameter parameter) {
      return binding.parameters.parameter(parameter.index());
    } else if (expr instanceof Expr.Lifted lifted) {
      return binding.parameters.literal(lifted.index());
    } else if (expr instanceof Expr.Literal literal) {
      return new BoundExpr.Literal(
          Type.ofValue(literal.value()),
          literal.value() == null ? null : Values.normal(literal.value()));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.And and) {
      return OperatorBinder.junction(Op.AND, truths(and.operands(), "AND"));
    } else if (expr instanceof Expr.Or or) {
      return OperatorBinder.junction(Op.OR, truths(or.operands(), "OR"));
    } else if (expr instanceof Expr.Call call) {
      return new CallBinder(this).bind(call);
    } else if (expr instanceof Expr.Not not) {
      return not.operand() instanceof Expr.Between between
          ? between(between, true)
          : not(truth(not.operand(), "NOT"));
    } else if (expr instanceof Expr.Unary unary) {
      return operators.unary(unary.operator(), bind(unary.operand()));
    } else if (expr instanceof Expr.Cast cast) {
      return cast(cast);
    }
    return bindRarer(expr);
  }

  private BoundExpr bindRarer(Expr expr) {
    if (expr instanceof Expr.Is is) {
      return OperatorBinder.condition(
          Op.TEST,
          (is.negated() ? "IS NOT " : "IS ") + is.test(),
          List.of(
              is.test() == Expr.Test.NULL
                  ? bind(is.operand())
                  : truth(is.operand(), "IS " + is.test())));
    } else if (expr instanceof Expr.Between between) {
      return between(between, false);
    } else if (expr instanceof Expr.InList in) {
      int firstOwn = binding.nextRange();
      return operators.in(bind(in.value()), bindAll(in.items()), firstOwn);
    } else if (expr instanceof Expr.Case choice) {
      return choice(choice);
    } else if (expr instanceof Expr.Distinct distinct) {
      BoundExpr differ = operators.distinct(bind(distinct.left()), bind(distinct.right()));
      return distinct.negated() ? not(differ) : differ;
    } else if (expr instanceof Expr.Exists exists) {
      return new SubqueryBinder(this).exists(exists.query());
    } else if (expr instanceof Expr.Subquery subquery) {
      return new SubqueryBinder(this).single(subquery.query(), BoundExpr.Use.VALUE);
    } else if (expr instanceof Expr.ArrayQuery array) {
      return new SubqueryBinder(this).single(array.query(), BoundExpr.Use.ARRAY);
    } else if (expr instanceof Expr.QuantifiedQuery quantified) {
      return new SubqueryBinder(this).quantified(quantified);
    } else if (expr instanceof Expr.QuantifiedArray quantified) {
      return new ArrayBinder(this).quantified(quantified);
    } else if (expr instanceof Expr.Row row) {
      return constructed(row);
    } else if (expr instanceof Expr.Array array) {
      return new ArrayBinder(this).constructed(array);
    } else if (expr instanceof Expr.Subscript subscript) {
      return new ArrayBinder(this).element(subscript);
    } else if (expr instanceof Expr.Slice slice) {
      return new ArrayBinder(this).slice(slice);
    } else if (expr instanceof Expr.Collate collate) {
      return collated(bind(collate.operand()), collate.collation());
    } else if (expr instanceof Expr.Star star && star.table() != null) {
      return starred(star.table()).value();
    } else if (expr instanceof Expr.NamedArgument) {
      throw SqlError.unsupported("a named argument of this function");
    }
    throw SqlState.SYNTAX_ERROR.error(
        (expr instanceof Expr.Default ? "DEFAULT" : "*") + " is not allowed in this context");
  }

  private static BoundExpr not(BoundExpr condition) {
    return OperatorBinder.condition(Op.NOT, "", List.of(condition));
  }

  /** A literal is left bare, since its context may yet give it a type. */
  private BoundExpr collated(BoundExpr operand, String collation) {
    if (binding.isUpgrade()) {
      return operand;
    }
    Binder.checkCollation(collation, operand.type());
    return operand.type().kind() == Kind.UNKNOWN
        ? operand
        : new BoundExpr.Operation(Op.COLLATE, collation, operand.type(), List.of(operand));
  }

  /** Two rows that are both written out compare field by field; in any others, nulls are equal. */
  private BoundExpr binary(Expr.Binary binary) {
    String symbol = binary.operator();
    BoundExpr left = bind(binary.left());
    if (left.type().kind() != Kind.ROW) {
      return operators.binary(symbol, left, bind(binary.right()));
    }
    if (binary.right() instanceof Expr.Subquery subquery) {
      return operators.binary(symbol, left, new SubqueryBinder(this).row(subquery.query()));
    }
    BoundExpr right = bind(binary.right());
    boolean written = binary.left() instanceof Expr.Row && binary.right() instanceof Expr.Row;
    return Comparison.Sign.of(symbol) != null && !written && left.type().isLike(right.type())
        ? OperatorBinder.condition(Op.RECORD_COMPARISON, symbol, List.of(left, right))
        : operators.binary(symbol, left, right);
  }

  private BoundExpr constructed(Expr.Row row) {
    List<Field> fields = new ArrayList<>();
    for (Expr expr : row.fields()) {
      for (BoundExpr value :
          expr instanceof Expr.Star star ? Field.values(expand(star)) : List.of(bind(expr))) {
        fields.add(new Field("f" + (fields.size() + 1), value));
      }
    }
    return Field.row(fields);
  }

  private BoundExpr column(List<String> parts) {
    int last = parts.size() - 1;
    String name = parts.get(last);
    String written = String.join(".", parts);
    BoundExpr variable = binding.parameters.variable(written);
    Range range =
        last == 0 || (variable != null && scope.findRange(null, parts.get(last - 1)) == null)
            ? null
            : scope.range(last > 1 ? parts.get(last - 2) : null, parts.get(last - 1));
    Field field =
        range != null ? Scope.only(range.fields(), name) : last == 0 ? scope.find(name) : null;
    if (field != null && variable != null) {
      throw SqlState.AMBIGUOUS_COLUMN
          .error("column reference \"" + written + "\" is ambiguous")
          .detail("It could refer to either a PL/pgSQL variable or a table column.");
    }
    if (field != null) {
      return field.value();
    }
    Range whole = last == 0 ? scope.findRange(null, name) : null;
    if (variable == null && whole == null) {
      binding.parameters.refuseRecord(written);
      throw Scope.noColumn(written, name, range == null ? scope.fields() : range.fields());
    }
    return variable != null ? variable : requireNonNull(whole).value();
  }

  private Range starred(Name table) {
    if (scope.findRange(table.schema(), table.name()) == null) {
      binding.parameters.refuseRecord(table.name());
    }
    return scope.range(table.schema(), table.name());
  }

  private List<BoundExpr> truths(List<Expr> exprs, String construct) {
    List<BoundExpr> terms = new ArrayList<>();
    for (Expr expr : exprs) {
      terms.add(truth(expr, construct));
    }
    return terms;
  }

  private BoundExpr between(Expr.Between between, boolean negated) {
    BoundExpr value = bind(between.value());
    BoundExpr low = bind(between.low());
    BoundExpr high = bind(between.high());
    BoundExpr held = OperatorBinder.held(value);
    BoundExpr test = within(held, low, high, negated);
    if (between.symmetric()) {
      test =
          OperatorBinder.junction(
              negated ? Op.AND : Op.OR, List.of(test, within(held, high, low, negated)));
    }
    return held.is(Op.HELD) ? OperatorBinder.condition(Op.LET, "", List.of(value, test)) : test;
  }

  private BoundExpr within(BoundExpr value, BoundExpr low, BoundExpr high, boolean negated) {
    return OperatorBinder.junction(
        negated ? Op.OR : Op.AND,
        List.of(
            operators.compare(negated ? "<" : ">=", value, low),
            operators.compare(negated ? ">" : "<=", value, high)));
  }

  private BoundExpr choice(Expr.Case choice) {
    BoundExpr operand = choice.operand() == null ? null : coercions.known(bind(choice.operand()));
    List<BoundExpr> tests = new ArrayList<>();
    List<BoundExpr> results = new ArrayList<>();
    for (Expr.When when : choice.whens()) {
      tests.add(
          operand == null
              ? truth(when.test(), "CASE/WHEN")
              : operators.compare("=", OperatorBinder.held(operand), bind(when.test())));
      results.add(bind(when.result()));
    }
    // As in PostgreSQL, the ELSE has the first say in the result's type.
    results.add(
        0,
        choice.otherwise() == null
            ? new BoundExpr.Literal(Type.UNKNOWN, null)
            : bind(choice.otherwise()));
    results = coercions.common(results, "CASE");
    List<BoundExpr> parts = new ArrayList<>(operand == null ? List.of() : List.of(operand));
    for (int i = 0; i < tests.size(); i++) {
      parts.add(tests.get(i));
      parts.add(results.get(i + 1));
    }
    parts.add(results.get(0));
    return BoundExpr.Operation.of(
        operand == null ? Op.CASE : Op.SIMPLE_CASE, results.get(0).type(), parts);
  }

  private BoundExpr cast(Expr.Cast cast) {
    String fields = cast.type().intervalFields();
    if (fields != null && !cast.type().array()) {
      BoundExpr interval =
          operators.call(
              "interval of",
              List.of(bind(cast.operand()), new BoundExpr.Literal(Type.TEXT, fields)));
      List<Integer> digits = cast.type().modifiers();
      return digits.isEmpty()
          ? interval
          : coercions.explicit(interval, Type.INTERVAL.with(digits.get(0), 0));
    }
    Type type = TypeResolver.resolve(cast.type(), binding.catalog, binding.searchPath);
    if (cast.operand() instanceof Expr.Array array && type.kind() == Kind.ARRAY) {
      return new ArrayBinder(this).constructed(array, type);
    }
    BoundExpr value = bind(cast.operand());
    return cast.type().name().name().equals("regclass") && type.kind() == Kind.TEXT
        ? coercions.toRelation(value)
        : coercions.explicit(value, type);
  }

  /** Refuses a count that reads this query's rows. Its own ranges start at {@code firstOwn}. */
  void refuseVariables(BoundExpr count, int firstOwn, String clause) {
    if (OuterReferences.in(List.of(count), firstOwn).newest() >= scope.block().range) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "argument of " + clause + " must not contain variables");
    }
  }

  List<BoundKey> keys(List<SortKey> keys) {
    List<BoundKey> bound = new ArrayList<>();
    for (SortKey key : keys) {
      bound.add(
          new BoundKey(coercions.known(bind(key.value())), key.descending(), key.nullsFirst()));
    }
    return bound;
  }

  private List<Field> expand(Expr.Star star) {
    if (star.table() == null && scope.ranges().isEmpty() && scope.fields().isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error("SELECT * with no tables specified is not valid");
    }
    return star.table() == null ? scope.fields() : starred(star.table()).fields();
  }

  /** Binds the items after {@code SELECT} or {@code RETURNING}. */
  List<BoundStatement.Output> items(List<SelectItem> items) {
    List<BoundStatement.Output> outputs = new ArrayList<>();
    for (SelectItem item : items) {
      if (item.value() instanceof Expr.Star star) {
        outputs.addAll(Field.outputs(expand(star)));
      } else {
        String name = item.alias() != null ? item.alias() : ColumnLabels.of(item.value());
        outputs.add(new BoundStatement.Output(name, bind(item.value())));
      }
    }
    if (outputs.size() > Limits.RESULT_COLUMNS) {
      throw SqlState.TOO_MANY_COLUMNS.error(
          "target lists can have at most " + Limits.RESULT_COLUMNS + " entries");
    }
    return outputs;
  }
}
