package org.weftdb.sql.session;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.weftdb.cc.Client;
import org.weftdb.cc.Store;
import org.weftdb.sql.catalog.CatalogCache;
import org.weftdb.sql.catalog.VirtualTable;
import org.weftdb.sql.function.BuiltIns;

/** The SQL side of one database: what its connections share. Thread-safe. */
public final class SqlDatabase {
  final String name;
  final CatalogCache catalog;
  final StatementCache statements = new StatementCache();

  /**
   * Puts SQL on a store, which may be empty or hold a database already. This starts no transaction.
   *
   * @param name what {@code current_database()} returns
   */
  public SqlDatabase(Store store, String name, List<VirtualTable> virtualTables) {
    this.name = name;
    this.catalog = new CatalogCache(store, BuiltIns.ALL, virtualTables);
  }

  /**
   * Returns the SQL state of a new connection, whose statements run through {@code client}.
   *
   * @param readOnly whether the application has made its transaction read-only
   * @param readOnlyByDefault whether it has made its connection so
   * @param resetDefault what {@code RESET ALL} does to that
   */
  public SqlSession newSession(
      Client client,
      BooleanSupplier readOnly,
      BooleanSupplier readOnlyByDefault,
      Runnable resetDefault) {
    return new SqlSession(this, client, new AccessMode(readOnly, readOnlyByDefault, resetDefault));
  }
}
