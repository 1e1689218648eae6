package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Matches the arguments of a {@code CALL} with a procedure's parameters. */
public final class CallArguments {
  private CallArguments() {}

  /** Returns a query whose one row is the arguments, as they were written. */
  public static Query query(Statement.Call call) {
    return Fragment.select(values(call));
  }

  /** Returns the arguments without their names. */
  static List<Expr> values(Statement.Call call) {
    List<Expr> values = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      values.add(argument instanceof Expr.NamedArgument named ? named.value() : argument);
    }
    return values;
  }

  /** Returns a routine's variables at the start of a call, given a frame for {@link #query}. */
  public static @Nullable Object[] bind(
      Routine routine, Statement.Call call, Plan plan, Frame frame, Host host) {
    @Nullable Object[] values = routine.newVariables();
    int[] sources = sources(routine, call);
    for (int i = 0; i < sources.length; i++) {
      Procedure.Parameter parameter = routine.parameters.get(i);
      if (parameter.in()) {
        values[Routine.FIRST_PARAMETER + i] =
            sources[i] < 0
                ? routine.defaultOf(i, host)
                : valueOf(plan.outputs()[sources[i]], frame, parameter, call, host);
      }
    }
    return values;
  }

  /** Returns the position of each parameter's argument, or -1 where its default stands in. */
  static int[] sources(Routine routine, Statement.Call call) {
    List<Procedure.Parameter> parameters = routine.parameters;
    int[] sources = new int[parameters.size()];
    Arrays.fill(sources, -1);
    for (int i = 0; i < call.arguments().size(); i++) {
      int position = i;
      if (call.arguments().get(i) instanceof Expr.NamedArgument named) {
        position =
            parameters.stream().map(Procedure.Parameter::name).toList().indexOf(named.name());
      }
      if (position < 0 || position >= sources.length || sources[position] >= 0) {
        throw mismatch(call, "has no parameter for argument " + (i + 1));
      }
      sources[position] = i;
    }
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] < 0 && parameters.get(i).defaultValue() == null) {
        throw mismatch(call, "needs an argument for parameter " + (i + 1));
      }
    }
    return sources;
  }

  private static @Nullable Object valueOf(
      Scalar argument, Frame frame, Procedure.Parameter parameter, Statement.Call call, Host host) {
    Type from = argument.type();
    if (argument.has(Scalar.ROW | Scalar.SUBQUERY)) {
      throw SqlError.unsupported("a subquery, an aggregate or a set as an argument of CALL");
    }
    // A quoted literal or a string parameter arrives as text, and takes the parameter's type.
    Object value = argument.eval(frame);
    if (value != null
        && !from.kind().isString()
        && !Casts.allowed(from, parameter.type(), Casts.Context.ASSIGNMENT)) {
      throw mismatch(
          call, "takes " + parameter.type().name() + " where it is given " + from.name());
    }
    return Variable.convert(value, from, parameter.type(), host);
  }

  private static SqlError mismatch(Statement.Call call, String how) {
    return SqlState.UNDEFINED_FUNCTION.error("procedure " + call.procedure() + " " + how);
  }
}
