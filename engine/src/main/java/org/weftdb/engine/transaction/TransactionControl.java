package org.weftdb.engine.transaction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.session.SqlDatabase;
import org.weftdb.sql.session.SqlSession;

/**
 * The state machine that owns a session's transaction. Guarded by the session's lock.
 *
 * <pre>
 *             beginImplicit
 *   IDLE ---------------------> IMPLICIT ----------------------------+
 *    ^ |                                                             |
 *    | | explicit                statementFailed                     |
 *    | +--------> EXPLICIT --------------------------> FAILED -------+
 *    |             | |   ^-------- rollbackTo ----------+            |
 *    |             | |                                               | commit or
 *    |             | +--- abort ---> ABORTED ------------------------+ rollback
 *    |             +-------------------------------------------------+
 *    |                                                               v
 *    +--- the store has let go, now or at the next call --------- ENDING
 * </pre>
 *
 * <p>A statement leaves {@code IDLE} for {@code IMPLICIT} under auto-commit, and for {@code
 * EXPLICIT} if that is off or a {@code BEGIN} has suspended it. {@code BEGIN} itself moves nothing,
 * so a transaction's snapshot is that of its first statement. A block can thus be {@code FAILED}
 * before it has a transaction.
 *
 * <p>Invariants:
 *
 * <ol>
 *   <li>Between calls, {@code IMPLICIT} lasts only for the sake of an {@link OpenQuery}, and ends
 *       with it.
 *   <li>Open queries are held before their transaction writes, rolls back to a savepoint or
 *       commits, and before another begins.
 *   <li>{@code ENDING} is entered before anything is done that needs memory. So a commit or
 *       rollback that fails halfway never leaves a transaction that a later commit would keep.
 * </ol>
 */
public final class TransactionControl {
  // The states are numbers because each statement passes through three of them, and G1 makes each
  // store of an enum's constant into a long-lived object pay for a memory fence.

  /** The store has no transaction of this session's. */
  static final int IDLE = 0;

  /** The transaction is that of one auto-commit statement, script or batch. */
  static final int IMPLICIT = 1;

  /** The transaction is the client's to end. */
  static final int EXPLICIT = 2;

  /** A statement of it failed, and the client asked that nothing run after that. */
  static final int FAILED = 3;

  /** It lost a conflict. The store has rolled it back, and the client has yet to. */
  static final int ABORTED = 4;

  /** It is meant to be over. Between calls, this means that ending it found no memory or stack. */
  static final int ENDING = 5;

  @SuppressWarnings("StaticAssignmentOfThrowable") // For when there is no memory to make one.
  private static final Conflict HALF_UNDONE =
      new Conflict("it ran out of memory or stack while a statement was being undone", 0);

  private final Client client;
  private final SqlSession sql;
  private final Cancellation cancellation;
  private final ReadOnlyModes readOnly = new ReadOnlyModes();
  private final Savepoints savepoints = new Savepoints();
  private final List<OpenQuery> queries = new ArrayList<>();

  private int state = IDLE;
  private @Nullable Transaction transaction;

  /** The conflict that the transaction lost. Each statement meets it again until the rollback. */
  private @Nullable Conflict lost;

  private boolean autoCommit = true;

  /** Whether {@code BEGIN} has suspended auto-commit. */
  private boolean inBlock;

  /** Whether the engine may run the transaction again, so that the client may not end it. */
  private boolean managed;

  private boolean failsWhole;

  /** Whether the call under way, or else the last, has committed something. */
  private boolean justCommitted;

  /** Whether a commit failed before it had the lock, and left its rollback to the next call. */
  private volatile boolean commitAbandoned;

  /** Makes one that is idle, under auto-commit. */
  public TransactionControl(Client client, SqlDatabase database, Cancellation cancellation) {
    this.client = client;
    this.cancellation = cancellation;
    this.sql =
        database.newSession(
            client,
            readOnly::current,
            readOnly::byDefault,
            () -> setReadOnlyByDefault(readOnly.ifReset()));
  }

  /** Returns the session's SQL side, whose settings follow its transactions. */
  public SqlSession sql() {
    return sql;
  }

  int state() {
    return state;
  }

  /** Whether each statement outside {@code BEGIN} commits by itself. */
  public boolean isAutoCommit() {
    return autoCommit;
  }

  /** Whether the next statement runs in a transaction that the client ends. */
  public boolean isExplicit() {
    return !autoCommit || inBlock;
  }

  /** Whether an explicit transaction has run a statement. */
  public boolean hasBegun() {
    return transaction != null && state != IMPLICIT;
  }

  /** Whether the client has something to commit or roll back. */
  public boolean isOpen() {
    return inBlock || (hasBegun() && state != ENDING);
  }

  /** Whether statements are refused until a rollback. */
  public boolean isFailed() {
    return state == FAILED || state == ABORTED;
  }

  /** Returns the conflict that the transaction lost, if any. */
  public @Nullable Conflict lost() {
    return lost;
  }

  /** Whether the call under way, or else the last, has committed something. */
  public boolean hasJustCommitted() {
    return justCommitted;
  }

  /** Whether the transaction, or else the next, refuses writes. */
  public boolean isReadOnly() {
    return readOnly.current();
  }

  /** Whether transactions refuse writes unless they say otherwise. */
  public boolean isReadOnlyByDefault() {
    return readOnly.byDefault();
  }

  /** Starts a call of the client's, and finishes what an earlier one could not. */
  public void startCall() {
    cancellation.startCall();
    justCommitted = false;
    if (state == ENDING || (state == IMPLICIT && queries.isEmpty())) {
      discard();
    }
    if (commitAbandoned) {
      rollback();
      commitAbandoned = false;
    }
  }

  /** Starts something that may take so long, or with zero, as {@code statement_timeout} says. */
  public void startStatement(String text, long timeoutNanos) {
    cancellation.startStatement(
        text, timeoutNanos != 0 ? timeoutNanos : sql.statementTimeoutNanos());
  }

  /** Begins an implicit transaction. The session is idle. */
  public Transaction beginImplicit(boolean refusesWrites) {
    return enter(IMPLICIT, client.begin(refusesWrites));
  }

  /** Begins an implicit transaction with the age of the last, which lost a conflict. */
  public Transaction retryImplicit() {
    return enter(IMPLICIT, client.retry());
  }

  /** Commits the implicit transaction, unless an open query is left to end it. */
  public void finishImplicit() {
    if (queries.isEmpty()) {
      keep();
    } else {
      beforeShowing();
    }
  }

  /** Hears how a statement went that the protocol ran, and ended, as a program of its own. */
  public void programEnded(boolean committed) {
    justCommitted = committed;
    sql.afterTransaction(committed);
  }

  /** Returns the explicit transaction, beginning it if need be. Throws if it has failed. */
  public Transaction explicit(boolean refusesWrites) {
    if (state == EXPLICIT) {
      return requireNonNull(transaction);
    } else if (state == IMPLICIT) {
      holdQueries();
    }
    checkAcceptsStatements();
    checkNotLost();
    return enter(EXPLICIT, client.begin(refusesWrites));
  }

  /** Undoes the explicit transaction's writes since a mark of the store's. */
  public void undo(int mark) {
    Transaction open = requireNonNull(transaction);
    try {
      open.rollbackTo(mark);
    } catch (Conflict conflict) {
      abort(conflict);
      throw conflict;
    } catch (Error e) {
      // What is half undone must never commit. A call to abort might find no stack.
      lost = HALF_UNDONE;
      state = ABORTED;
      open.rollback();
      throw e;
    }
  }

  /** Hears that the transaction lost a conflict, and frees its locks at once. */
  public void abort(Conflict conflict) {
    lost = conflict;
    if (state == EXPLICIT || state == FAILED) {
      state = ABORTED;
    }
    requireNonNull(transaction).rollback();
  }

  /** Sets whether a failed statement fails its transaction, as it does in PostgreSQL. */
  public void setFailsWhole(boolean on) {
    failsWhole = on;
  }

  /** Hears that a statement failed, and has changed nothing. */
  public void statementFailed() {
    if (failsWhole && isOpen()) {
      if (state == IMPLICIT) {
        holdQueries();
      }
      if (state == IDLE || state == EXPLICIT) {
        state = FAILED;
      }
    }
  }

  /** Throws if a failed statement has failed the transaction. */
  public void checkAcceptsStatements() {
    if (ignoresStatements()) {
      throw SqlError.raised(
          "25P02",
          "current transaction is aborted, commands ignored until end of transaction block");
    }
  }

  /** Turns auto-commit off or on. Turning it on commits. */
  public void setAutoCommit(boolean on) {
    if (on && !autoCommit) {
      commit();
    }
    autoCommit = on;
  }

  /** Suspends auto-commit until the next commit or rollback. */
  public void beginBlock() {
    inBlock = true;
  }

  /**
   * Commits the explicit transaction, if there is one. Whatever happens, it is over.
   *
   * @return false if a failed statement had failed it, so that it was rolled back instead
   */
  public boolean commit() {
    if (ignoresStatements()) {
      rollback();
      return false;
    }
    boolean defaultIfKept = readOnly.byDefault();
    leaveBlock();
    if (hasBegun()) {
      commitExplicit();
    }
    readOnly.setDefault(defaultIfKept, false);
    return true;
  }

  /** Has the next call roll back, for a commit that could not even start. Needs no lock. */
  public void abandonCommit() {
    commitAbandoned = !managed;
  }

  /** Rolls the explicit transaction back, if there is one. */
  public void rollback() {
    leaveBlock();
    if (state != IMPLICIT) {
      discard();
    }
  }

  /** Ends the transaction, as {@link #commit} or a rollback does, and opens a block in its mode. */
  public boolean chain(boolean commit) {
    requireExplicit("AND CHAIN");
    Boolean mode = readOnly.ofTransaction;
    boolean committed = commit && commit();
    if (!commit) {
      rollback();
    }
    inBlock = true;
    readOnly.ofTransaction = mode;
    return committed;
  }

  /** Ends the store's transaction, implicit or explicit, without its writes. */
  public void discard() {
    if (transaction == null) {
      state = IDLE;
      return;
    }
    state = ENDING;
    transaction.rollback();
    for (int i = 0; i < queries.size(); i++) {
      queries
          .get(i)
          .cut(
              SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
                  "the rest of the result is gone, since its transaction was rolled back"));
    }
    queries.clear();
    becomeIdle(false);
  }

  /** Sets a savepoint. A name used again hides its earlier use. */
  public void savepoint(String name) {
    requireExplicit("SAVEPOINT");
    int writes = explicit(isReadOnly()).savepoint();
    savepoints.add(
        new Savepoints.Mark(name, writes, sql.settings(), isReadOnly(), readOnly.byDefault()));
  }

  /** Forgets a savepoint and those after it. */
  public void release(String name) {
    requireExplicit("RELEASE SAVEPOINT");
    checkAcceptsStatements();
    savepoints.release(name);
  }

  /** Undoes what has been written and set since a savepoint, a failure included. */
  public void rollbackTo(String name) {
    requireExplicit("ROLLBACK TO SAVEPOINT");
    Savepoints.Mark mark = savepoints.rewind(name);
    holdQueries();
    checkNotLost();
    undo(mark.savepoint());
    state = EXPLICIT;
    sql.restore(mark.settings());
    readOnly.ofTransaction = mark.readOnly();
    readOnly.setDefault(mark.readOnlyByDefault(), false);
  }

  /** Sets whether the explicit transaction refuses writes. */
  public void setReadOnly(boolean on) {
    if (!on && isReadOnly() && hasBegun()) {
      throw SqlState.ACTIVE_SQL_TRANSACTION.error(
          "transaction read-write mode must be set before any query");
    }
    readOnly.ofTransaction = on;
  }

  /** Sets the mode of the transactions to come, as SQL does. One under way keeps its own. */
  public void setReadOnlyByDefault(boolean on) {
    if (isOpen()) {
      readOnly.ofTransaction = isReadOnly();
    }
    readOnly.setDefault(on, isExplicit());
  }

  /** Sets the mode of the transactions to come, beyond the reach of a rollback or a reset. */
  public void setReadOnlyForGood(boolean on) {
    if (on != readOnly.byDefault() && hasBegun()) {
      throw SqlState.ACTIVE_SQL_TRANSACTION.error(
          "read-only mode cannot change in the middle of a transaction");
    }
    readOnly.setForGood(on);
  }

  /** Sets whether the explicit transaction is one that the client may not end. */
  public void setManaged(boolean on) {
    managed = on;
  }

  /** Rolls back, and forgets the modes and settings that a new session would not have. */
  public void reset() {
    managed = false;
    leaveBlock();
    readOnly.setForGood(false);
    discard();
    sql.reset();
  }

  /** Keeps the transaction open for a query, until that is held, cut or detached. */
  public void attach(OpenQuery query) {
    queries.add(query);
  }

  /** Hears that a query needs the transaction no longer. An implicit one ends with it. */
  public void detach(OpenQuery query) {
    queries.remove(query);
    if (state == IMPLICIT) {
      try {
        if (lost == null) {
          keep();
        }
      } catch (Conflict ended) {
        // The store has ended a reader, all of whose rows were sound when they were made.
      } finally {
        discard();
      }
    }
  }

  /** Has each open query make its rows now. No implicit transaction is left after this. */
  public void holdQueries() {
    while (!queries.isEmpty()) {
      OpenQuery query = queries.get(0);
      query.hold();
      detach(query);
    }
  }

  /** Waits until what has been read is on the disk, unless a commit is to follow that would. */
  public void beforeShowing() {
    if (state == IMPLICIT || isReadOnly()) {
      requireNonNull(transaction).awaitDurable();
    }
  }

  private Transaction enter(int next, Transaction begun) {
    assert state == IDLE : state;
    transaction = begun;
    state = next;
    return begun;
  }

  private void commitExplicit() {
    state = ENDING;
    justCommitted = false;
    try {
      holdQueries();
      checkNotLost();
      cancellation.startStatement("COMMIT", 0);
      keep();
    } catch (OutOfMemoryError | StackOverflowError e) {
      if (!justCommitted) {
        throw e;
      }
    } finally {
      discard();
    }
  }

  private void keep() {
    Transaction open = requireNonNull(transaction);
    state = ENDING;
    sql.beforeCommit(open);
    open.commit();
    justCommitted = !open.isReadOnly();
    becomeIdle(true);
  }

  private void becomeIdle(boolean kept) {
    transaction = null;
    lost = null;
    state = IDLE;
    sql.afterTransaction(kept);
  }

  private void leaveBlock() {
    if (managed) {
      throw SqlState.INVALID_TRANSACTION_TERMINATION.error(
          "a transaction that may be run again commits by returning, and rolls back by throwing");
    }
    inBlock = false;
    savepoints.clear();
    readOnly.rollBack();
  }

  private boolean ignoresStatements() {
    return state == FAILED || (failsWhole && state == ABORTED);
  }

  private void checkNotLost() {
    if (lost != null && lost.getCause() instanceof Stopped) {
      throw lost;
    } else if (lost != null) {
      throw new Conflict(
          "the transaction was aborted and must be rolled back: " + lost.getMessage(),
          lost.winner());
    }
  }

  private void requireExplicit(String what) {
    if (!isExplicit()) {
      throw SqlState.NO_ACTIVE_SQL_TRANSACTION.error(
          what + " can only be used in transaction blocks");
    }
  }
}
