package org.weftdb.sql.session;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.QuestionMarks;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.Verification;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;
import org.weftdb.sql.upgrade.CatalogUpgrade;

/**
 * The SQL side of one connection: its search path, settings and last sequence values. One thread at
 * a time uses it.
 *
 * <p>The caller owns transactions. It calls {@link Client#startStatement}, takes a savepoint before
 * a statement that is not read-only and rolls back to it if the statement throws, and retries. The
 * methods here throw {@link SqlError}, and let {@code Conflict} and {@code Stopped} through.
 */
public final class SqlSession {
  private final SqlDatabase database;
  private final StatementEnvironment state;
  private final @Nullable ProgramDispatcher dispatcher;

  SqlSession(SqlDatabase database, Client client, AccessMode mode) {
    this.database = database;
    this.state = new StatementEnvironment(database, client, mode);
    this.dispatcher = client.takesPrograms() ? new ProgramDispatcher(state, client) : null;
  }

  /** Splits a script into statements and checks their syntax. An empty script has none. */
  public List<Prepared> prepare(String script) {
    try {
      return database.statements.prepare(script);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Executor.exhausted(e);
    }
  }

  /**
   * Prepares a script in which {@code ?} is an operator; if {@code onlyIfNeeded}, only where the
   * script would otherwise have a syntax error.
   */
  public List<Prepared> prepareWithOperators(String script, boolean onlyIfNeeded) {
    if (onlyIfNeeded || script.indexOf('?') < 0) {
      try {
        return prepare(script);
      } catch (SqlError e) {
        if (!e.code().startsWith("42") || script.indexOf('?') < 0) {
          throw e;
        }
      }
    }
    String doubled = QuestionMarks.asOperators(script);
    try {
      return prepare(doubled);
    } catch (SqlError e) {
      throw QuestionMarks.placedInOriginal(e, script, doubled);
    }
  }

  /** Returns a statement's result columns and parameter types, without running it. */
  public Description describe(Prepared statement, Transaction transaction) {
    Parsed parsed = (Parsed) statement;
    state.enter(transaction);
    Statement tree = parsed.shape.syntax.statement;
    if (!(tree instanceof Dml)) {
      return new Description(
          tree instanceof Statement.Call
              ? Calls.routine(state, parsed.shape).columns()
              : Commands.columns(tree),
          Collections.nCopies(parsed.parameterCount(), Type.TEXT));
    }
    try {
      Plan plan = parsed.plan(state, new Object[parsed.parameterCount()]);
      return new Description(plan.columns(), plan.inputs().described());
    } catch (SqlError e) {
      throw parsed.placed(e);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Executor.exhausted(e);
    }
  }

  /**
   * Runs a statement whose kind is not {@code CONTROL}. One that changes anything has finished when
   * this returns; a read-only query's rows are made as they are asked for, while the transaction is
   * open and before it runs another statement that writes.
   *
   * @param parameters one for each of the statement's: null, a {@link Typed}, or a value as {@link
   *     Kind} lists them. A {@code String} or null takes its type from its context, like a quoted
   *     literal. The array is not kept or changed, but a {@code byte[]} in it is kept.
   * @param mayWrite whether the caller is ready for it to write, lock or draw from a sequence
   * @return null if it would and may not. Nothing has been done then, and the statement no longer
   *     says that it is read-only.
   */
  public @Nullable Result execute(
      Prepared statement,
      Transaction transaction,
      @Nullable Object[] parameters,
      boolean mayWrite) {
    Parsed parsed = (Parsed) statement;
    StatementShape shape = parsed.shape;
    if (parameters.length != shape.syntax.parameterCount) {
      throw SqlState.UNDEFINED_PARAMETER.error(
          "the statement has "
              + shape.syntax.parameterCount
              + " parameters but was given "
              + parameters.length);
    }
    state.enter(transaction);
    try {
      Statement tree = shape.syntax.statement;
      if (!(tree instanceof Dml)) {
        boolean runsQuery =
            !mayWrite && tree instanceof Statement.Explain explain && explain.analyze();
        return runsQuery && shape.noteWrites(parsed.plan(state, parameters))
            ? null
            : new Commands(state, parsed, parameters).run();
      }
      Plan plan = parsed.plan(state, parameters);
      boolean writes = shape.noteWrites(plan);
      return writes && !mayWrite
          ? null
          : Executor.run(plan, plan.newFrame(state, parameters, parsed.literals), state, writes);
    } catch (SqlError e) {
      throw parsed.placed(e);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Executor.exhausted(e);
    }
  }

  /**
   * Runs a statement that writes as a transaction of its own, and commits it, if the protocol gains
   * by being handed it whole. Otherwise returns null, and the caller runs it in a transaction.
   */
  public @Nullable Result tryWhole(Prepared statement, @Nullable Object[] parameters) {
    if (dispatcher == null || parameters.length != statement.parameterCount()) {
      return null;
    }
    try {
      return dispatcher.tryRun((Parsed) statement, parameters);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Executor.exhausted(e);
    }
  }

  /** Checks the deferred constraints. Call it before each commit, and roll back if it throws. */
  public void beforeCommit(Transaction transaction) {
    if (!state.deferred.isEmpty()) {
      state.enter(transaction);
      state.deferred.check(state.newWrites());
    }
  }

  /** Ends what lasts for a transaction, such as {@code now()} and {@code SET LOCAL}. */
  public void afterTransaction(boolean committed) {
    state.settings.endTransaction(committed);
  }

  /** Returns the settings as they are, for a savepoint. */
  public SettingsSnapshot settings() {
    return state.settings.snapshot();
  }

  /** Undoes each {@code SET} since a savepoint of the open transaction. */
  public void restore(SettingsSnapshot settings) {
    state.settings.restore(settings);
  }

  /** Forgets, between transactions, what a new connection would not know: settings and draws. */
  public void reset() {
    state.settings.clear();
    state.sequences().forget();
  }

  /** Returns the catalog as a transaction sees it. */
  public CatalogSnapshot catalog(Transaction transaction) {
    state.enter(transaction);
    return CatalogSnapshot.of(state.catalog());
  }

  /** Returns a deparser for this connection's search path and time zone. */
  public Deparser deparser(CatalogSnapshot catalog) {
    return new Deparser(catalog, state.searchPath(), state.zone());
  }

  /** Compares every index with its table's rows, and returns a line for each fault. */
  public List<String> verify(Transaction transaction) {
    List<String> faults = new ArrayList<>();
    for (Entry entry : catalog(transaction).entries()) {
      if (entry instanceof Table) {
        Verification.verify(state.table(entry.id(), false), state.newWrites(), faults);
      }
    }
    return faults;
  }

  /** Upgrades a catalog of format 1, and returns what {@link CatalogUpgrade#run} does. */
  public List<String> upgrade(Transaction transaction) {
    state.enter(transaction);
    try {
      return new CatalogUpgrade(state).run(state.newWrites());
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Executor.exhausted(e);
    }
  }

  /** Adds a notice, unless {@code client_min_messages} holds it back. */
  public void notice(Notice notice) {
    state.notice(notice);
  }

  /** Returns the notices that the client has yet to take. */
  public Notices notices() {
    return state.notices;
  }

  /** Returns a setting as {@code SHOW} does, such as {@code search_path}. */
  public String setting(String name) {
    return state.setting(name);
  }

  /** Changes a setting as {@code SET} does. */
  public void set(String name, String value) {
    state.settings.set(name, value, false, false);
  }

  /** Returns the {@code statement_timeout} setting, or zero for no limit. */
  public long statementTimeoutNanos() {
    return state.settings.statementTimeoutNanos;
  }

  /** Returns the {@code TimeZone} setting, which starts as the JVM's. */
  public ZoneId zone() {
    return state.zone();
  }
}
