package org.weftdb.flyway;

import java.sql.Connection;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.internal.database.base.Database;
import org.flywaydb.core.internal.database.base.Table;
import org.flywaydb.core.internal.jdbc.JdbcConnectionFactory;
import org.flywaydb.core.internal.jdbc.StatementInterceptor;

/** A database as Flyway sees it. */
@SuppressWarnings("rawtypes") // Flyway's own signatures have them.
final class WeftDatabase extends Database<WeftConnection> {
  WeftDatabase(
      Configuration configuration,
      JdbcConnectionFactory connections,
      StatementInterceptor interceptor) {
    super(configuration, connections, interceptor);
  }

  @Override
  protected WeftConnection doGetConnection(Connection connection) {
    return new WeftConnection(this, connection);
  }

  @Override
  public void ensureSupported(Configuration configuration) {}

  @Override
  public boolean supportsDdlTransactions() {
    return true;
  }

  /** One connection lets a migration and its row in the history commit together. */
  @Override
  public boolean useSingleConnection() {
    return true;
  }

  @Override
  public boolean catalogIsSchema() {
    return false;
  }

  @Override
  public String getBooleanTrue() {
    return "TRUE";
  }

  @Override
  public String getBooleanFalse() {
    return "FALSE";
  }

  @Override
  public String doQuote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** The columns are those that Flyway has on PostgreSQL, so a dump carries the history along. */
  @Override
  public String getRawCreateScript(Table table, boolean baseline) {
    return """
        CREATE TABLE %s (
          installed_rank integer PRIMARY KEY,
          version varchar(50),
          description varchar(200) NOT NULL,
          type varchar(20) NOT NULL,
          script varchar(1000) NOT NULL,
          checksum integer,
          installed_by varchar(100) NOT NULL,
          installed_on timestamp NOT NULL DEFAULT now(),
          execution_time integer NOT NULL,
          success boolean NOT NULL
        );
        %s;
        """
        .formatted(table, baseline ? getBaselineStatement(table) : "");
  }
}
