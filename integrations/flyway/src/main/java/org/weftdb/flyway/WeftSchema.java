package org.weftdb.flyway;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.flywaydb.core.internal.database.base.Schema;
import org.flywaydb.core.internal.jdbc.JdbcTemplate;
import org.jspecify.annotations.Nullable;

/** A schema as Flyway sees it. */
final class WeftSchema extends Schema<WeftDatabase, WeftTable> {
  WeftSchema(JdbcTemplate template, WeftDatabase database, String name) {
    super(template, database, name);
  }

  @Override
  protected boolean doExists() throws SQLException {
    return jdbcTemplate.queryForInt(
            "SELECT count(*) FROM information_schema.schemata WHERE schema_name = ?", name)
        > 0;
  }

  @Override
  protected boolean doEmpty() throws SQLException {
    return members(null).isEmpty();
  }

  @Override
  protected void doCreate() throws SQLException {
    jdbcTemplate.execute("CREATE SCHEMA IF NOT EXISTS " + this);
  }

  @Override
  protected void doDrop() throws SQLException {
    jdbcTemplate.execute("DROP SCHEMA " + this + " CASCADE");
  }

  @Override
  protected void doClean() throws SQLException {
    jdbcTemplate.execute("DROP SCHEMA " + this + " CASCADE; CREATE SCHEMA " + this);
  }

  @Override
  protected WeftTable[] doAllTables() throws SQLException {
    return tableNames().stream().map(this::getTable).toArray(WeftTable[]::new);
  }

  @Override
  public WeftTable getTable(String table) {
    return new WeftTable(jdbcTemplate, database, this, table);
  }

  List<String> tableNames() throws SQLException {
    return members(new String[] {"TABLE"});
  }

  private List<String> members(String @Nullable [] types) throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet found =
        jdbcTemplate.getConnection().getMetaData().getTables(null, null, null, types)) {
      while (found.next()) {
        if (found.getString("TABLE_SCHEM").equals(name)) {
          names.add(found.getString("TABLE_NAME"));
        }
      }
    }
    return names;
  }
}
