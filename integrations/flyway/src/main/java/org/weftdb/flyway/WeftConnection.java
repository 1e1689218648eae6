package org.weftdb.flyway;

import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.internal.database.base.Connection;
import org.flywaydb.core.internal.database.base.Schema;
import org.flywaydb.core.internal.database.base.Table;
import org.flywaydb.core.internal.exception.FlywaySqlException;

/** A connection as Flyway sees it. */
@SuppressWarnings("rawtypes") // Flyway's own signatures have them.
final class WeftConnection extends Connection<WeftDatabase> {
  /**
   * Keep two runs of Flyway on one database apart. A database is open in one JVM only, and a lock
   * in SQL would end with the first migration's commit.
   */
  private static final List<ReentrantLock> LOCKS =
      Stream.generate(ReentrantLock::new).limit(64).toList();

  WeftConnection(WeftDatabase database, java.sql.Connection connection) {
    super(database, connection);
  }

  @Override
  protected String getCurrentSchemaNameOrSearchPath() throws SQLException {
    return jdbcTemplate.queryForString("SHOW search_path");
  }

  @Override
  protected WeftSchema doGetCurrentSchema() throws SQLException {
    String schema = getJdbcConnection().getSchema();
    if (schema == null) {
      throw new FlywayException("no schema on the search path exists: set Flyway's defaultSchema");
    }
    return getSchema(schema);
  }

  @Override
  public void changeCurrentSchemaTo(Schema schema) {
    try {
      doChangeCurrentSchemaOrSearchPathTo(schema + ", " + originalSchemaNameOrSearchPath);
    } catch (SQLException e) {
      throw new FlywaySqlException("cannot put " + schema + " on the search path", e);
    }
  }

  @Override
  protected void doChangeCurrentSchemaOrSearchPathTo(String path) throws SQLException {
    jdbcTemplate.execute("SELECT set_config('search_path', ?, false)", path);
  }

  @Override
  public WeftSchema getSchema(String name) {
    return new WeftSchema(jdbcTemplate, database, name);
  }

  @Override
  public <T> T lock(Table table, Callable<T> work) {
    ReentrantLock lock = LOCKS.get(Math.floorMod(database.getCatalog().hashCode(), LOCKS.size()));
    lock.lock();
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new FlywayException(e);
    } finally {
      lock.unlock();
    }
  }
}
