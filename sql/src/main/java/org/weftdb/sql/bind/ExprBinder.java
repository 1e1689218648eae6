package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Subquery;
import org.weftdb.sql.expr.Case;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Not;
import org.weftdb.sql.expr.NotDistinct;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.OuterRow;
import org.weftdb.sql.expr.Scalar;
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
  final Operators operators;
  private final Coercions coercions;

  ExprBinder(Binding binding, Scope scope) {
    this.binding = binding;
    this.scope = scope;
    this.operators = new Operators(binding);
    this.coercions = binding.coercions;
  }

  /** Returns this, set to bind a clause. */
  ExprBinder in(String clause) {
    scope.block().clause = clause;
    return this;
  }

  /** Binds the condition of a clause; an absent one is true. */
  Scalar condition(@Nullable Expr expr, String clause) {
    return expr == null ? Constant.TRUE : in(clause).truth(expr, clause);
  }

  Scalar truth(Expr expr, String construct) {
    return coercions.argument(bind(expr), Type.BOOLEAN, construct);
  }

  List<Scalar> bindAll(List<Expr> exprs) {
    List<Scalar> bound = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      bound.add(bind(expr));
    }
    return bound;
  }

  Scalar bind(Expr expr) {
    if (expr instanceof Expr.Column column) {
      return column(column.parts()).value();
    } else if (expr instanceof Expr.Parameter parameter) {
      return binding.parameters.parameter(parameter.index());
    } else if (expr instanceof Expr.Lifted lifted) {
      return binding.parameters.literal(lifted.index());
    } else if (expr instanceof Expr.Literal literal) {
      return new Constant(
          Type.ofValue(literal.value()),
          literal.value() == null ? null : Values.normal(literal.value()));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.And and) {
      return Junction.and(truths(and.operands(), "AND"));
    } else if (expr instanceof Expr.Or or) {
      return disjunction(truths(or.operands(), "OR"));
    } else if (expr instanceof Expr.Call call) {
      return new CallBinder(this).bind(call);
    } else if (expr instanceof Expr.Not not) {
      return binding.fold(new Not(truth(not.operand(), "NOT")));
    } else if (expr instanceof Expr.Unary unary) {
      return operators.unary(unary.operator(), bind(unary.operand()));
    } else if (expr instanceof Expr.Cast cast) {
      return cast(cast);
    }
    return bindRarer(expr);
  }

  private Scalar bindRarer(Expr expr) {
    if (expr instanceof Expr.Is is) {
      return is(is);
    } else if (expr instanceof Expr.Between between) {
      return between(between);
    } else if (expr instanceof Expr.InList in) {
      return operators.in(bind(in.value()), bindAll(in.items()));
    } else if (expr instanceof Expr.Case choice) {
      return choice.operand() == null
          ? choice(choice, null)
          : operators.once(coercions.known(bind(choice.operand())), held -> choice(choice, held));
    } else if (expr instanceof Expr.Distinct distinct) {
      Scalar same = operators.notDistinct(bind(distinct.left()), bind(distinct.right()));
      return distinct.negated() ? same : new Not(same);
    } else if (expr instanceof Expr.Exists exists) {
      return new Subqueries(this).exists(exists.query());
    } else if (expr instanceof Expr.Subquery subquery) {
      return new Subqueries(this).single(subquery.query(), Subquery.Use.VALUE);
    } else if (expr instanceof Expr.ArrayQuery array) {
      return new Subqueries(this).single(array.query(), Subquery.Use.ARRAY);
    } else if (expr instanceof Expr.QuantifiedQuery quantified) {
      return new Subqueries(this).quantified(quantified);
    } else if (expr instanceof Expr.QuantifiedArray quantified) {
      return quantified(quantified);
    } else if (expr instanceof Expr.Row row) {
      return constructed(row);
    } else if (expr instanceof Expr.Array array) {
      if (array.elements().isEmpty()) {
        throw SqlState.INDETERMINATE_DATATYPE
            .error("cannot determine type of empty array")
            .hint("Cast it, as in ARRAY[]::integer[].");
      }
      List<Scalar> elements = coercions.common(bindAll(array.elements()), "ARRAY");
      return new Composite(elements.get(0).type().array(), Scalar.array(elements));
    } else if (expr instanceof Expr.Subscript subscript) {
      Scalar array = bind(subscript.array());
      return array.type().kind() == Kind.JSONB
          ? operators.call("#>", List.of(array, path(bind(subscript.index()))))
          : operators.call("[]", List.of(subscripted(array), index(subscript.index(), 0)));
    } else if (expr instanceof Expr.Slice slice) {
      return operators.call(
          "[:]",
          List.of(
              subscripted(bind(slice.array())),
              index(slice.from(), 1),
              index(slice.to(), Integer.MAX_VALUE)));
    } else if (expr instanceof Expr.Collate collate) {
      Scalar operand = bind(collate.operand());
      if (!binding.isStored()) {
        Binder.checkCollation(collate.collation(), operand.type());
      }
      return operand;
    } else if (expr instanceof Expr.Star star && star.table() != null) {
      return wholeRow(starred(star.table()));
    } else if (expr instanceof Expr.NamedArgument) {
      throw SqlError.unsupported("a named argument of this function");
    }
    throw SqlState.SYNTAX_ERROR.error(
        (expr instanceof Expr.Default ? "DEFAULT" : "*") + " is not allowed in this context");
  }

  /** Two rows that are both written out compare field by field; in any others, nulls are equal. */
  private Scalar binary(Expr.Binary binary) {
    Scalar left = bind(binary.left());
    if (left.type().kind() != Kind.ROW) {
      return operators.binary(binary.operator(), left, bind(binary.right()));
    }
    if (binary.right() instanceof Expr.Subquery subquery) {
      return operators.binary(binary.operator(), left, new Subqueries(this).row(subquery.query()));
    }
    Scalar right = bind(binary.right());
    Comparison.Sign sign = Comparison.Sign.of(binary.operator());
    boolean written = binary.left() instanceof Expr.Row && binary.right() instanceof Expr.Row;
    return sign != null && !written && left.type().isLike(right.type())
        ? new Comparison(sign, left, right)
        : operators.binary(binary.operator(), left, right);
  }

  private Scalar constructed(Expr.Row row) {
    List<Field> fields = new ArrayList<>();
    for (Expr expr : row.fields()) {
      for (Scalar value :
          expr instanceof Expr.Star star ? Field.values(expand(star)) : List.of(bind(expr))) {
        fields.add(new Field("f" + (fields.size() + 1), value));
      }
    }
    return row(fields);
  }

  /** Returns a subscript of {@code jsonb} as a path of one step. */
  private Scalar path(Scalar step) {
    return new Composite(Type.TEXT.array(), coercions.to(step, Type.TEXT));
  }

  /** Returns what a name means, having noted its use. */
  Field column(List<String> parts) {
    int last = parts.size() - 1;
    String name = parts.get(last);
    String written = String.join(".", parts);
    Scalar variable = binding.view == null ? binding.parameters.variable(written) : null;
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
      field.use(binding);
      return field;
    }
    Range whole = last == 0 ? scope.findRange(null, name) : null;
    if (variable == null && whole == null) {
      binding.parameters.refuseRecord(written);
      throw Scope.noColumn(written, name, range == null ? scope.fields() : range.fields());
    }
    return new Field(name, variable != null ? variable : wholeRow(requireNonNull(whole)));
  }

  private Range starred(Name table) {
    if (scope.findRange(table.schema(), table.name()) == null) {
      binding.parameters.refuseRecord(table.name());
    }
    return scope.range(table.schema(), table.name());
  }

  private Scalar wholeRow(Range range) {
    for (Field field : range.fields()) {
      field.use(binding);
    }
    if (range.isValue()) {
      return range.fields().get(0).value();
    }
    Scalar row = row(range.fields());
    return range.isNullable() ? new OuterRow(row) : row;
  }

  static Scalar row(List<Field> fields) {
    List<Scalar> values = Field.values(fields);
    return new Composite(
        Type.ofRow(fields.stream().map(Field::name).toList(), Scalar.types(values)),
        Scalar.array(values));
  }

  private List<Scalar> truths(List<Expr> exprs, String construct) {
    List<Scalar> terms = new ArrayList<>();
    for (Expr expr : exprs) {
      terms.add(truth(expr, construct));
    }
    return terms;
  }

  /** Equalities of one column become an {@code IN}, which an index or a hash table can answer. */
  private Scalar disjunction(List<Scalar> terms) {
    List<Scalar> items = new ArrayList<>();
    for (Scalar term : terms) {
      if (!(term instanceof Comparison comparison
          && comparison.sign() == Comparison.Sign.EQUAL
          && term.operand(0) instanceof ColumnRef
          && term.operand(0).isSame(terms.get(0).operand(0))
          && !term.operand(1).has(Scalar.ROW | Scalar.VOLATILE))) {
        return Junction.or(terms);
      }
      items.add(term.operand(1));
    }
    return operators.in(terms.get(0).operand(0), items);
  }

  private Scalar is(Expr.Is is) {
    if (is.test() == Expr.Test.NULL || is.test() == Expr.Test.UNKNOWN) {
      return binding.fold(
          new NullTest(
              is.test() == Expr.Test.NULL ? bind(is.operand()) : truth(is.operand(), "IS UNKNOWN"),
              !is.negated()));
    }
    Scalar test =
        new NotDistinct(
            truth(is.operand(), "IS " + is.test()),
            is.test() == Expr.Test.TRUE ? Constant.TRUE : Constant.FALSE);
    return is.negated() ? new Not(test) : test;
  }

  private Scalar between(Expr.Between between) {
    Scalar value = bind(between.value());
    Scalar low = bind(between.low());
    Scalar high = bind(between.high());
    return operators.once(
        value,
        held ->
            between.symmetric()
                ? Junction.or(List.of(within(held, low, high), within(held, high, low)))
                : within(held, low, high));
  }

  private Scalar within(Scalar value, Scalar low, Scalar high) {
    return Junction.and(
        List.of(
            operators.compare(Comparison.Sign.AT_LEAST, value, low),
            operators.compare(Comparison.Sign.AT_MOST, value, high)));
  }

  private Scalar choice(Expr.Case choice, @Nullable Scalar operand) {
    List<Scalar> tests = new ArrayList<>();
    List<Scalar> results = new ArrayList<>();
    for (Expr.When when : choice.whens()) {
      tests.add(
          operand == null
              ? truth(when.test(), "CASE/WHEN")
              : operators.compare(Comparison.Sign.EQUAL, operand, bind(when.test())));
      results.add(bind(when.result()));
    }
    // As in PostgreSQL, the ELSE has the first say in the result's type.
    results.add(
        0,
        choice.otherwise() == null ? new Constant(Type.UNKNOWN, null) : bind(choice.otherwise()));
    results = coercions.common(results, "CASE");
    List<Scalar> parts = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      parts.add(tests.get(i));
      parts.add(results.get(i + 1));
    }
    parts.add(results.get(0));
    return binding.fold(new Case(results.get(0).type(), Scalar.array(parts)));
  }

  private Scalar cast(Expr.Cast cast) {
    String fields = cast.type().intervalFields();
    if (fields != null && !cast.type().array()) {
      Scalar interval =
          operators.call(
              "interval of", List.of(bind(cast.operand()), new Constant(Type.TEXT, fields)));
      List<Integer> digits = cast.type().modifiers();
      return digits.isEmpty()
          ? interval
          : coercions.to(interval, Type.INTERVAL.with(digits.get(0), 0));
    }
    Type type = TypeResolver.resolve(cast.type(), binding.catalog, binding.searchPath);
    if (cast.operand() instanceof Expr.Array array && type.kind() == Kind.ARRAY) {
      List<Scalar> elements = new ArrayList<>();
      for (Expr element : array.elements()) {
        elements.add(coercions.explicit(bind(element), type.element()));
      }
      return new Composite(type, Scalar.array(elements));
    }
    return coercions.explicit(bind(cast.operand()), type);
  }

  private Scalar quantified(Expr.QuantifiedArray quantified) {
    Scalar value = bind(quantified.value());
    Scalar array = bind(quantified.array());
    if (array.type().kind() == Kind.UNKNOWN) {
      array = coercions.to(array, coercions.known(value).type().plain().array());
    }
    if (array.type().kind() != Kind.ARRAY) {
      throw SqlState.WRONG_OBJECT_TYPE.error("op ANY/ALL (array) requires array on right side");
    }
    return operators.quantified(quantified.operator(), quantified.all(), value, array);
  }

  private static Scalar subscripted(Scalar array) {
    if (array.type().kind() != Kind.ARRAY) {
      throw SqlState.DATATYPE_MISMATCH.error(
          "cannot subscript type "
              + array.type().name()
              + " because it does not support subscripting");
    }
    return array;
  }

  private Scalar index(@Nullable Expr index, int ifAbsent) {
    return index == null
        ? new Constant(Type.INTEGER, ifAbsent)
        : coercions.argument(bind(index), Type.INTEGER, "an array subscript");
  }

  List<Order> orders(List<SortKey> keys) {
    List<Order> orders = new ArrayList<>();
    for (SortKey key : keys) {
      orders.add(new Order(coercions.known(bind(key.value())), key.descending(), key.nullsFirst()));
    }
    return orders;
  }

  private List<Field> expand(Expr.Star star) {
    if (star.table() == null && scope.ranges().isEmpty() && scope.fields().isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error("SELECT * with no tables specified is not valid");
    }
    List<Field> fields = star.table() == null ? scope.fields() : starred(star.table()).fields();
    for (Field field : fields) {
      field.use(binding);
    }
    return fields;
  }

  /** Binds the items after {@code SELECT} or {@code RETURNING}. */
  List<Field> items(List<SelectItem> items) {
    List<Field> fields = new ArrayList<>();
    for (SelectItem item : items) {
      if (item.value() instanceof Expr.Star star) {
        fields.addAll(expand(star));
      } else {
        Field field =
            item.value() instanceof Expr.Column column
                ? column(column.parts())
                : new Field(ColumnLabels.of(item.value()), bind(item.value()));
        fields.add(item.alias() == null ? field : field.withName(item.alias()));
      }
    }
    if (fields.size() > Limits.RESULT_COLUMNS) {
      throw SqlState.TOO_MANY_COLUMNS.error(
          "target lists can have at most " + Limits.RESULT_COLUMNS + " entries");
    }
    return fields;
  }
}
