package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.AggregateCall;
import org.weftdb.sql.expr.Case;
import org.weftdb.sql.expr.Coalesce;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.NextValue;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Definition;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.function.Signature;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds calls of functions and aggregates. */
final class CallBinder {
  private static final int MOST_ARGUMENTS = 100;
  private static final List<String> INTERVAL_FIELDS =
      List.of("years", "months", "weeks", "days", "hours", "mins", "secs");

  private final ExprBinder exprs;
  private final Binding binding;
  private final Block block;

  CallBinder(ExprBinder exprs) {
    this.exprs = exprs;
    this.binding = exprs.binding;
    this.block = exprs.scope.block();
  }

  Scalar bind(Expr.Call call) {
    String name = call.function().toString();
    Definition.Form form = Functions.formOf(name);
    if (call.over() != null
        && (form == Definition.Form.AGGREGATE || form == Definition.Form.WINDOW)) {
      return new WindowBinder(exprs).bind(call, call.over());
    }
    if (form == Definition.Form.AGGREGATE) {
      return aggregate(call);
    }
    if (form == Definition.Form.WINDOW) {
      throw call.withinGroup()
          ? SqlError.unsupported(name + " WITHIN GROUP")
          : SqlState.WRONG_OBJECT_TYPE.error(
              "window function " + name + " requires an OVER clause");
    }
    if (form != Definition.Form.SET) {
      Scalar value =
          scalar(
              name,
              exprs.bindAll(
                  name.equals("make_interval") ? positional(call.arguments()) : call.arguments()));
      checkPlain(call);
      return value;
    }
    checkPlain(call);
    int before = block.sets.size();
    FunctionCall set = function(call);
    if (!(block.clause.equals(Block.SELECT) || block.clause.equals(Block.GROUP_BY))
        || block.sets.size() > before) {
      throw SqlError.unsupported(
          "a set-returning function in "
              + (block.sets.size() > before ? "the arguments of another" : block.clause));
    }
    int place = Scalar.indexOf(block.sets, set);
    if (place < 0) {
      place = before;
      block.sets.add(set);
    }
    return new ColumnRef(set.type(), block.setSlot, place, name);
  }

  /** Refuses a call with any of the clauses that only aggregates and window functions take. */
  static void checkPlain(Expr.Call call) {
    if (call.over() != null
        || call.star()
        || call.distinct()
        || call.filter() != null
        || !call.orderBy().isEmpty()) {
      throw SqlState.WRONG_OBJECT_TYPE.error(
          call.function() + " is not an aggregate or window function");
    }
  }

  /** Binds a call in {@code FROM}, or another that gives a set. */
  FunctionCall function(Expr.Call call) {
    List<Scalar> arguments = exprs.bindAll(call.arguments());
    Signature signature = Functions.resolve(call.function().toString(), Scalar.types(arguments));
    return new FunctionCall(signature, exprs.operators.convert(arguments, signature));
  }

  private Scalar scalar(String name, List<Scalar> arguments) {
    int count = arguments.size();
    if (count > 0 && (name.equals("coalesce") || name.equals("greatest") || name.equals("least"))) {
      List<Scalar> choices = binding.coercions.common(arguments, name.toUpperCase(Locale.ROOT));
      return name.equals("coalesce")
          ? binding.fold(new Coalesce(choices.get(0).type(), Scalar.array(choices)))
          : exprs.operators.call(name, choices);
    }
    if (count > MOST_ARGUMENTS) {
      throw SqlState.TOO_MANY_ARGUMENTS.error(
          "cannot pass more than " + MOST_ARGUMENTS + " arguments to a function");
    }
    if (count == 2 && name.equals("nullif")) {
      Type own = arguments.get(0).type();
      Type type = exprs.operators.comparedAs("=", own, arguments.get(1).type());
      boolean keeps =
          (own.kind().isInteger() && type.kind().isInteger())
              || own.kind() == Kind.REAL
              || Casts.isDated(own.kind());
      return exprs.operators.once(
          keeps ? arguments.get(0) : binding.coercions.to(arguments.get(0), type),
          value ->
              new Case(
                  value.type(),
                  exprs.operators.compare(Comparison.Sign.EQUAL, value, arguments.get(1)),
                  new Constant(value.type(), null),
                  value));
    }
    if (count == 1 && name.equals("pg_typeof")) {
      return new Constant(Type.TEXT, arguments.get(0).type().name());
    }
    if (count == 1
        && name.equals("nextval")
        && arguments.get(0) instanceof Constant constant
        && constant.value() instanceof String text) {
      return new NextValue(
          RelationNames.sequence(binding.catalog, text, binding.searchPath).name());
    }
    Type cast = count == 1 ? TypeResolver.builtIn(name) : null;
    if (cast == null
        && count == 1
        && Functions.formOf(name) == null
        && binding.catalog.find(CatalogKey.Space.TYPE, null, name, binding.searchPath, false)
            instanceof EnumType) {
      throw SqlError.unsupported("the name of an enum as a function").hint("Write a cast.");
    }
    return cast != null
        ? binding.coercions.explicit(arguments.get(0), cast)
        : exprs.operators.call(name, arguments);
  }

  private List<Expr> positional(List<Expr> arguments) {
    List<Expr> all =
        new ArrayList<>(
            Collections.nCopies(
                Math.max(arguments.size(), INTERVAL_FIELDS.size()), new Expr.Literal(0)));
    Set<String> names = new HashSet<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Expr.NamedArgument named
          && INTERVAL_FIELDS.contains(named.name())) {
        if (!names.add(named.name()) && !binding.isStored()) {
          throw SqlState.SYNTAX_ERROR.error(
              "argument name \"" + named.name() + "\" used more than once");
        }
        all.set(INTERVAL_FIELDS.indexOf(named.name()), named.value());
      } else {
        all.set(i, arguments.get(i));
      }
    }
    return all;
  }

  /** Binds the arguments and clauses of an aggregate or window function. */
  AggregateCall parts(Expr.Call call, String within) {
    String name = call.function().name();
    String clause = block.clause;
    block.clause = within;
    List<Scalar> arguments = exprs.bindAll(call.arguments());
    List<Order> order = exprs.orders(call.orderBy());
    Scalar filter = call.filter() == null ? Constant.TRUE : exprs.truth(call.filter(), "FILTER");
    block.clause = clause;
    if (call.withinGroup() != (name.startsWith("percentile_") || name.equals("mode"))
        || (name.equals("count") && arguments.isEmpty() != call.star())) {
      throw SqlState.WRONG_OBJECT_TYPE.error(name + " cannot be called in this way");
    }
    if (call.withinGroup()) {
      arguments.addAll(Order.values(order));
    } else if (call.distinct()) {
      for (Order key : order) {
        if (arguments.stream().noneMatch(key.value()::isSame)) {
          throw SqlState.INVALID_COLUMN_REFERENCE.error(
              "in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list");
        }
      }
    }
    Signature signature = Functions.resolve(name, Scalar.types(arguments));
    arguments = exprs.operators.convert(arguments, signature);
    if (call.distinct() && order.isEmpty() && name.endsWith("_agg") && !arguments.isEmpty()) {
      // PostgreSQL finds the distinct values by sorting, and applications have come to expect it.
      order = List.of(new Order(arguments.get(0), false, false));
    }
    return new AggregateCall(signature, arguments, call.distinct(), order, filter);
  }

  /** An aggregate belongs to the innermost query whose columns it reads. */
  private Scalar aggregate(Expr.Call call) {
    Binding.Mark mark = binding.mark();
    AggregateCall aggregate = parts(call, Block.AGGREGATE);
    BitSet read = Junction.and(aggregate.scalars()).slots();
    int newest = read.length() - 1;
    Scope owner = exprs.scope;
    while (newest >= 0 && newest < owner.block().aggregateSlot && owner.parent() != null) {
      owner = owner.parent();
    }
    Block home = owner.block();
    if (!home.allowsAggregates()) {
      throw SqlState.GROUPING_ERROR.error("aggregate functions are not allowed in " + home.clause);
    }
    if (read.get(home.aggregateSlot) || read.get(home.windowSlot)) {
      throw SqlState.GROUPING_ERROR.error("aggregate function calls cannot be nested");
    }
    int place = 0;
    while (place < home.aggregates.size() && !home.aggregates.get(place).isSame(aggregate)) {
      place++;
    }
    if (place == home.aggregates.size()) {
      home.aggregates.add(aggregate);
    }
    List<ColumnRef> further =
        binding.outerSince(new Binding.Mark(home.aggregateSlot, mark.references()));
    binding.forgetSince(mark);
    for (ColumnRef column : further) {
      binding.refer(column);
    }
    return binding.refer(
        new ColumnRef(
            aggregate.function().result(),
            home.aggregateSlot,
            place,
            call.function().name()
                + "("
                + (call.star() ? "*" : Scalar.show(aggregate.arguments(), ", "))
                + ")"));
  }
}
