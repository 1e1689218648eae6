package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.FunctionScan;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.Coalesce;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Definition;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds a {@code FROM} clause. */
final class FromBinder {
  /** An item, and the names that it brings into scope. */
  record Bound(Input input, List<Range> ranges, List<Field> fields) {
    static final Bound NOTHING = of(new Input.Inner(List.of(), Constant.TRUE), List.of());

    static Bound of(Input input, List<Field> fields) {
      return new Bound(input, List.of(), fields);
    }

    /** Returns this as one range, under its alias if it has one. */
    Bound named(From.@Nullable Alias alias, String name, @Nullable String schema) {
      List<Field> renamed =
          alias == null ? fields : Field.renamed(fields, alias.columns(), alias.name());
      return new Bound(
          input,
          List.of(
              new Range(
                  alias == null ? name : alias.name(),
                  alias == null ? schema : null,
                  renamed,
                  input.tables())),
          renamed);
    }

    /** Returns the cross join with another. */
    Bound and(Bound other) {
      for (Range range : other.ranges) {
        for (Range mine : ranges) {
          if (mine.name().equals(range.name())
              && (mine.schema() == null
                  || range.schema() == null
                  || mine.schema().equals(range.schema()))) {
            throw SqlState.DUPLICATE_ALIAS.error(
                "table name \"" + range.name() + "\" specified more than once");
          }
        }
      }
      if (ranges.size() + other.ranges.size() > Limits.JOINED_TABLES) {
        throw SqlState.STATEMENT_TOO_COMPLEX.error(
            "a join can have at most " + Limits.JOINED_TABLES + " tables");
      }
      return new Bound(
          new Input.Inner(List.of(input, other.input), Constant.TRUE),
          concat(ranges, other.ranges),
          concat(fields, other.fields));
    }
  }

  private final Binding binding;
  private final Scope scope;

  FromBinder(Binding binding, Scope scope) {
    this.binding = binding;
    this.scope = scope;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  Bound all(List<From> items) {
    Bound all = Bound.NOTHING;
    for (int i = 0; i < items.size(); i++) {
      Bound item = bind(items.get(i), all, false);
      all = i == 0 ? item : all.and(item);
    }
    return all;
  }

  /** Binds an item that, if it is lateral, sees {@code before}. */
  Bound bind(From from, Bound before, boolean nullable) {
    binding.countSource();
    if (from instanceof From.Table table) {
      Cte cte = table.name().schema() == null ? scope.cte(table.name().name()) : null;
      return cte != null
          ? cte.read(scope.block(), nullable).named(table.alias(), table.name().name(), null)
          : new RelationBinder(binding).bind(table, nullable);
    }
    if (from instanceof From.Join join) {
      Bound joined = join(join, before, nullable);
      return join.alias() == null ? joined : joined.named(join.alias(), "", null);
    }
    Scope lateral = scope.with(before.ranges, before.fields);
    if (from instanceof From.Derived derived) {
      Bound bound =
          new QueryBinder(binding, derived.lateral() ? lateral : scope)
              .source(derived.query(), nullable);
      return derived.alias() == null ? bound : bound.named(derived.alias(), "", null);
    }
    return function((From.Function) from, new ExprBinder(binding, lateral).in("functions in FROM"));
  }

  private Bound function(From.Function function, ExprBinder exprs) {
    String name = function.call().function().name();
    CallBinder.checkPlain(function.call());
    Binding.Mark mark = binding.mark();
    List<FunctionCall> calls = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    if (name.equals("unnest") && function.call().arguments().size() > 1) {
      for (Expr array : function.call().arguments()) {
        calls.add(new CallBinder(exprs).function(Expr.Call.of(name, List.of(array))));
      }
    } else if (Functions.formOf(name) == Definition.Form.SET) {
      calls.add(new CallBinder(exprs).function(function.call()));
    } else {
      fields.add(
          new Field(
              function.alias() == null ? name : function.alias().name(),
              exprs.bind(function.call())));
    }
    for (FunctionCall call : calls) {
      Type type = call.type();
      for (int i = 0; type.kind() == Kind.ROW && i < type.fields().size(); i++) {
        fields.add(new Field(type.fieldNames().get(i), new Constant(type.fields().get(i), null)));
      }
      if (type.kind() != Kind.ROW) {
        fields.add(
            new Field(
                name.contains("_array_elements")
                    ? "value"
                    : function.alias() == null || calls.size() > 1 ? name : function.alias().name(),
                call));
      }
    }
    if (function.ordinality()) {
      fields.add(new Field("ordinality", new Constant(Type.BIGINT, 1L)));
    }
    int slot = binding.newSlot();
    Operator plan =
        calls.isEmpty()
            ? new ValuesScan(List.of(Field.values(fields)), slot)
            : new FunctionScan(calls, true, slot);
    Input input =
        new Input.Derived(plan, slot, binding.outerSince(mark), calls.isEmpty() ? 1 : 100);
    Range range =
        Bound.of(input, Field.inSlot(fields, slot))
            .named(function.alias(), name, null)
            .ranges
            .get(0);
    return new Bound(input, List.of(fields.size() == 1 ? range.asValue() : range), range.fields());
  }

  private Bound join(From.Join join, Bound before, boolean nullable) {
    From.JoinKind kind = join.kind();
    boolean keepsRight = kind == From.JoinKind.RIGHT || kind == From.JoinKind.FULL;
    boolean keepsLeft = kind == From.JoinKind.LEFT || kind == From.JoinKind.FULL;
    Bound left = bind(join.left(), before, nullable || keepsRight);
    Bound right = bind(join.right(), before.and(left), nullable || keepsLeft);
    if (keepsRight
        && right.input.outerColumns().stream()
            .anyMatch(column -> left.input.slots().get(column.slot()))) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "the combining JOIN type must be INNER or LEFT for a LATERAL reference");
    }
    Bound both = left.and(right);
    ExprBinder exprs = new ExprBinder(binding, scope.with(both.ranges, both.fields));
    List<Scalar> conditions =
        new ArrayList<>(List.of(exprs.condition(join.on(), "JOIN conditions")));
    List<String> shared =
        join.natural()
            ? left.fields.stream()
                .map(Field::name)
                .filter(name -> Scope.only(right.fields, name) != null)
                .toList()
            : join.using();
    List<Field> fields = new ArrayList<>();
    for (String name : shared) {
      if (Scope.only(fields, name) != null) {
        throw SqlState.DUPLICATE_COLUMN.error(
            "column name \"" + name + "\" appears more than once in USING clause");
      }
      Field a = using(left, name, "left");
      List<Scalar> pair = List.of(a.use(binding), using(right, name, "right").use(binding));
      List<Scalar> alike = binding.coercions.common(pair, "JOIN/USING");
      conditions.add(exprs.operators.compare(Comparison.Sign.EQUAL, pair.get(0), pair.get(1)));
      fields.add(
          a.withValue(
              kind == From.JoinKind.FULL
                  ? new Coalesce(alike.get(0).type(), Scalar.array(alike))
                  : alike.get(kind == From.JoinKind.RIGHT ? 1 : 0)));
    }
    for (Field field : both.fields) {
      if (!shared.contains(field.name())) {
        fields.add(field);
      }
    }
    Scalar on = Junction.and(conditions);
    Input input =
        switch (kind) {
          case INNER -> new Input.Inner(List.of(left.input, right.input), on);
          case RIGHT -> new Input.Outer(right.input, left.input, on, false);
          case LEFT, FULL ->
              new Input.Outer(left.input, right.input, on, kind == From.JoinKind.FULL);
        };
    return new Bound(input, concat(ranges(left, keepsRight), ranges(right, keepsLeft)), fields);
  }

  private static List<Range> ranges(Bound side, boolean nullable) {
    return nullable ? side.ranges.stream().map(Range::asNullable).toList() : side.ranges;
  }

  private static Field using(Bound side, String name, String which) {
    Field field = Scope.only(side.fields, name);
    if (field == null) {
      throw SqlState.UNDEFINED_COLUMN.error(
          "column \""
              + name
              + "\" specified in USING clause does not exist in "
              + which
              + " table");
    }
    return field;
  }
}
