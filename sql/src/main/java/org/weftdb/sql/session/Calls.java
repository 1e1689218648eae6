package org.weftdb.sql.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.ddl.DdlRunner;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.procedure.CallArguments;
import org.weftdb.sql.procedure.Routine;
import org.weftdb.sql.procedure.RoutineExplanation;

/** Runs {@code CALL}, {@code DO} and {@code EXPLAIN CALL} in the session's transaction. */
final class Calls {
  private Calls() {}

  /** Whether a statement is one of those. */
  static boolean runs(Statement statement) {
    return statement instanceof Statement.Do || callIn(statement) != null;
  }

  static Statement.@Nullable Call callIn(Statement statement) {
    Statement inner =
        statement instanceof Statement.Explain explain ? explain.statement() : statement;
    return inner instanceof Statement.Call call ? call : null;
  }

  static Result run(StatementEnvironment session, Parsed parsed, @Nullable Object[] parameters) {
    Routine routine = routine(session, parsed.shape);
    @Nullable Object[] values = variables(routine, session, parsed, parameters);
    if (parsed.shape.syntax.statement instanceof Statement.Explain explain) {
      if (explain.analyze()) {
        throw SqlError.unsupported("EXPLAIN ANALYZE of CALL");
      }
      List<String> lines = RoutineExplanation.of(routine, session, values);
      return Executor.rows(
          Commands.columns(explain), lines.stream().map(line -> new Object[] {line}).toList());
    }
    routine.run(session, values);
    return result(routine, values);
  }

  static Routine routine(StatementEnvironment session, StatementShape shape) {
    Statement.Call call = callIn(shape.syntax.statement);
    if (call != null) {
      return Routine.find(call.procedure(), session);
    }
    Routine block = shape.block;
    if (block == null || !block.isCurrent(session)) {
      block = Routine.of((Statement.Do) shape.syntax.statement, session);
      shape.block = block;
    }
    return block;
  }

  static @Nullable Object[] variables(
      Routine routine, StatementEnvironment session, Parsed parsed, @Nullable Object[] parameters) {
    Statement.Call call = callIn(parsed.shape.syntax.statement);
    if (call == null) {
      return routine.newVariables();
    }
    Plan plan = parsed.shape.plan(session, parameters, parsed.literals);
    return CallArguments.bind(
        routine, call, plan, plan.newFrame(session, parameters, parsed.literals), session);
  }

  static Result result(Routine routine, @Nullable Object[] values) {
    return routine.columns().isEmpty()
        ? Executor.count(0)
        : Executor.rows(routine.columns(), List.<@Nullable Object[]>of(routine.outputs(values)));
  }

  /** Does {@code CREATE PROCEDURE}. The body's SQL is parsed now, and bound when it is reached. */
  static void create(Ddl.CreateProcedure create, StatementEnvironment session) {
    Routine.checkLanguage(create.language());
    Procedure procedure = new DdlRunner(session, session.newWrites()).createProcedure(create);
    Routine.of(procedure, session);
  }
}
