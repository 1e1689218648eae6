package org.weftdb.engine;

import java.nio.file.InvalidPathException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.lock.Latch;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.session.Description;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.session.SqlSession;

/** One connection's state. Threads take turns at it; only those that stop it do not wait. */
public final class Session {
  private final Latch lock = new Latch();
  private final Database database;
  private final Registry.Slot slot;
  private final Client client;
  private final SqlSession sql;
  private final Runner runner;
  private final Savepoints savepoints = new Savepoints();
  private boolean autoCommit = true;
  private boolean readOnly;

  /** What {@link #setReadOnly} last said, to which {@code RESET ALL} returns. */
  private boolean readOnlyIfReset;

  /** What {@link #readOnly} was before a statement of the explicit transaction changed it. */
  private @Nullable Boolean readOnlyIfRolledBack;

  /** Whether {@code BEGIN} has suspended auto-commit. */
  private boolean inBlock;

  /** What {@code BEGIN} or {@code SET TRANSACTION} said of the explicit transaction. */
  private @Nullable Boolean transactionReadOnly;

  /** Whether the transaction is a {@link Work}'s, which only the session may end. */
  private boolean managed;

  private volatile boolean closed;

  /** Whose statement is running, if anyone's. */
  private final AtomicReference<@Nullable Caller> running = new AtomicReference<>();

  /** Whether a commit failed before it had the lock, and left its rollback to the next call. */
  private volatile boolean commitFailed;

  private boolean disconnected;

  Session(Database database, Registry.Slot slot) {
    this.database = database;
    this.slot = slot;
    this.client = database.store().newClient();
    this.sql =
        database
            .sql()
            .newSession(
                client, this::refusesWrites, this::isReadOnly, () -> setDefault(readOnlyIfReset));
    this.runner = new Runner(client, sql, database.settings(), this::refusesWrites);
  }

  /** Splits a script into statements and checks their syntax. */
  public List<Prepared> prepare(String script) {
    enter();
    try {
      return sql.prepare(script);
    } finally {
      lock.unlock();
    }
  }

  /** Runs a statement. The array of parameters is not kept. */
  public Outcome execute(Prepared statement, @Nullable Object[] parameters, Caller caller) {
    enter(caller);
    try {
      return run(statement, parameters, caller);
    } finally {
      leave();
    }
  }

  /**
   * Runs statements in order, up to the first that fails. Under auto-commit, each run of them
   * without transaction control is one transaction, as in PostgreSQL.
   *
   * @param outcomes gains the outcome of each statement that has taken effect
   */
  public void executeAll(List<Call> calls, Caller caller, List<Outcome> outcomes) {
    enter(caller);
    try {
      for (int from = 0, to; from < calls.size(); from = to) {
        to = from;
        while (!isExplicit() && to < calls.size() && calls.get(to).statement.control() == null) {
          to++;
        }
        if (to - from > 1) {
          outcomes.addAll(runner.runTogether(calls.subList(from, to), caller, readOnly));
        } else {
          if (from > 0) {
            client.checkStopped();
          }
          outcomes.add(run(calls.get(from).statement, calls.get(from).parameters, caller));
          to = from + 1;
        }
      }
    } finally {
      leave();
    }
  }

  /** Runs a whole transaction on the caller's thread, again after each conflict. */
  public <T> T transact(Work<T> work) throws Exception {
    for (Backoff backoff = null; ; countRetry()) {
      try {
        return attempt(work, null);
      } catch (Conflict conflict) {
        backoff = pauseAfter(conflict, backoff);
      }
    }
  }

  /**
   * Runs a whole transaction once. Throws {@link Conflict} if it lost, whatever it made of that.
   */
  <T> T attempt(Work<T> work, @Nullable Contender contender) throws Exception {
    setAutoCommit(false);
    client.setContender(contender);
    managed = true;
    try {
      T result = work.run(this);
      managed = false;
      commit();
      return result;
    } catch (Exception e) {
      Conflict lost = runner.lost();
      throw lost == null ? e : lost;
    } finally {
      managed = false;
      readOnly = false;
      readOnlyIfReset = false;
      readOnlyIfRolledBack = null;
      leaveBlock();
      runner.rollback();
      sql.reset();
    }
  }

  Backoff pauseAfter(Conflict conflict, @Nullable Backoff earlier) {
    client.startStatement("waiting to try again", 0);
    return runner.pause(earlier, conflict);
  }

  void countRetry() {
    database.retries.increment();
  }

  Url databaseUrl() {
    return database.url();
  }

  /** Returns the next rows of a large result, or none after the last. */
  public List<@Nullable Object[]> fetch(Stream stream) {
    enter(stream.caller);
    try {
      return runner.fetch(stream);
    } finally {
      leave();
    }
  }

  /** Drops the rest of a large result. */
  public void discard(Stream stream) {
    cancel(stream.caller);
    lock.lock();
    try {
      if (isUsable()) {
        runner.discard(stream);
      }
    } finally {
      lock.unlock();
    }
  }

  /** Stops the statement that {@code caller} is running on another thread, if it is. */
  public void cancel(Caller caller) {
    if (running.get() == caller) {
      runner.cancel();
    }
  }

  /** Stops the call that is running, if any. */
  public void cancel() {
    runner.cancel();
  }

  /** Refuses further calls, and stops the one that is running. It remains to {@link #close}. */
  public void abort() {
    closed = true;
    runner.cancel();
  }

  /** Whether the last call committed something, even if it then failed. */
  public boolean hasJustCommitted() {
    return runner.hasJustCommitted();
  }

  /** Returns a statement's result columns and parameter types. */
  public Description describe(Prepared statement) {
    return inspect(transaction -> sql.describe(statement, transaction));
  }

  /** Returns every schema, relation and type. */
  public List<Entry> catalog() {
    return inspect(sql::catalog);
  }

  /** Returns how each index that differs from its table does so. */
  public List<String> verify() {
    return inspect(sql::verify);
  }

  /** Returns the first row of a query that has one, without beginning a transaction. */
  public @Nullable Object[] peek(String query) {
    return inspect(
        transaction ->
            Objects.requireNonNull(
                sql.execute(sql.prepare(query).get(0), transaction, new Object[0]).next()));
  }

  /** Returns the name of the database. */
  public String databaseName() {
    return database.name();
  }

  /** Returns the time zone in which values are read and written. */
  public ZoneId zone() {
    return sql.zone();
  }

  /** Changes a setting as {@code SET} does. */
  public void set(String name, String value) {
    enter();
    try {
      runner.holdStreams();
      sql.set(name, value);
      if (!runner.hasBegun()) {
        // Otherwise the next transaction would take the change with it if it rolled back.
        sql.afterTransaction(true);
      }
    } finally {
      lock.unlock();
    }
  }

  /** Whether each statement outside {@code BEGIN} commits by itself. */
  public boolean isAutoCommit() {
    return autoCommit;
  }

  /** Whether statements run in a transaction that the application ends. */
  public boolean isExplicit() {
    return !autoCommit || inBlock;
  }

  /** Turns auto-commit off or on. Turning it on commits. */
  public void setAutoCommit(boolean on) {
    enter();
    try {
      if (on && !autoCommit) {
        commitBlock();
      }
      autoCommit = on;
    } finally {
      lock.unlock();
    }
  }

  /** Whether transactions refuse writes unless they say otherwise. */
  public boolean isReadOnly() {
    return readOnly;
  }

  /** Sets whether transactions refuse writes. It cannot change in the middle of one. */
  public void setReadOnly(boolean on) {
    enter();
    try {
      if (on != readOnly && runner.hasBegun()) {
        throw SqlState.ACTIVE_SQL_TRANSACTION.error(
            "read-only mode cannot change in the middle of a transaction");
      }
      readOnly = on;
      readOnlyIfReset = on;
      readOnlyIfRolledBack = null;
    } finally {
      lock.unlock();
    }
  }

  /** Commits the explicit transaction, if there is one. Whatever happens, it is over. */
  public void commit() {
    try {
      enter();
    } catch (OutOfMemoryError | StackOverflowError e) {
      commitFailed = !managed;
      throw e;
    }
    try {
      commitBlock();
    } finally {
      lock.unlock();
    }
  }

  /** Rolls the explicit transaction back, if there is one. */
  public void rollback() {
    enter();
    try {
      rollBackBlock();
    } finally {
      lock.unlock();
    }
  }

  /** Carries out a statement about the connection or the database. */
  public void control(Control control) {
    enter();
    try {
      carryOut(control);
    } finally {
      lock.unlock();
    }
  }

  /** Whether neither it nor its database has been closed. */
  public boolean isUsable() {
    return !closed && !database.isClosed();
  }

  /** Whether it is usable, and its database can vouch for what it holds. */
  public boolean isValid() {
    try {
      return isUsable() && database.health() == Stores.Health.SOUND;
    } catch (Stopped closedMeanwhile) {
      return false;
    }
  }

  /** Stops any statement that is running, rolls back and lets go of the database. */
  public void close() {
    abort();
    lock.lock();
    try {
      if (!disconnected) {
        disconnected = true;
        try {
          runner.rollback();
        } finally {
          slot.disconnect();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private Outcome run(Prepared statement, @Nullable Object[] parameters, Caller caller) {
    Control control = statement.control();
    if (control != null) {
      carryOut(control);
      return Outcome.DONE;
    }
    if (!isExplicit()) {
      return runAlone(statement, parameters, caller);
    }
    boolean refusesWrites = refusesWrites();
    // A transaction that became read-only after it began does not know it.
    if (refusesWrites && !statement.isReadOnly() && !runner.begin(true).isReadOnly()) {
      throw SqlState.READ_ONLY_SQL_TRANSACTION.error("cannot write in a read-only transaction");
    }
    return runner.runExplicit(statement, parameters, caller, refusesWrites);
  }

  private Outcome runAlone(Prepared statement, @Nullable Object[] parameters, Caller caller) {
    Admission admission = statement.isCall() ? database.admission : null;
    long place = admission == null ? 0 : runner.admit(admission, caller);
    try {
      return runner.runAlone(statement, parameters, caller, readOnly);
    } finally {
      if (admission != null) {
        admission.leave(place);
      }
    }
  }

  /** Looks at the catalog from the open transaction, or else without leaving one open. */
  private <T> T inspect(Function<Transaction, T> reader) {
    enter();
    boolean borrowed = runner.hasBegun();
    try {
      Transaction transaction = runner.begin(true);
      runner.start("reading the catalog", 0);
      T found = reader.apply(transaction);
      if (!borrowed) {
        runner.commit();
      } else if (refusesWrites()) {
        transaction.awaitDurable();
      }
      return found;
    } finally {
      if (!borrowed) {
        runner.rollback();
      }
      lock.unlock();
    }
  }

  private void carryOut(Control control) {
    if (control instanceof Control.Begin begin) {
      inBlock = true;
      setTransactionReadOnly(begin.readOnly());
    } else if (control instanceof Control.Commit commit) {
      end(true, commit.chain());
    } else if (control instanceof Control.Rollback rollback) {
      end(false, rollback.chain());
    } else if (control instanceof Control.Savepoint savepoint) {
      requireExplicit("SAVEPOINT");
      int writes = runner.begin(refusesWrites()).savepoint();
      savepoints.add(
          new Savepoints.Mark(savepoint.name(), writes, sql.settings(), refusesWrites(), readOnly));
    } else if (control instanceof Control.Release release) {
      requireExplicit("RELEASE SAVEPOINT");
      savepoints.release(release.name());
    } else if (control instanceof Control.RollbackTo to) {
      requireExplicit("ROLLBACK TO SAVEPOINT");
      Savepoints.Mark mark = savepoints.rewind(to.name());
      runner.rollbackTo(mark.savepoint());
      sql.restore(mark.settings());
      transactionReadOnly = mark.readOnly();
      readOnly = mark.readOnlyByDefault();
    } else if (control instanceof Control.SetTransaction set) {
      setTransaction(set);
    } else {
      administer(control);
    }
  }

  private void administer(Control control) {
    if (control instanceof Control.Shutdown) {
      runner.rollback();
      slot.end();
    } else if (control instanceof Control.Backup backup) {
      backUp(backup.directory());
    } else if (control instanceof Control.Checkpoint) {
      Stores.checkpoint(database.store());
    } else {
      throw new IllegalStateException("not the engine's to run: " + control);
    }
  }

  private void backUp(String directory) {
    if (runner.hasBegun()) {
      throw SqlState.ACTIVE_SQL_TRANSACTION.error("BACKUP cannot run inside a transaction");
    }
    runner.holdStreams();
    runner.start("BACKUP", sql.statementTimeoutNanos());
    try {
      Stores.backUp(client, Url.path(directory));
    } catch (InvalidPathException e) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("not a path: " + e.getMessage());
    }
  }

  private void end(boolean commit, boolean chain) {
    if (chain) {
      requireExplicit("AND CHAIN");
    }
    Boolean mode = transactionReadOnly;
    if (commit) {
      commitBlock();
    } else {
      rollBackBlock();
    }
    if (chain) {
      inBlock = true;
      transactionReadOnly = mode;
    }
  }

  private void commitBlock() {
    leaveBlock();
    boolean ifCommitted = readOnly;
    undoDefault();
    runner.commit();
    readOnly = ifCommitted;
  }

  private void rollBackBlock() {
    leaveBlock();
    undoDefault();
    if (runner.hasBegun()) {
      runner.rollback();
    }
  }

  private void leaveBlock() {
    if (managed) {
      throw SqlState.INVALID_TRANSACTION_TERMINATION.error(
          "a transaction that may be run again commits by returning, and rolls back by throwing");
    }
    inBlock = false;
    transactionReadOnly = null;
    savepoints.clear();
  }

  private void setTransaction(Control.SetTransaction set) {
    Boolean mode = set.readOnly();
    if (set.session() && mode != null) {
      setDefault(mode);
    } else if (isExplicit()) {
      setTransactionReadOnly(mode);
    }
  }

  /** Sets the mode of the transactions to come. One that is under way keeps its own. */
  private void setDefault(boolean mode) {
    if (inBlock || runner.hasBegun()) {
      transactionReadOnly = refusesWrites();
    }
    if (isExplicit() && readOnlyIfRolledBack == null) {
      readOnlyIfRolledBack = readOnly;
    }
    readOnly = mode;
  }

  private void undoDefault() {
    if (readOnlyIfRolledBack != null) {
      readOnly = readOnlyIfRolledBack;
      readOnlyIfRolledBack = null;
    }
  }

  private void setTransactionReadOnly(@Nullable Boolean mode) {
    if (mode == null) {
      return;
    }
    if (!mode && refusesWrites() && runner.hasBegun()) {
      throw SqlState.ACTIVE_SQL_TRANSACTION.error(
          "transaction read-write mode must be set before any query");
    }
    transactionReadOnly = mode;
  }

  private boolean refusesWrites() {
    return transactionReadOnly == null ? readOnly : transactionReadOnly;
  }

  private void requireExplicit(String what) {
    if (!isExplicit()) {
      throw SqlState.NO_ACTIVE_SQL_TRANSACTION.error(
          what + " can only be used in transaction blocks");
    }
  }

  private void enter(Caller caller) {
    enter();
    running.set(caller);
    if (caller.closed) {
      runner.cancel();
    }
  }

  private void leave() {
    running.lazySet(null);
    lock.unlock();
  }

  /** Takes the lock, unless it throws. */
  @SuppressWarnings("LockNotBeforeTry")
  private void enter() {
    lock.lock();
    try {
      runner.enter();
      if (commitFailed) {
        rollBackBlock();
        commitFailed = false;
      }
      if (!isUsable()) {
        throw new Stopped(
            Stopped.Reason.CLOSED,
            closed ? "the connection is closed" : "the database has been shut down");
      }
    } catch (RuntimeException | Error e) {
      lock.unlock();
      throw e;
    }
  }
}
