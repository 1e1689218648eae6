package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.engine.pool.Admission;
import org.weftdb.engine.transaction.Cancellation;
import org.weftdb.engine.transaction.TransactionControl;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.session.Result;
import org.weftdb.sql.session.SettingsSnapshot;
import org.weftdb.sql.session.SqlSession;

/**
 * Runs a session's statements, each whole or not at all. In an explicit transaction a failed one is
 * undone; an implicit transaction is run again after each conflict. Guarded by the session's lock.
 */
final class StatementRunner {
  private final Database database;
  private final Databases.Slot slot;
  private final Client client;
  private final TransactionControl transactions;
  private final Cancellation cancellation;
  private final SqlSession sql;

  StatementRunner(
      Database database,
      Databases.Slot slot,
      Client client,
      TransactionControl transactions,
      Cancellation cancellation) {
    this.database = database;
    this.slot = slot;
    this.client = client;
    this.transactions = transactions;
    this.cancellation = cancellation;
    this.sql = transactions.sql();
  }

  StatementResult run(Prepared statement, @Nullable Object[] parameters, StatementHandle handle) {
    Control control = statement.control();
    if (control != null) {
      return new ControlStatements(transactions, client, slot).run(control);
    } else if (transactions.isExplicit()) {
      return runExplicit(statement, parameters, handle, !statement.isReadOnly());
    }
    Admission admission = statement.isCall() ? database.admission : null;
    long place = admission == null ? 0 : admit(admission, handle);
    try {
      return runAlone(statement, parameters, handle);
    } finally {
      if (admission != null) {
        admission.leave(place);
      }
    }
  }

  /** Does {@link Session#executeAll}. */
  void runAll(List<Invocation> steps, StatementHandle handle, List<StatementResult> results) {
    for (int from = 0, to; from < steps.size(); from = to) {
      to = from;
      while (!transactions.isExplicit()
          && to < steps.size()
          && steps.get(to).statement.prepared.control() == null) {
        to++;
      }
      if (to - from > 1) {
        results.addAll(runTogether(steps.subList(from, to), handle));
      } else {
        if (from > 0) {
          client.checkStopped();
        }
        results.add(run(steps.get(from).statement.prepared, steps.get(from).parameters, handle));
        to = from + 1;
      }
    }
  }

  /** Looks at the catalog from the explicit transaction, or else without leaving one open. */
  <T> T inspect(Function<Transaction, T> reader) {
    transactions.checkAcceptsStatements();
    if (transactions.hasBegun()) {
      T found = read(transactions.explicit(true), reader);
      transactions.beforeShowing();
      return found;
    }
    try {
      transactions.holdQueries();
      T found = read(transactions.beginImplicit(true), reader);
      transactions.finishImplicit();
      return found;
    } finally {
      transactions.discard();
    }
  }

  private <T> T read(Transaction open, Function<Transaction, T> reader) {
    cancellation.startStatement("reading the catalog", 0);
    return reader.apply(open);
  }

  /** Returns, when it is time for another attempt, what to pass in after the next conflict. */
  Backoff pause(@Nullable Backoff earlier, Conflict conflict) {
    checkRetriable(conflict);
    Backoff backoff =
        earlier == null ? new Backoff(database.settings().lockTimeoutNanos()) : earlier;
    backoff.after(conflict);
    client.checkStopped();
    return backoff;
  }

  /** Waits for a call's place, for no more than a small part of the call's own time limit. */
  private long admit(Admission admission, StatementHandle handle) {
    long limit = handle.timeoutNanos() != 0 ? handle.timeoutNanos() : sql.statementTimeoutNanos();
    return admission.enter(limit == 0 ? Long.MAX_VALUE : limit / 8, cancellation::isCancelled);
  }

  private StatementResult runExplicit(
      Prepared statement, @Nullable Object[] parameters, StatementHandle handle, boolean writes) {
    boolean readOnly = transactions.isReadOnly();
    // A transaction that became read-only after it began does not know it.
    if (readOnly && writes && !transactions.explicit(true).isReadOnly()) {
      throw SqlState.READ_ONLY_SQL_TRANSACTION.error("cannot write in a read-only transaction");
    }
    if (writes || !transactions.hasBegun()) {
      transactions.holdQueries();
    }
    transactions.startStatement(statement.text(), handle.timeoutNanos());
    Transaction open = transactions.explicit(readOnly);
    int savepoint = writes ? open.savepoint() : -1;
    SettingsSnapshot before = sql.settings();
    try {
      Result given = sql.execute(statement, open, parameters, writes);
      if (given != null) {
        StatementResult result = collect(statement, given, handle, true);
        if (readOnly) {
          open.awaitDurable();
        }
        return result;
      }
    } catch (Conflict conflict) {
      transactions.abort(conflict);
      throw conflict;
    } catch (RuntimeException | Error e) {
      if (writes) {
        transactions.undo(savepoint);
      }
      sql.restore(before);
      if (readOnly && e instanceof SqlError) {
        open.awaitDurable();
      }
      throw e;
    }
    return runExplicit(statement, parameters, handle, true);
  }

  /** Runs a statement as a transaction of its own. */
  private StatementResult runAlone(
      Prepared statement, @Nullable Object[] parameters, StatementHandle handle) {
    boolean readOnly = transactions.isReadOnlyByDefault();
    long notices = sql.notices().count();
    if (client.takesPrograms() && !readOnly && !statement.isReadOnly()) {
      Result result = runAsProgram(statement, parameters, handle);
      if (result != null) {
        return collect(statement, result, handle, false);
      }
      sql.notices().forgetSince(notices);
    }
    // A reader of single versions can be aborted, and then none of its rows may have been seen.
    boolean streams = database.settings().versions() == Settings.Versions.MULTI;
    Transaction open = beginImplicit(statement, handle, readOnly || statement.isReadOnly());
    for (Backoff backoff = null; ; sql.notices().forgetSince(notices)) {
      try {
        Result given = sql.execute(statement, open, parameters, readOnly || !open.isReadOnly());
        if (given == null) {
          open = beginAgainToWrite();
          continue;
        }
        StatementResult result = collect(statement, given, handle, streams);
        transactions.finishImplicit();
        return result;
      } catch (RuntimeException | Error e) {
        transactions.discard();
        backoff = e instanceof Conflict conflict ? pause(backoff, conflict) : backoff;
        open = nextAttempt(e, open);
      }
    }
  }

  /** Hands a statement whole to the protocol. Returns null if that has changed nothing. */
  private @Nullable Result runAsProgram(
      Prepared statement, @Nullable Object[] parameters, StatementHandle handle) {
    transactions.holdQueries();
    transactions.startStatement(statement.text(), handle.timeoutNanos());
    Result result = null;
    try {
      result = sql.tryWhole(statement, parameters);
    } catch (Conflict conflict) {
      checkRetriable(conflict);
    } finally {
      transactions.programEnded(result != null);
    }
    return result;
  }

  /** Runs statements as one transaction. */
  private List<StatementResult> runTogether(List<Invocation> steps, StatementHandle handle) {
    boolean readOnly = transactions.isReadOnlyByDefault();
    boolean writes = false;
    for (int i = 0; i < steps.size() && !writes; i++) {
      writes = !steps.get(i).statement.prepared.isReadOnly();
    }
    long notices = sql.notices().count();
    Prepared current = steps.get(0).statement.prepared;
    Transaction open = beginImplicit(current, handle, readOnly || !writes);
    for (Backoff backoff = null; ; sql.notices().forgetSince(notices)) {
      try {
        List<StatementResult> results = new ArrayList<>(steps.size());
        for (Invocation step : steps) {
          client.checkStopped();
          if (step.statement.prepared != current) {
            current = step.statement.prepared;
            transactions.startStatement(current.text(), handle.timeoutNanos());
          }
          Result given =
              sql.execute(current, open, step.parameters, readOnly || !open.isReadOnly());
          if (given == null) {
            break;
          }
          results.add(collect(current, given, handle, false));
        }
        if (results.size() == steps.size()) {
          transactions.finishImplicit();
          return results;
        }
        open = beginAgainToWrite();
      } catch (RuntimeException | Error e) {
        transactions.discard();
        backoff = e instanceof Conflict conflict ? pause(backoff, conflict) : backoff;
        open = nextAttempt(e, open);
      }
    }
  }

  private Transaction beginImplicit(Prepared first, StatementHandle handle, boolean readOnly) {
    transactions.holdQueries();
    transactions.startStatement(first.text(), handle.timeoutNanos());
    return transactions.beginImplicit(readOnly);
  }

  /**
   * Gives up an implicit transaction that began read-only, once binding has shown that it writes.
   */
  private Transaction beginAgainToWrite() {
    transactions.discard();
    return transactions.beginImplicit(false);
  }

  /**
   * Begins again after an implicit transaction has been rolled back for a failure, or throws that.
   */
  private Transaction nextAttempt(Throwable failure, Transaction failed) {
    if (failure instanceof Conflict) {
      return transactions.retryImplicit();
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof SqlError) {
      // An error can tell what was read, and no commit follows that would wait for it.
      failed.awaitDurable();
    }
    throw (RuntimeException) failure;
  }

  private static void checkRetriable(Conflict conflict) {
    if (conflict.getCause() instanceof Stopped cause) {
      throw cause;
    }
  }

  /** Takes a statement's first rows, and leaves a cursor for the rest if it {@code mayStream}. */
  private StatementResult collect(
      Prepared statement, Result result, StatementHandle handle, boolean mayStream) {
    if (!result.hasRows()) {
      return StatementResult.counting(result.count());
    }
    long wanted = result.count() < 0 && handle.maxRows() != 0 ? handle.maxRows() : Long.MAX_VALUE;
    boolean all = !mayStream || !statement.isReadOnly() || handle.wholeResults();
    List<@Nullable Object[]> rows = new ArrayList<>(4);
    if (!ResultCursor.read(result, wanted, all, rows)) {
      return new StatementResult(result.count(), result.columns(), rows, null);
    }
    ResultCursor rest =
        new ResultCursor(transactions, result, statement.text(), handle, wanted - rows.size());
    StatementResult first = new StatementResult(result.count(), result.columns(), rows, rest);
    transactions.attach(rest);
    return first;
  }
}
