package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds a {@code FROM} clause. */
final class FromBinder {
  /** Some items, and the names that they bring into scope. */
  record Bound(List<BoundFrom> items, List<Range> ranges, List<Field> fields) {
    static final Bound NOTHING = new Bound(List.of(), List.of(), List.of());

    /** Returns one item as a range, under its alias if it has one. */
    static Bound of(
        BoundFrom item,
        List<Field> fields,
        From.@Nullable Alias alias,
        String name,
        @Nullable String schema) {
      if (alias == null) {
        return of(item, Range.of(item.range(), name, schema, fields));
      }
      Range range =
          Range.of(
              item.range(),
              alias.name(),
              null,
              Field.renamed(fields, alias.columns(), alias.name()));
      boolean keepsNames = alias.columns().isEmpty() || item instanceof BoundFrom.Derived;
      return of(item, keepsNames ? range : range.withWhole(Field.row(range.fields())));
    }

    static Bound of(BoundFrom item, Range range) {
      return new Bound(List.of(item), List.of(range), range.fields());
    }

    /** Returns the cross join with others. */
    Bound and(Bound other) {
      for (Range range : other.ranges) {
        for (Range mine : ranges) {
          if (mine.name().equals(range.name())
              && !range.name().isEmpty()
              && (mine.schema() == null
                  || range.schema() == null
                  || mine.schema().equals(range.schema()))) {
            throw SqlState.DUPLICATE_ALIAS.error(
                "table name \"" + range.name() + "\" specified more than once");
          }
        }
      }
      Limits.checkJoinedTables(ranges.size() + other.ranges.size());
      return new Bound(
          concat(items, other.items), concat(ranges, other.ranges), concat(fields, other.fields));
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
      WithName with = table.name().schema() == null ? scope.withName(table.name().name()) : null;
      return with != null
          ? reader(table, with.read(scope.block(), nullable))
          : new RelationBinder(binding).bind(table);
    }
    if (from instanceof From.Join join) {
      Bound joined = join(join, before, nullable);
      return join.alias() == null ? joined : aliased(joined, join.alias());
    }
    Scope lateral = scope.with(before.ranges, before.fields);
    if (from instanceof From.Derived derived) {
      BoundQuery query =
          new QueryBinder(binding, derived.lateral() ? lateral : scope).bindKnown(derived.query());
      int range = binding.newRange();
      return Bound.of(
          new BoundFrom.Derived(
              range, query, derived.lateral(), nameOf(derived.alias()), columnsOf(derived.alias())),
          Field.ofOutputs(query.outputs(), range),
          derived.alias(),
          "",
          null);
    }
    return function((From.Function) from, new ExprBinder(binding, lateral).in("functions in FROM"));
  }

  static @Nullable String nameOf(From.@Nullable Alias alias) {
    return alias == null ? null : alias.name();
  }

  private static List<String> columnsOf(From.@Nullable Alias alias) {
    return alias == null ? List.of() : alias.columns();
  }

  private Bound reader(From.Table table, WithName.Item item) {
    int range = binding.newRange();
    return Bound.of(
        new BoundFrom.WithReader(range, item.id(), nameOf(table.alias()), columnsOf(table.alias())),
        Field.ofOutputs(item.columns(), range),
        table.alias(),
        table.name().name(),
        null);
  }

  private static Bound aliased(Bound joined, From.Alias alias) {
    List<Field> fields = Field.renamed(joined.fields, alias.columns(), alias.name());
    List<Integer> numbers = new ArrayList<>();
    joined.ranges.forEach(range -> numbers.addAll(range.numbers()));
    return Bound.of(
        joined.items.get(0),
        new Range(alias.name(), null, fields, numbers, Field.row(fields), false));
  }

  private Bound function(From.Function function, ExprBinder exprs) {
    String name = function.call().function().name();
    String alias = function.alias() == null ? name : function.alias().name();
    CallBinder.checkPlain(function.call());
    CallBinder binder = new CallBinder(exprs);
    List<BoundExpr> calls = new ArrayList<>();
    if (name.equals("unnest") && function.call().arguments().size() > 1) {
      for (Expr array : function.call().arguments()) {
        calls.add(binder.setFunction(Expr.Call.of(name, List.of(array))));
      }
    } else {
      boolean set = binder.formOf(name) == SqlFunction.Form.SET;
      calls.add(set ? binder.setFunction(function.call()) : exprs.bind(function.call()));
    }
    int range = binding.newRange();
    List<Field> fields = new ArrayList<>();
    for (BoundExpr call : calls) {
      Type type = call.type();
      if (type.kind() == Kind.ROW && call.is(Op.SET_FUNCTION)) {
        for (int i = 0; i < type.fields().size(); i++) {
          add(fields, type.fieldNames().get(i), type.fields().get(i), range);
        }
      } else {
        add(
            fields,
            name.contains("_array_elements") ? "value" : calls.size() > 1 ? name : alias,
            type,
            range);
      }
    }
    if (function.ordinality()) {
      add(fields, "ordinality", Type.BIGINT, range);
    }
    Range named =
        Range.of(range, alias, null, Field.renamed(fields, columnsOf(function.alias()), alias));
    return Bound.of(
        new BoundFrom.Call(range, calls, function.ordinality(), alias, Field.names(named.fields())),
        fields.size() == 1 ? named.withWhole(fields.get(0).value()) : named);
  }

  private static void add(List<Field> fields, String name, Type type, int range) {
    fields.add(new Field(name, new BoundExpr.Variable(type, range, fields.size() + 1)));
  }

  private Bound join(From.Join join, Bound before, boolean nullable) {
    From.JoinKind kind = join.kind();
    boolean keepsRight = kind == From.JoinKind.RIGHT || kind == From.JoinKind.FULL;
    boolean keepsLeft = kind == From.JoinKind.LEFT || kind == From.JoinKind.FULL;
    int firstLeft = binding.nextRange();
    Bound left = bind(join.left(), before, nullable || keepsRight);
    int firstRight = binding.nextRange();
    Bound right = bind(join.right(), before.and(left), nullable || keepsLeft);
    if (keepsRight) {
      OuterReferences lateral = new OuterReferences(firstRight);
      lateral.visit(right.items.get(0));
      if (lateral.newest() >= firstLeft) {
        throw SqlState.INVALID_COLUMN_REFERENCE.error(
            "the combining JOIN type must be INNER or LEFT for a LATERAL reference");
      }
    }
    Bound both = left.and(right);
    ExprBinder exprs = new ExprBinder(binding, scope.with(both.ranges, both.fields));
    List<String> shared =
        join.natural()
            ? Field.names(left.fields).stream()
                .filter(name -> Scope.only(right.fields, name) != null)
                .toList()
            : join.using();
    List<BoundExpr> equalities = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (String name : shared) {
      if (Scope.only(fields, name) != null) {
        throw SqlState.DUPLICATE_COLUMN.error(
            "column name \"" + name + "\" appears more than once in USING clause");
      }
      List<BoundExpr> pair = List.of(using(left, name, "left"), using(right, name, "right"));
      List<BoundExpr> alike = binding.coercions.common(pair, "JOIN/USING");
      equalities.add(exprs.operators.compare("=", pair.get(0), pair.get(1)));
      fields.add(
          new Field(
              name,
              kind == From.JoinKind.FULL
                  ? BoundExpr.Operation.of(Op.COALESCE, alike.get(0).type(), alike)
                  : alike.get(kind == From.JoinKind.RIGHT ? 1 : 0)));
    }
    for (Field field : both.fields) {
      if (!shared.contains(field.name())) {
        fields.add(field);
      }
    }
    BoundExpr on =
        shared.isEmpty()
            ? exprs.condition(join.on(), "JOIN conditions")
            : OperatorBinder.junction(Op.AND, equalities);
    return new Bound(
        List.of(
            new BoundFrom.Join(kind, left.items.get(0), right.items.get(0), on, !shared.isEmpty())),
        concat(ranges(left, keepsRight), ranges(right, keepsLeft)),
        fields);
  }

  private static List<Range> ranges(Bound side, boolean nullable) {
    return nullable ? side.ranges.stream().map(Range::asNullable).toList() : side.ranges;
  }

  private static BoundExpr using(Bound side, String name, String which) {
    Field field = Scope.only(side.fields, name);
    if (field == null) {
      throw SqlState.UNDEFINED_COLUMN.error(
          "column \""
              + name
              + "\" specified in USING clause does not exist in "
              + which
              + " table");
    }
    return field.value();
  }
}
