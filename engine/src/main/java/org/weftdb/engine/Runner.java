package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.session.Result;
import org.weftdb.sql.session.SettingsSnapshot;
import org.weftdb.sql.session.SqlSession;

/**
 * Runs a session's statements in its one transaction. Guarded by the session's lock.
 *
 * <p>A transaction is <i>explicit</i> when the application ends it, and <i>implicit</i> when it is
 * one auto-commit statement, script or batch. Between calls an implicit one is open only for the
 * sake of a live {@link Stream}, and ends with it.
 */
final class Runner {
  @SuppressWarnings("StaticAssignmentOfThrowable") // For when there is no memory to make one.
  private static final Conflict HALF_UNDONE =
      new Conflict("it ran out of memory or stack while a statement was being undone", 0);

  /** Rows that were made and never handed over must not look like the end of the result. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final SqlError ROWS_LOST =
      SqlState.OUT_OF_MEMORY.error("the rest of the result is gone: memory ran out in making it");

  private final Client client;
  private final SqlSession sql;
  private final Settings settings;
  private final BooleanSupplier refusesWrites;
  private final List<Stream> live = new ArrayList<>();
  private @Nullable Transaction transaction;
  private boolean implicit;

  /** What ended the explicit transaction. Each statement meets it again until the rollback. */
  private @Nullable Conflict lost;

  /** Whether the transaction was meant to be over. If it is still here, ending it has failed. */
  private boolean ending;

  /** Whether the call under way has been cancelled, which outlasts the start of a statement. */
  private volatile boolean cancelled;

  private volatile @Nullable Thread awaitingAdmission;

  /** Whether the call under way, or else the last, has committed something. */
  private boolean committed;

  Runner(Client client, SqlSession sql, Settings settings, BooleanSupplier refusesWrites) {
    this.refusesWrites = refusesWrites;
    this.client = client;
    this.sql = sql;
    this.settings = settings;
  }

  /** Starts a call of the application's. */
  void enter() {
    if (cancelled) {
      cancelled = false;
    }
    committed = false;
    if (ending) {
      rollback();
    }
  }

  /** Stops the call under way. Any thread may call this. */
  void cancel() {
    cancelled = true;
    client.cancel();
    LockSupport.unpark(awaitingAdmission);
  }

  /** Waits for a call's place, for no more than a small part of the call's own time limit. */
  long admit(Admission admission, Caller caller) {
    long limit = timeoutNanos(caller);
    awaitingAdmission = Thread.currentThread();
    try {
      return admission.enter(limit == 0 ? Long.MAX_VALUE : limit / 8, () -> cancelled);
    } finally {
      awaitingAdmission = null;
    }
  }

  boolean hasJustCommitted() {
    return committed;
  }

  /** Marks the start of something that can be cancelled, and that may take so long. */
  void start(String text, long timeoutNanos) {
    client.startStatement(text, timeoutNanos);
    if (cancelled) {
      client.cancel();
    }
  }

  /** Whether an explicit transaction has run a statement. */
  boolean hasBegun() {
    return transaction != null && !implicit;
  }

  /** Returns what ended the explicit transaction, if it lost a conflict. */
  @Nullable Conflict lost() {
    return lost;
  }

  /** Returns the explicit transaction, beginning it if need be. */
  Transaction begin(boolean readOnly) {
    if (implicit) {
      holdStreams();
    }
    if (lost != null && lost.getCause() instanceof Stopped) {
      throw lost;
    } else if (lost != null) {
      throw new Conflict(
          "the transaction was aborted and must be rolled back: " + lost.getMessage(),
          lost.winner());
    }
    if (transaction == null) {
      transaction = client.begin(readOnly);
    }
    return transaction;
  }

  /** Runs a statement in the explicit transaction. If it fails, it has changed nothing. */
  Outcome runExplicit(
      Prepared statement, @Nullable Object[] parameters, Caller caller, boolean readOnly) {
    boolean writes = !statement.isReadOnly();
    if (writes || implicit) {
      holdStreams();
    }
    start(statement.text(), caller);
    Transaction open = begin(readOnly);
    int savepoint = writes ? open.savepoint() : -1;
    SettingsSnapshot before = sql.settings();
    try {
      Outcome outcome = run(statement, parameters, caller, open, true);
      if (readOnly) {
        open.awaitDurable();
      }
      return outcome;
    } catch (Conflict conflict) {
      lose(conflict);
      throw conflict;
    } catch (RuntimeException | Error e) {
      if (writes) {
        undo(open, savepoint);
      }
      sql.restore(before);
      if (readOnly && e instanceof SqlError) {
        open.awaitDurable();
      }
      throw e;
    }
  }

  /** Runs a statement as a transaction of its own, again after each conflict. */
  Outcome runAlone(
      Prepared statement, @Nullable Object[] parameters, Caller caller, boolean readOnly) {
    if (client.takesPrograms() && !readOnly && !statement.isReadOnly()) {
      holdStreams();
      start(statement.text(), caller);
      Result result = null;
      try {
        result = sql.tryWhole(statement, parameters);
        committed = result != null;
      } catch (Conflict conflict) {
        // It has changed nothing, and runs again below.
        checkRetriable(conflict);
      } finally {
        sql.afterTransaction(result != null);
      }
      if (result != null) {
        return outcome(statement, result, caller, false);
      }
    }
    // A reader of single versions can be aborted, and then none of its rows may have been seen.
    boolean streams = settings.versions() == Settings.Versions.MULTI;
    Transaction open = beginImplicit(statement.text(), caller, readOnly || statement.isReadOnly());
    for (Backoff backoff = null; ; ) {
      try {
        Outcome outcome = run(statement, parameters, caller, open, streams);
        if (live.isEmpty()) {
          finish();
        } else {
          open.awaitDurable();
        }
        return outcome;
      } catch (RuntimeException | Error e) {
        ending = true;
        rollback();
        backoff = e instanceof Conflict conflict ? pause(backoff, conflict) : backoff;
        open = nextAttempt(e, open, readOnly);
      }
    }
  }

  /** Runs statements as one transaction, again after each conflict. */
  List<Outcome> runTogether(List<Call> calls, Caller caller, boolean readOnly) {
    boolean writes = false;
    for (int i = 0; i < calls.size() && !writes; i++) {
      writes = !calls.get(i).statement.isReadOnly();
    }
    Prepared current = calls.get(0).statement;
    Transaction open = beginImplicit(current.text(), caller, readOnly || !writes);
    for (Backoff backoff = null; ; ) {
      try {
        List<Outcome> outcomes = new ArrayList<>(calls.size());
        for (Call call : calls) {
          client.checkStopped();
          if (call.statement != current) {
            current = call.statement;
            start(current.text(), caller);
          }
          outcomes.add(run(current, call.parameters, caller, open, false));
        }
        finish();
        return outcomes;
      } catch (RuntimeException | Error e) {
        ending = true;
        rollback();
        backoff = e instanceof Conflict conflict ? pause(backoff, conflict) : backoff;
        open = nextAttempt(e, open, readOnly);
      }
    }
  }

  /** Returns the next rows of a stream, or none after the last. */
  List<@Nullable Object[]> fetch(Stream stream) {
    if (!stream.isLive()) {
      return stream.next();
    }
    try {
      return advance(stream, stream::next);
    } catch (RuntimeException e) {
      fail(stream, e);
      throw e;
    } catch (Error e) {
      stream.cut(ROWS_LOST);
      throw e;
    } finally {
      if (!stream.isLive()) {
        retire(stream);
      }
    }
  }

  /** Drops the rows that a stream has left. */
  void discard(Stream stream) {
    boolean wasLive = stream.isLive();
    stream.cut(null);
    if (wasLive) {
      retire(stream);
    }
  }

  /** Has each live stream make its rows now. A failure is kept for the stream's own reader. */
  void holdStreams() {
    while (!live.isEmpty()) {
      Stream stream = live.get(0);
      try {
        advance(stream, stream::hold);
      } catch (RuntimeException e) {
        fail(stream, e);
      } catch (OutOfMemoryError | StackOverflowError e) {
        stream.cut(ROWS_LOST);
      }
      retire(stream);
    }
  }

  /** Has a live stream make rows. Unless a commit is to follow, they wait for the disk. */
  private List<@Nullable Object[]> advance(Stream stream, Supplier<List<@Nullable Object[]>> step) {
    Transaction open = Objects.requireNonNull(transaction);
    start(stream.text, stream.caller);
    try {
      return step.get();
    } finally {
      if (implicit || refusesWrites.getAsBoolean()) {
        open.awaitDurable();
      }
    }
  }

  /** Commits the explicit transaction, if there is one. Whatever happens, it is over. */
  void commit() {
    if (!hasBegun()) {
      return;
    }
    ending = true;
    committed = false;
    try {
      holdStreams();
      begin(false);
      start("COMMIT", 0);
      finish();
    } catch (OutOfMemoryError | StackOverflowError e) {
      if (!committed) {
        throw e;
      }
    } finally {
      rollback();
    }
  }

  /** Undoes the explicit transaction's writes since a savepoint. */
  void rollbackTo(int savepoint) {
    holdStreams();
    undo(begin(false), savepoint);
  }

  /** Ends the transaction, if there is one, without its writes. */
  void rollback() {
    if (transaction != null) {
      ending = true;
      transaction.rollback();
      for (int i = 0; i < live.size(); i++) {
        live.get(i)
            .cut(
                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
                    "the rest of the result is gone, since its transaction was rolled back"));
      }
      live.clear();
      end(false);
    }
    ending = false;
  }

  private Outcome run(
      Prepared statement,
      @Nullable Object[] parameters,
      Caller caller,
      Transaction open,
      boolean mayStream) {
    return outcome(statement, sql.execute(statement, open, parameters), caller, mayStream);
  }

  private Outcome outcome(Prepared statement, Result result, Caller caller, boolean mayStream) {
    if (!result.hasRows()) {
      return Outcome.counting(result.count());
    }
    boolean query = result.count() < 0;
    Stream stream = new Stream(result, statement.text(), caller, query ? caller.maxRows : 0);
    List<@Nullable Object[]> rows =
        mayStream && statement.isReadOnly() && !caller.wholeResults ? stream.next() : stream.all();
    if (!stream.isLive()) {
      return new Outcome(result.count(), result.columns(), rows, null);
    }
    live.add(stream);
    return new Outcome(result.count(), result.columns(), rows, stream);
  }

  private void start(String text, Caller caller) {
    start(text, timeoutNanos(caller));
  }

  private long timeoutNanos(Caller caller) {
    return caller.timeoutNanos != 0 ? caller.timeoutNanos : sql.statementTimeoutNanos();
  }

  private Transaction beginImplicit(String text, Caller caller, boolean readOnly) {
    holdStreams();
    start(text, caller);
    transaction = client.begin(readOnly);
    implicit = true;
    return transaction;
  }

  /** Returns, when it is time for another attempt, what to pass in after the next conflict. */
  Backoff pause(@Nullable Backoff earlier, Conflict conflict) {
    checkRetriable(conflict);
    Backoff backoff = earlier == null ? new Backoff(settings.lockTimeoutNanos()) : earlier;
    backoff.after(conflict);
    client.checkStopped();
    return backoff;
  }

  private static void checkRetriable(Conflict conflict) {
    if (conflict.getCause() instanceof Stopped cause) {
      throw cause;
    }
  }

  /**
   * Begins again after an implicit transaction has been rolled back for a failure, or throws that.
   * A query that seemed only to read may have turned out to lock, through a view.
   */
  private Transaction nextAttempt(Throwable failure, Transaction failed, boolean readOnly) {
    if (failure instanceof Conflict) {
      transaction = client.retry();
    } else if (failure instanceof SqlError error) {
      if (readOnly
          || !failed.isReadOnly()
          || !error.code().equals(SqlState.READ_ONLY_SQL_TRANSACTION.code())) {
        // An error can tell what was read, and no commit follows that would wait for it.
        failed.awaitDurable();
        throw error;
      }
      transaction = client.begin(false);
    } else if (failure instanceof Error error) {
      throw error;
    } else {
      throw (RuntimeException) failure;
    }
    implicit = true;
    return transaction;
  }

  private void finish() {
    Transaction open = Objects.requireNonNull(transaction);
    sql.beforeCommit(open);
    open.commit();
    committed = !open.isReadOnly();
    end(true);
  }

  private void end(boolean kept) {
    transaction = null;
    implicit = false;
    ending = false;
    lost = null;
    sql.afterTransaction(kept);
  }

  private void undo(Transaction open, int savepoint) {
    try {
      open.rollbackTo(savepoint);
    } catch (Conflict conflict) {
      lose(conflict);
      throw conflict;
    } catch (Error e) {
      // What is half undone must never commit.
      lost = HALF_UNDONE;
      open.rollback();
      throw e;
    }
  }

  private void fail(Stream stream, RuntimeException cause) {
    stream.cut(cause);
    if (cause instanceof Conflict conflict) {
      lose(conflict);
    }
  }

  private void lose(Conflict conflict) {
    lost = conflict;
    // Frees its locks at once, however long the application takes to notice.
    Objects.requireNonNull(transaction).rollback();
  }

  private void retire(Stream stream) {
    live.remove(stream);
    if (implicit) {
      try {
        if (lost == null) {
          finish();
        }
      } catch (Conflict ended) {
        // The store has ended a reader, all of whose rows were sound when they were made.
      } finally {
        rollback();
      }
    }
  }
}
