package org.weftdb.flyway;

import java.sql.SQLException;
import org.flywaydb.core.internal.database.base.Table;
import org.flywaydb.core.internal.jdbc.JdbcTemplate;

/** A table as Flyway sees it. */
final class WeftTable extends Table<WeftDatabase, WeftSchema> {
  WeftTable(JdbcTemplate template, WeftDatabase database, WeftSchema schema, String name) {
    super(template, database, schema, name);
  }

  @Override
  protected boolean doExists() throws SQLException {
    return schema.tableNames().contains(name);
  }

  @Override
  protected void doLock() throws SQLException {
    jdbcTemplate.execute("LOCK TABLE " + this);
  }

  @Override
  protected void doDrop() throws SQLException {
    jdbcTemplate.execute("DROP TABLE " + this + " CASCADE");
  }
}
