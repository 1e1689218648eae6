package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.management.ManagementFactory;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectingTest extends WithDatabase {
  @Test
  void aNamedDatabaseLivesUntilShutdown() throws SQLException {
    try (Connection first = connect("")) {
      run(first, "CREATE TABLE t (a int); INSERT INTO t VALUES (1)");
    }
    Connection bystander = connect("");
    assertThat(rows(bystander, "TABLE t")).containsExactly("1");
    run("SHUTDOWN");
    assertThat(bystander.isValid(0)).isFalse();
    fails("57P01", () -> rows(bystander, "TABLE t"));
    fails("42P01", () -> rows(connect(""), "TABLE t"));
  }

  @Test
  void anUnnamedDatabaseIsPrivate() throws SQLException {
    DataSource source = new WeftDataSource("jdbc:weft:mem:");
    try (Connection first = source.getConnection();
        Connection second = source.getConnection("anyone", "anything")) {
      run(first, "CREATE TABLE t (a int)");
      fails("42P01", () -> rows(second, "TABLE t"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ?protocl=son | Perhaps you meant "protocol". The options are protocol, granularity
          ?protocol=sun | Perhaps you meant "son"
          ;waits=maybe | The values are true, false
          ?lock_timeout_ms=-1 | whole number
          ?workers=0 | from 1 to
          ?waits | needs "=" and a value
          ?waits=true&waits=false | both true and false
          ?protocol=2pl&versions=single | versions
          """)
  void aWrongOptionIsNamed(String options, String message) {
    assertThat((Throwable) fails("08001", () -> connect(options))).hasMessageContaining(message);
  }

  @Test
  void anOptionCannotContradictAnOpenDatabase() throws SQLException {
    Properties properties = new Properties();
    properties.put("lock_timeout_ms", 50);
    properties.put("user", "sa");
    DriverManager.getConnection("jdbc:weft:mem:" + name + ";Protocol=2PL", properties).close();
    connect("?protocol=2pl&lock_timeout_ms=50&waits=true");
    connect("");
    assertThat((Throwable) fails("08001", () -> connect("?protocol=son")))
        .hasMessageContaining("already open with protocol=2pl");
  }

  @Test
  void theDriverDescribesItsOptionsAndLeavesOtherUrlsAlone() throws SQLException {
    Driver driver = DriverManager.getDriver("jdbc:weft:mem:");
    assertThat(driver.connect("jdbc:h2:mem:", new Properties())).isNull();
    DriverPropertyInfo protocol = driver.getPropertyInfo("jdbc:weft:mem:?protocol=2pl", null)[0];
    assertThat(protocol.value).isEqualTo("2pl");
    assertThat(protocol.choices).contains("son", "2pl");
    fails("08001", () -> driver.connect("jdbc:weft:shop", null));
  }

  @Test
  void closingRollsBackAndClosesWhatWasMadeFromTheConnection() throws SQLException {
    run("CREATE TABLE t (a int)");
    Connection connection = transaction();
    Statement statement = connection.createStatement();
    statement.execute("INSERT INTO t VALUES (1)");
    ResultSet result = statement.executeQuery("TABLE t");
    connection.close();
    assertThat(statement.isClosed() && result.isClosed()).isTrue();
    fails("08003", result::next);
    fails("08003", connection::commit);
    assertThat(rows("TABLE t")).isEmpty();
  }

  @Test
  void aCopyStartsEqualAndGoesItsOwnWay() throws SQLException {
    run("CREATE TABLE t (id serial PRIMARY KEY, a int UNIQUE); INSERT INTO t (a) VALUES (1)");
    try (Connection copy =
        DriverManager.getConnection("jdbc:weft:mem:?protocol=2pl&from=" + name)) {
      run("INSERT INTO t (a) VALUES (2)");
      assertThat(rows(copy, "INSERT INTO t (a) VALUES (3); TABLE t")).containsExactly("1 1", "2 3");
      fails("23505", () -> run(copy, "INSERT INTO t (a) VALUES (1)"));
    }
    assertThat(rows("TABLE t")).containsExactly("1 1", "2 2");
    fails("08001", () -> DriverManager.getConnection("jdbc:weft:mem:?from=nowhere"));
  }

  @Test
  void statisticsAreAnMXBeanWhileTheDatabaseIsOpen() throws SQLException, JMException {
    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    ObjectName bean = new ObjectName("org.weftdb:type=Database,name=\"mem:" + name + "\"");
    run("CREATE TABLE t (a int)");
    long before = (Long) server.getAttribute(bean, "Commits");
    run("INSERT INTO t VALUES (1)");
    assertThat(server.getAttribute(bean, "Commits")).isEqualTo(before + 1);
    run("SHUTDOWN");
    assertThat(server.isRegistered(bean)).isFalse();
  }

  @Test
  void worksUnderHikari() throws SQLException {
    HikariConfig config = new HikariConfig();
    config.setDataSourceClassName(WeftDataSource.class.getName());
    config.addDataSourceProperty("url", "jdbc:weft:mem:" + name);
    config.setMaximumPoolSize(1);
    run("CREATE TABLE t (a int)");
    try (HikariDataSource pool = new HikariDataSource(config)) {
      try (Connection abandoned = pool.getConnection()) {
        abandoned.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        abandoned.setAutoCommit(false);
        run(abandoned, "INSERT INTO t VALUES (1)");
      }
      try (Connection next = pool.getConnection()) {
        run(next, "INSERT INTO t VALUES (2)");
      }
    }
    assertThat(rows("TABLE t")).containsExactly("2");
  }
}
