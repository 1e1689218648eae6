package org.weftdb.sql;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.error.SqlError;

/**
 * The SQL side of one connection: its search path, settings and last sequence values. One thread at
 * a time uses it.
 *
 * <p>The caller owns transactions. It calls {@link Client#startStatement}, takes a savepoint before
 * a statement that is not read-only and rolls back to it if the statement throws, and retries. The
 * methods here throw {@link SqlError}, and let {@code Conflict} and {@code Stopped} through.
 */
public class SqlSession {
  SqlSession() {}

  /** Splits a script into statements and checks their syntax. An empty script has none. */
  public List<Prepared> prepare(String script) {
    throw SqlError.unsupported("SQL");
  }

  /** Returns a statement's result columns and parameter types, without running it. */
  public Description describe(Prepared statement, Transaction transaction) {
    throw SqlError.unsupported("SQL");
  }

  /**
   * Runs a statement whose kind is not {@code CONTROL}. One that changes anything has finished when
   * this returns; a read-only query's rows are made as they are asked for, while the transaction is
   * open and before it runs another statement that writes.
   *
   * @param parameters one for each of the statement's: null, a {@link Typed}, or a value as {@link
   *     Kind} lists them. A {@code String} or null takes its type from its context, like a quoted
   *     literal. The array is not kept or changed, but a {@code byte[]} in it is kept.
   */
  public Result execute(
      Prepared statement, Transaction transaction, @Nullable Object[] parameters) {
    throw SqlError.unsupported("SQL");
  }

  /** Checks the deferred constraints. Call it before each commit, and roll back if it throws. */
  public void beforeCommit(Transaction transaction) {}

  /** Ends what lasts for a transaction, such as {@code now()} and {@code SET LOCAL}. */
  public void afterTransaction(boolean committed) {}

  /** Returns every schema, relation and type that a transaction sees, each kind in name order. */
  public List<Entry> catalog(Transaction transaction) {
    throw SqlError.unsupported("SQL");
  }

  /** Returns a setting as {@code SHOW} does, such as {@code search_path}. */
  public String setting(String name) {
    throw SqlError.unsupported("SQL");
  }

  /** Changes a setting as {@code SET} does. */
  public void set(String name, String value) {
    throw SqlError.unsupported("SQL");
  }

  /** Returns the {@code statement_timeout} setting, or zero for no limit. */
  public long statementTimeoutNanos() {
    return 0;
  }

  /** Returns the {@code TimeZone} setting, which starts as the JVM's. */
  public ZoneId zone() {
    return ZoneId.systemDefault();
  }
}
