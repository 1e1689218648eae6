package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;

/** A {@code CALL} within a routine. */
final class NestedCall {
  private static final int DEEPEST = 100;

  private NestedCall() {}

  /** Adds a step that calls, and stores each output in the variable that was its argument. */
  static void compile(Statement.Call call, Fragment arguments, RoutineBuilder builder) {
    List<@Nullable Target> receivers = new ArrayList<>();
    for (Expr value : CallArguments.values(call)) {
      Fragment.Mention mention =
          value instanceof Expr.Column column ? builder.mention(column.parts()) : null;
      receivers.add(mention == null ? null : new Target(mention.variable(), mention.field(), null));
    }
    builder
        .emit(
            (host, values) -> {
              Routine callee = Routine.find(call.procedure(), host);
              @Nullable Object[] inner = run(callee, call, arguments, host, values);
              int[] sources = CallArguments.sources(callee, call);
              for (int i = 0; i < sources.length; i++) {
                Procedure.Parameter parameter = callee.parameters.get(i);
                if (parameter.out()) {
                  writable(sources[i] < 0 ? null : receivers.get(sources[i]), parameter)
                      .set(inner[Routine.FIRST_PARAMETER + i], parameter.type(), host, values);
                }
              }
              return false;
            })
        .asOpaque();
  }

  /** Calls as {@code EXECUTE} does, for which the outputs are a row. Returns the number of rows. */
  static long runInto(
      Statement.Call call,
      Fragment arguments,
      List<Target> targets,
      Host host,
      @Nullable Object[] values) {
    Routine callee = Routine.find(call.procedure(), host);
    @Nullable Object[] inner = run(callee, call, arguments, host, values);
    if (!targets.isEmpty()) {
      Target.requireColumns(callee.columns());
      Target.setAll(targets, callee.columns(), callee.outputs(inner), host, values);
    }
    return callee.columns().isEmpty() ? 0 : 1;
  }

  /** Returns the callee's variables as it left them. */
  private static @Nullable Object[] run(
      Routine callee,
      Statement.Call call,
      Fragment arguments,
      Host host,
      @Nullable Object[] values) {
    Plan plan = arguments.plan(host, values);
    @Nullable Object[] inner =
        CallArguments.bind(callee, call, plan, arguments.frame(plan, host, values), host);
    int depth = (Integer) Objects.requireNonNull(values[Routine.DEPTH]) + 1;
    if (depth > DEEPEST) {
      throw Limits.tooDeep("the call");
    }
    inner[Routine.DEPTH] = depth;
    host.checkStopped();
    callee.run(host, inner);
    return inner;
  }

  private static Target writable(@Nullable Target receiver, Procedure.Parameter parameter) {
    if (receiver == null) {
      throw SqlState.SYNTAX_ERROR.error(
          "procedure parameter \""
              + parameter.name()
              + "\" is an output parameter but corresponding argument is not writable");
    }
    receiver.variable().checkAssignable();
    return receiver;
  }
}
