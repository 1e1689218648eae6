package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.function.Comparisons;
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
  private final QueryBlock block;

  CallBinder(ExprBinder exprs) {
    this.exprs = exprs;
    this.binding = exprs.binding;
    this.block = exprs.scope.block();
  }

  BoundExpr bind(Expr.Call call) {
    String name = call.function().toString();
    SqlFunction.Form form = formOf(name);
    if (call.over() != null
        && (form == SqlFunction.Form.AGGREGATE || form == SqlFunction.Form.WINDOW)) {
      return new WindowBinder(exprs).bind(call, call.over());
    }
    if (form == SqlFunction.Form.AGGREGATE) {
      return aggregate(call);
    }
    if (form == SqlFunction.Form.WINDOW) {
      throw call.withinGroup()
          ? SqlError.unsupported(name + " WITHIN GROUP")
          : SqlState.WRONG_OBJECT_TYPE.error(
              "window function " + name + " requires an OVER clause");
    }
    if (form != SqlFunction.Form.SET) {
      BoundExpr value =
          scalar(
              name,
              exprs.bindAll(
                  name.equals("make_interval") ? positional(call.arguments()) : call.arguments()));
      checkPlain(call);
      return value;
    }
    checkPlain(call);
    int before = block.setFunctions;
    BoundExpr set = setFunction(call);
    if (!(block.clause.equals(QueryBlock.SELECT) || block.clause.equals(QueryBlock.GROUP_BY))
        || block.setFunctions > before) {
      throw SqlError.unsupported(
          "a set-returning function in "
              + (block.setFunctions > before ? "the arguments of another" : block.clause));
    }
    block.setFunctions++;
    return set;
  }

  /** Returns the form of a name's functions, or null if there are none. */
  SqlFunction.@Nullable Form formOf(String name) {
    List<SqlFunction> overloads = binding.catalog.functions(name);
    return overloads.isEmpty() ? null : overloads.get(0).form();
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

  /** Binds a call of a function that gives a set. */
  BoundExpr setFunction(Expr.Call call) {
    return exprs.operators.call(call.function().toString(), exprs.bindAll(call.arguments()));
  }

  private BoundExpr scalar(String name, List<BoundExpr> arguments) {
    int count = arguments.size();
    if (count > 0 && (name.equals("coalesce") || name.equals("greatest") || name.equals("least"))) {
      List<BoundExpr> choices = binding.coercions.common(arguments, name.toUpperCase(Locale.ROOT));
      return name.equals("coalesce")
          ? BoundExpr.Operation.of(Op.COALESCE, choices.get(0).type(), choices)
          : exprs.operators.call(name, choices);
    }
    if (count > MOST_ARGUMENTS) {
      throw SqlState.TOO_MANY_ARGUMENTS.error(
          "cannot pass more than " + MOST_ARGUMENTS + " arguments to a function");
    }
    if (count == 2 && name.equals("nullif")) {
      Type own = arguments.get(0).type();
      Type type = Comparisons.typeFor("=", own, arguments.get(1).type());
      boolean keeps =
          (own.kind().isInteger() && type.kind().isInteger())
              || own.kind() == Kind.REAL
              || Casts.isDated(own.kind());
      BoundExpr first = keeps ? arguments.get(0) : binding.coercions.to(arguments.get(0), type);
      BoundExpr second = exprs.operators.compare("=", first, arguments.get(1)).operands().get(1);
      return BoundExpr.Operation.of(Op.NULLIF, first.type(), List.of(first, second));
    }
    if (count == 1 && name.equals("pg_typeof")) {
      return BoundExpr.Operation.of(Op.TYPE_OF, Type.TEXT, arguments);
    }
    if (count == 1
        && name.equals("nextval")
        && !binding.findsRelationsLate
        && arguments.get(0) instanceof BoundExpr.Literal literal
        && literal.value() instanceof String text
        && (literal.type().kind() == Kind.UNKNOWN
            || binding.purpose != Binding.Purpose.DEFINITION)) {
      return RelationConstants.nextValue(
          RelationNames.sequence(binding.catalog, text, binding.searchPath).id(), Type.BIGINT);
    }
    Type cast = count == 1 ? TypeResolver.builtIn(name) : null;
    if (cast == null
        && count == 1
        && formOf(name) == null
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
        if (!names.add(named.name()) && !binding.isUpgrade()) {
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

  /** Binds the arguments and clauses of an aggregate or window function of this query. */
  BoundExpr.Aggregate parts(Expr.Call call, String within) {
    String name = call.function().name();
    String clause = block.clause;
    block.clause = within;
    List<BoundExpr> arguments = exprs.bindAll(call.arguments());
    List<BoundKey> order = exprs.keys(call.orderBy());
    BoundExpr filter = call.filter() == null ? null : exprs.truth(call.filter(), "FILTER");
    block.clause = clause;
    if (call.withinGroup() != (name.startsWith("percentile_") || name.equals("mode"))
        || (name.equals("count") && arguments.isEmpty() != call.star())) {
      throw SqlState.WRONG_OBJECT_TYPE.error(name + " cannot be called in this way");
    }
    if (call.withinGroup()) {
      arguments.addAll(BoundKey.values(order));
    } else if (call.distinct()) {
      for (BoundKey key : order) {
        if (new Equivalence(binding).indexOf(arguments, key.value()) < 0) {
          throw SqlState.INVALID_COLUMN_REFERENCE.error(
              "in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list");
        }
      }
    }
    Signature signature = Functions.resolve(binding.catalog, name, BoundExpr.types(arguments));
    return new BoundExpr.Aggregate(
        name,
        signature.result(),
        block.range,
        exprs.operators.convert(arguments, signature),
        call.distinct(),
        call.withinGroup(),
        order,
        filter,
        null);
  }

  /** An aggregate belongs to the innermost query whose columns it reads. */
  private BoundExpr aggregate(Expr.Call call) {
    int firstOwn = binding.nextRange();
    BoundExpr.Aggregate aggregate = parts(call, QueryBlock.AGGREGATE);
    OuterReferences read = OuterReferences.in(aggregate.operands(), firstOwn);
    int newest = read.newest();
    Scope owner = exprs.scope;
    while (newest >= 0 && newest < owner.block().range && owner.parent() != null) {
      owner = owner.parent();
    }
    QueryBlock home = owner.block();
    if (!home.allowsAggregates()) {
      throw SqlState.GROUPING_ERROR.error("aggregate functions are not allowed in " + home.clause);
    }
    if (read.aggregateOf(home.range) != null) {
      throw SqlState.GROUPING_ERROR.error("aggregate function calls cannot be nested");
    }
    home.hasAggregates = true;
    return aggregate.placed(home.range, null);
  }
}
