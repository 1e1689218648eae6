package org.weftdb.sql.session;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Program;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.procedure.Footprint;
import org.weftdb.sql.procedure.Routine;

/**
 * Hands a connection's auto-commit statements to a protocol that schedules whole programs.
 *
 * <p>The claims are worked out in a snapshot. Each instruction then runs on a session of its own,
 * since any thread may run it, and checks its plan against the catalog as every statement does.
 */
final class ProgramDispatcher {
  /** The program turned out not to be one that can be handed over. It has been rolled back. */
  private static final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unfit() {
      super(null, null, false, false);
    }
  }

  /** Runs one instruction, and returns the index of the next. */
  @FunctionalInterface
  private interface Body {
    int run(int index, StatementEnvironment own, @Nullable Object[] variables);
  }

  @SuppressWarnings("StaticAssignmentOfThrowable") // For when there is no memory to make one.
  private static final Stopped RESULT_LOST =
      new Stopped(
          Stopped.Reason.IN_DOUBT,
          "the call has committed, but there was no memory for its result");

  private final StatementEnvironment session;
  private final Client client;

  /** A session that no instruction is using. Most programs need only this one. */
  private final AtomicReference<@Nullable StatementEnvironment> spare = new AtomicReference<>();

  ProgramDispatcher(StatementEnvironment session, Client client) {
    this.session = session;
    this.client = client;
  }

  /** Runs a statement as a transaction of its own; or returns null, having changed nothing. */
  @Nullable Result tryRun(Parsed parsed, @Nullable Object[] parameters) {
    Statement statement = parsed.shape.syntax.statement;
    if (!(statement instanceof Dml
        || statement instanceof Statement.Call
        || statement instanceof Statement.Do)) {
      return null;
    }
    Supplier<Result> run;
    Transaction snapshot = client.beginUncounted();
    try {
      session.enter(snapshot);
      run = statement instanceof Dml ? statement(parsed, parameters) : call(parsed, parameters);
    } catch (SqlError e) {
      // It may fail only in this snapshot, or in a branch that it never takes.
      return null;
    } finally {
      snapshot.rollback();
    }
    try {
      return run == null ? null : run.get();
    } catch (Unfit e) {
      return null;
    }
  }

  private @Nullable Supplier<Result> statement(Parsed parsed, @Nullable Object[] parameters) {
    StatementShape shape = parsed.shape;
    Plan plan = shape.plan(session, parameters, parsed.literals);
    Footprint footprint = shape.footprint;
    if (footprint == null || !footprint.isOf(plan)) {
      footprint = new Footprint(plan, session);
      shape.footprint = footprint;
    }
    if (footprint.isOpaque()) {
      return null;
    }
    @Nullable Object[] given = parameters.clone();
    Body body =
        (index, own, variables) -> {
          Plan current = shape.plan(own, given, parsed.literals);
          variables[0] =
              Executor.run(current, current.newFrame(own, given, parsed.literals), own, true);
          return 1;
        };
    Program program =
        new Handed(
            footprint, footprint.claims(plan.newFrame(session, given, parsed.literals)), body);
    return () -> (Result) Objects.requireNonNull(client.run(program, new Object[1])[0]);
  }

  private @Nullable Supplier<Result> call(Parsed parsed, @Nullable Object[] parameters) {
    Routine routine = Calls.routine(session, parsed.shape);
    Footprint footprint = Footprint.of(routine, session);
    if (footprint.isOpaque()) {
      return null;
    }
    @Nullable Object[] values = Calls.variables(routine, session, parsed, parameters);
    Body body =
        (index, own, variables) -> {
          if (index == 0 && !routine.isCurrent(own)) {
            throw new Unfit();
          }
          return routine.step(index, own, variables);
        };
    Program program = new Handed(footprint, footprint.claims(session, values), body);
    return () -> {
      @Nullable Object[] outputs = client.run(program, values);
      try {
        return Calls.result(routine, outputs);
      } catch (StackOverflowError | OutOfMemoryError e) {
        throw RESULT_LOST;
      }
    };
  }

  private final class Handed implements Program {
    private final Footprint footprint;
    private final List<Claim> claims;
    private final Body body;
    private final Instant time = session.transactionTime();

    Handed(Footprint footprint, List<Claim> claims, Body body) {
      this.footprint = footprint;
      this.claims = claims;
      this.body = body;
    }

    @Override
    public List<Instruction> instructions() {
      return footprint.instructions();
    }

    @Override
    public List<Claim> claims() {
      return claims;
    }

    @Override
    public int execute(
        int index, Transaction transaction, Runnable checkStopped, @Nullable Object[] variables) {
      StatementEnvironment own = spare.getAndSet(null);
      own = own == null ? session.fork() : own;
      own.enter(transaction, checkStopped, time);
      int next = body.run(index, own, variables);
      if (!own.deferred.isEmpty()) {
        throw new Unfit();
      }
      spare.lazySet(own);
      return next;
    }
  }
}
