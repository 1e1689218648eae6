package org.weftdb.sql.session;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.compile.CompiledTables;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.procedure.Host;
import org.weftdb.sql.table.DeferredChecks;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Tables;
import org.weftdb.sql.table.Writes;
import org.weftdb.storage.key.KeyWriter;

/** A connection as its statements see it. */
final class StatementEnvironment implements Host {
  final SessionSettings settings;

  final Notices notices;
  final DeferredChecks deferred = new DeferredChecks();
  private final SqlDatabase database;
  private Runnable checkStopped;
  private final Catalog catalog;
  private final Tables tables;
  private final Sequences sequences;
  private final KeyWriter keyWriter = new KeyWriter();
  private @Nullable Instant transactionTime;
  private @Nullable Instant statementTime;

  StatementEnvironment(SqlDatabase database, Client client, AccessMode mode) {
    this(
        database,
        new SessionSettings(client::setLockTimeout, mode),
        new Notices(),
        null,
        client::checkStopped);
  }

  private StatementEnvironment(
      SqlDatabase database,
      SessionSettings settings,
      Notices notices,
      @Nullable Sequences shared,
      Runnable checkStopped) {
    this.database = database;
    this.checkStopped = checkStopped;
    this.settings = settings;
    this.notices = notices;
    this.catalog = new Catalog(database.catalog);
    this.sequences =
        shared == null
            ? new Sequences(catalog, settings.mode.readOnly())
            : new Sequences(catalog, shared);
    this.tables = new CompiledTables(this);
  }

  /** Returns a session with this one's settings, notices and sequences, for another thread. */
  StatementEnvironment fork() {
    return new StatementEnvironment(database, settings, notices, sequences, checkStopped);
  }

  /** Starts an instruction of a statement that began at {@code time}. */
  void enter(Transaction transaction, Runnable check, Instant time) {
    enter(transaction);
    checkStopped = check;
    transactionTime = time;
    statementTime = time;
  }

  /** Starts a statement. The clock is read only if a statement asks the time. */
  void enter(Transaction transaction) {
    if (catalog.enter(transaction)) {
      transactionTime = null;
      if (!deferred.isEmpty()) {
        deferred.clear();
      }
    }
    statementTime = null;
  }

  Writes newWrites() {
    return new Writes(this, this, deferred);
  }

  @Override
  public StoredTable table(int id, boolean written) {
    return tables.table(id, written);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Sequences sequences() {
    return sequences;
  }

  @Override
  public List<String> searchPath() {
    return settings.searchPath;
  }

  @Override
  public ZoneId zone() {
    return settings.zone();
  }

  @Override
  public Instant transactionTime() {
    return transactionTime != null ? transactionTime : statementTime();
  }

  @Override
  public Instant statementTime() {
    if (statementTime == null) {
      statementTime = Instant.now().truncatedTo(ChronoUnit.MICROS);
      transactionTime = transactionTime == null ? statementTime : transactionTime;
    }
    return statementTime;
  }

  @Override
  public String setting(String name) {
    return settings.get(name);
  }

  @Override
  public void set(String name, @Nullable String value, boolean local) {
    settings.set(name, value, local, true);
  }

  @Override
  public String databaseName() {
    return database.name;
  }

  @Override
  public KeyWriter keyWriter() {
    return keyWriter;
  }

  @Override
  public void notice(Notice notice) {
    if (notice.severity().compareTo(settings.leastSeverity()) >= 0) {
      notices.add(notice);
    }
  }

  @Override
  public void checkStopped() {
    checkStopped.run();
  }

  @Override
  public Runnable savepoint() {
    int writes = catalog.transaction().savepoint();
    SettingsSnapshot before = settings.snapshot();
    return () -> {
      catalog.transaction().rollbackTo(writes);
      settings.restore(before);
    };
  }

  @Override
  public void nextStatement() {
    catalog.enter(catalog.transaction());
  }

  @Override
  public long run(Plan plan, Frame frame, Predicate<@Nullable Object[]> rows) {
    Result result = Executor.run(plan, frame, this, false);
    long given = 0;
    for (Object[] row = result.next(); row != null; row = rows.test(row) ? result.next() : null) {
      given++;
    }
    return result.count() < 0 ? given : result.count();
  }

  @Override
  public long runCommand(String sql) {
    Parsed parsed = (Parsed) database.statements.prepare(sql).get(0);
    if (parsed.kind() != Prepared.Kind.COMMAND) {
      throw SqlError.unsupported("this statement within a procedure");
    }
    return new Commands(this, parsed, Frame.NULLS).run().count();
  }
}
