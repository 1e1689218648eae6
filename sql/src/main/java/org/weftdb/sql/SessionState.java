package org.weftdb.sql;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.table.DeferredChecks;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Tables;
import org.weftdb.sql.table.Writes;
import org.weftdb.storage.key.KeyWriter;

/** A connection as its statements see it. */
final class SessionState implements Environment, Tables {
  final SessionSettings settings;
  final Binder binder;
  final DeferredChecks deferred = new DeferredChecks();
  private final SqlDatabase database;
  private final Client client;
  private final Catalog catalog;
  private final Sequences sequences;
  private final KeyWriter keyWriter = new KeyWriter();
  private @Nullable Instant transactionTime;
  private @Nullable Instant statementTime;

  SessionState(SqlDatabase database, Client client) {
    this.database = database;
    this.client = client;
    this.settings = new SessionSettings();
    this.catalog = new Catalog(database.versions);
    this.sequences = new Sequences(catalog);
    this.binder = new Binder(this, database.virtualTables);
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
  public StoredTable table(CatalogKey key, boolean written) {
    return TableCompiler.compiled(this, key, written);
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
    return name.equalsIgnoreCase("transaction_read_only") ? "off" : settings.get(name);
  }

  @Override
  public void set(String name, String value, boolean local) {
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
  public void checkStopped() {
    client.checkStopped();
  }
}
