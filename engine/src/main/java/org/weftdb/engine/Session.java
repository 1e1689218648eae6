package org.weftdb.engine;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.lock.Latch;
import org.weftdb.cc.store.Stores;
import org.weftdb.engine.transaction.Cancellation;
import org.weftdb.engine.transaction.TransactionControl;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.session.Description;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.session.SqlSession;
import org.weftdb.sql.type.Type;

/**
 * One connection to a database. Threads take turns at it; only those that stop it do not wait.
 *
 * <p>This class is the boundary: each call takes the lock, has another class do the work, turns a
 * failure into a {@link DatabaseException} and hands over the notices.
 */
public final class Session {
  /** Having it here loads its class while there is memory for that. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final DatabaseException IN_DOUBT = DatabaseException.exhaustedInCommit();

  private final Latch lock = new Latch();
  private final Database database;
  private final Databases.Slot slot;
  private final Client client;
  private final Cancellation cancellation;
  private final TransactionControl transactions;
  private final SqlSession sql;
  private final StatementRunner runner;

  /** Whose statement is running, if anyone's. */
  private final AtomicReference<@Nullable StatementHandle> running = new AtomicReference<>();

  private @Nullable NoticeListener listener;
  private @Nullable DatabaseException lastFailure;
  private volatile boolean closed;
  private boolean disconnected;

  Session(Database database, Databases.Slot slot) {
    this.database = database;
    this.slot = slot;
    this.client = database.store().newClient();
    this.cancellation = new Cancellation(client, database.admission);
    this.transactions = new TransactionControl(client, database.sql(), cancellation);
    this.sql = transactions.sql();
    this.runner = new StatementRunner(database, slot, client, transactions, cancellation);
  }

  /**
   * Splits a script into statements and checks their syntax. An empty script has none.
   *
   * @param keys what its changes are to give as rows, if anything
   */
  public List<PreparedSql> prepare(
      String script, QuestionMark marks, @Nullable GeneratedKeys keys) {
    enter();
    try {
      List<Prepared> parsed =
          marks == QuestionMark.PARAMETER
              ? sql.prepare(script)
              : sql.prepareWithOperators(script, marks == QuestionMark.EITHER);
      if (parsed.size() == 1) {
        return List.of(withKeys(parsed.get(0), keys));
      }
      PreparedSql[] statements = new PreparedSql[parsed.size()];
      for (int i = 0; i < statements.length; i++) {
        statements[i] = withKeys(parsed.get(i), keys);
      }
      return List.of(statements);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave();
    }
  }

  private PreparedSql withKeys(Prepared statement, @Nullable GeneratedKeys keys) {
    if (keys == null || statement.kind() != Prepared.Kind.CHANGE) {
      return new PreparedSql(statement, false);
    }
    List<String> names =
        keys.areNamed()
            ? keys.names()
            : keys.namesAmong(describe(statement.returning(List.of())).columns());
    return new PreparedSql(statement.returning(names), true);
  }

  /** Returns the columns of a statement's rows, or none, without running it. */
  public List<ResultColumn> resultColumns(PreparedSql statement) {
    return ask(() -> describe(statement.prepared).columns());
  }

  /** Returns the type that its place gives each parameter, or else {@code text}. */
  public List<Type> parameterTypes(PreparedSql statement) {
    return ask(() -> describe(statement.prepared).parameters());
  }

  private Description describe(Prepared statement) {
    // A failed transaction must still be able to describe its ROLLBACK.
    return statement.control() != null
        ? new Description(List.of(), List.of())
        : runner.inspect(transaction -> sql.describe(statement, transaction));
  }

  /**
   * Runs a statement. If it fails, it has changed nothing.
   *
   * @param parameters each null, a {@link org.weftdb.sql.type.Typed}, or a value as {@link
   *     org.weftdb.sql.type.Kind} lists them; a string takes its type from its place. The array is
   *     not kept.
   */
  public StatementResult execute(
      PreparedSql statement, @Nullable Object[] parameters, StatementHandle handle) {
    enter(handle);
    try {
      return runner.run(statement.prepared, parameters, handle);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave(handle);
    }
  }

  /**
   * Runs statements in order, up to the first that fails. Under auto-commit, each run of them
   * without transaction control is one transaction, as in PostgreSQL.
   *
   * @param results gains the result of each statement that has taken effect
   */
  public void executeAll(
      List<Invocation> statements, StatementHandle handle, List<StatementResult> results) {
    enter(handle);
    try {
      runner.runAll(statements, handle, results);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave(handle);
    }
  }

  /** Returns the next rows of a large result, or none after the last. */
  public List<@Nullable Object[]> fetch(ResultCursor cursor) {
    enter(cursor.handle);
    try {
      return cursor.fetch();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave(cursor.handle);
    }
  }

  /** Drops the rest of a large result, which closing the session does too. */
  public void discard(ResultCursor cursor) {
    cancel(cursor.handle);
    lock.lock();
    try {
      if (isUsable()) {
        cursor.discard();
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw DatabaseException.of(e);
    } finally {
      lock.unlock();
    }
  }

  /** Stops the statement that another thread is running through {@code handle}, if one is. */
  public void cancel(StatementHandle handle) {
    if (running.get() == handle) {
      cancellation.cancel();
    }
  }

  /** Stops the call that is running, if any. */
  public void cancel() {
    cancellation.cancel();
  }

  /** Sets who hears the notices of calls that have no {@link StatementHandle}. */
  public void setNoticeListener(NoticeListener listener) {
    this.listener = listener;
  }

  /** Returns the latest failure of a call, for a client that has it only in another's form. */
  public @Nullable DatabaseException lastFailure() {
    return lastFailure;
  }

  /** Whether the last call committed something, even if it then failed. */
  public boolean hasJustCommitted() {
    return transactions.hasJustCommitted();
  }

  /** Returns where the transaction stands. */
  public TransactionStatus transactionStatus() {
    return transactions.isFailed()
        ? TransactionStatus.FAILED
        : transactions.isOpen() ? TransactionStatus.OPEN : TransactionStatus.IDLE;
  }

  /** Whether the next statement runs in a transaction that the client ends. */
  public boolean isExplicit() {
    return transactions.isExplicit();
  }

  /** Whether each statement outside {@code BEGIN} commits by itself. */
  public boolean isAutoCommit() {
    return transactions.isAutoCommit();
  }

  /** Turns auto-commit off or on. Turning it on commits. */
  public void setAutoCommit(boolean on) {
    enter();
    try {
      transactions.setAutoCommit(on);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave();
    }
  }

  /** Whether transactions refuse writes unless they say otherwise. */
  public boolean isReadOnly() {
    return transactions.isReadOnlyByDefault();
  }

  /** Sets whether transactions refuse writes. It cannot change in the middle of one. */
  public void setReadOnly(boolean on) {
    tell(() -> transactions.setReadOnlyForGood(on));
  }

  /**
   * Sets whether, as in PostgreSQL, any failure in a transaction has each later statement fail with
   * {@code 25P02} until a rollback. Otherwise the transaction goes on without the statement.
   */
  public void setFailsWholeTransactions(boolean on) {
    tell(() -> transactions.setFailsWhole(on));
  }

  /** Counts a failure that the client found itself, such as a malformed parameter, as one here. */
  public void statementFailed() {
    tell(transactions::statementFailed);
  }

  /** Commits the explicit transaction, if there is one. Whatever happens, it is over. */
  public void commit() {
    try {
      commitOrLose();
    } catch (Conflict conflict) {
      throw DatabaseException.of(conflict);
    }
  }

  /** Commits, and lets a conflict through for a caller that can run the transaction again. */
  private void commitOrLose() {
    try {
      acquire();
    } catch (StackOverflowError | OutOfMemoryError e) {
      transactions.abandonCommit();
      throw DatabaseException.of(e);
    } catch (RuntimeException e) {
      throw DatabaseException.of(e);
    }
    try {
      transactions.commit();
    } catch (Conflict conflict) {
      throw conflict;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave();
    }
  }

  /** Rolls the explicit transaction back, if there is one. */
  public void rollback() {
    enter();
    try {
      transactions.rollback();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave();
    }
  }

  /** Does what {@code SAVEPOINT} does. */
  public void savepoint(String name) {
    tell(() -> transactions.savepoint(name));
  }

  /** Does what {@code RELEASE SAVEPOINT} does. */
  public void releaseSavepoint(String name) {
    tell(() -> transactions.release(name));
  }

  /** Does what {@code ROLLBACK TO SAVEPOINT} does. */
  public void rollbackTo(String name) {
    tell(() -> transactions.rollbackTo(name));
  }

  /** Runs a whole transaction on the caller's thread, again after each conflict. */
  public <T> T transact(TransactionBody<T> body) throws Exception {
    for (Backoff backoff = null; ; countRetry()) {
      try {
        return attempt(body, null);
      } catch (Conflict conflict) {
        backoff = pauseAfter(conflict, backoff);
      }
    }
  }

  /**
   * Runs a whole transaction once. Throws {@link Conflict} if it lost, whatever it made of that.
   */
  <T> T attempt(TransactionBody<T> body, @Nullable Contender contender) throws Exception {
    setAutoCommit(false);
    client.setContender(contender);
    transactions.setManaged(true);
    try {
      T result = body.run(this);
      transactions.setManaged(false);
      commitOrLose();
      return result;
    } catch (Exception e) {
      Conflict lost = transactions.lost();
      throw lost == null ? e : lost;
    } finally {
      transactions.reset();
    }
  }

  Backoff pauseAfter(Conflict conflict, @Nullable Backoff earlier) {
    try {
      client.startStatement("waiting to try again", 0);
      return runner.pause(earlier, conflict);
    } catch (Stopped e) {
      throw DatabaseException.of(e);
    }
  }

  void countRetry() {
    database.retries.increment();
  }

  Url databaseUrl() {
    return database.url();
  }

  /** Returns every schema, relation and type. */
  public CatalogSnapshot catalog() {
    return inspect(sql::catalog);
  }

  /** Returns what prints the definitions in a catalog as this session would read them. */
  public Deparser deparser(CatalogSnapshot catalog) {
    return sql.deparser(catalog);
  }

  /** Returns how each index that differs from its table does so. */
  public List<String> verify() {
    return inspect(sql::verify);
  }

  /** Returns {@code current_database()}. */
  public String databaseName() {
    return database.name();
  }

  /** Returns {@code current_schema()}. */
  public @Nullable String currentSchema() {
    return (String) valueOf("SELECT current_schema()");
  }

  /** Returns {@code current_user}. */
  public String currentUser() {
    return String.valueOf(valueOf("SELECT current_user"));
  }

  private @Nullable Object valueOf(String query) {
    return inspect(
        transaction ->
            Objects.requireNonNull(
                Objects.requireNonNull(
                        sql.execute(sql.prepare(query).get(0), transaction, new Object[0], true))
                    .next()))[0];
  }

  /** Returns the time zone in which values are read and written. */
  public ZoneId zone() {
    return sql.zone();
  }

  /** Returns a setting as {@code SHOW} does. */
  public String setting(String name) {
    return ask(() -> sql.setting(name));
  }

  /** Changes a setting as {@code SET} does, but so that no rollback undoes it. */
  public void set(String name, String value) {
    tell(
        () -> {
          transactions.holdQueries();
          sql.set(name, value);
          if (!transactions.hasBegun()) {
            // Otherwise the next transaction would take the change with it if it rolled back.
            sql.afterTransaction(true);
          }
        });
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

  /** Refuses further calls, and stops the one that is running. It remains to {@link #close}. */
  public void abort() {
    closed = true;
    cancellation.cancel();
  }

  /** Stops any statement that is running, rolls back and lets go of the database. */
  public void close() {
    abort();
    lock.lock();
    try {
      if (!disconnected) {
        disconnected = true;
        try {
          transactions.discard();
        } finally {
          slot.disconnect();
        }
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw DatabaseException.of(e);
    } finally {
      lock.unlock();
    }
  }

  private <T> T inspect(Function<Transaction, T> reader) {
    return ask(() -> runner.inspect(reader));
  }

  /**
   * Makes a call. Those that each statement or transaction needs spell this out, to save a lambda.
   */
  private <T> T ask(Supplier<T> work) {
    enter();
    try {
      return work.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw failed(e);
    } finally {
      leave();
    }
  }

  private void tell(Runnable work) {
    ask(
        () -> {
          work.run();
          return this;
        });
  }

  private void enter(StatementHandle handle) {
    enter();
    running.set(handle);
    if (handle.isClosed()) {
      cancellation.cancel();
    }
  }

  private void enter() {
    try {
      acquire();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw DatabaseException.of(e);
    }
  }

  /** Takes the lock, unless it throws. */
  @SuppressWarnings("LockNotBeforeTry")
  private void acquire() {
    lock.lock();
    try {
      transactions.startCall();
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

  private DatabaseException failed(Throwable thrown) {
    DatabaseException failure =
        thrown instanceof VirtualMachineError && transactions.hasJustCommitted()
            ? IN_DOUBT
            : DatabaseException.of(thrown);
    lastFailure = failure;
    transactions.statementFailed();
    return failure;
  }

  private void leave(StatementHandle handle) {
    running.lazySet(null);
    release(handle.listener);
  }

  private void leave() {
    release(listener);
  }

  private void release(@Nullable NoticeListener hearer) {
    try {
      if (sql.notices().count() != 0) {
        for (Notice notice : sql.notices().take()) {
          if (hearer != null) {
            hearer.onNotice(notice);
          }
        }
      }
    } catch (StackOverflowError | OutOfMemoryError e) {
      // The call's outcome stands, and it may be a commit. Only its notices are lost.
    } finally {
      lock.unlock();
    }
  }
}
