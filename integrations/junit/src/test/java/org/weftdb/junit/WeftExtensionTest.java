package org.weftdb.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

@ExtendWith(WeftExtension.class)
class WeftExtensionTest {
  @BeforeEach
  void createTable(Connection connection) throws SQLException {
    connection.createStatement().execute("CREATE TABLE t AS SELECT 1");
  }

  @RepeatedTest(2)
  void aTestSharesItsDatabaseWithItsOwnSetUpAlone(Connection first, Connection second)
      throws SQLException {
    assertThat(first).isNotSameAs(second);
    assertThat(second.createStatement().executeUpdate("DELETE FROM t")).isOne();
  }

  @Test
  void parallelTestsEachGetACopyOfOnePreparation() throws SQLException {
    Events tests = run(InParallel.class);
    assertThat(tests.failed().list()).isEmpty();
    assertThat(InParallel.PREPARED).hasValue(1);
    assertThat(InParallel.URLS).hasSize(22).anyMatch(url -> url.contains("protocol=2pl"));
    for (Connection kept : InParallel.CONNECTIONS) {
      assertThat(kept.isClosed()).isTrue();
    }
  }

  @Test
  void aMissingScriptIsNamed() {
    TestExecutionResult result =
        run(Unprepared.class).failed().list().get(0).getRequiredPayload(TestExecutionResult.class);
    assertThat(result.getThrowable().orElseThrow()).hasMessageContaining("missing.sql");
  }

  private static Events run(Class<?> tests) {
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
        .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
        .selectors(selectClass(tests))
        .execute()
        .testEvents();
  }

  static class InParallel {
    static final AtomicInteger PREPARED = new AtomicInteger();
    static final Set<String> URLS = ConcurrentHashMap.newKeySet();
    static final Set<Connection> CONNECTIONS = ConcurrentHashMap.newKeySet();

    @RegisterExtension
    static final WeftExtension WEFT =
        WeftExtension.preparedBy(
            database -> {
              PREPARED.incrementAndGet();
              database
                  .getConnection()
                  .createStatement()
                  .execute("CREATE TABLE t (id serial); INSERT INTO t DEFAULT VALUES");
            });

    @RepeatedTest(20)
    void draws(Connection connection) throws SQLException {
      URLS.add(connection.getMetaData().getURL());
      CONNECTIONS.add(connection);
      ResultSet drawn =
          connection.createStatement().executeQuery("INSERT INTO t DEFAULT VALUES RETURNING id");
      assertThat(drawn.next()).isTrue();
      assertThat(drawn.getInt(1)).isEqualTo(2);
    }

    @EachProtocol({"2pl", "graph"})
    void drawsUnderProtocols(Connection connection) throws SQLException {
      draws(connection);
    }
  }

  static class Unprepared {
    @RegisterExtension static final WeftExtension WEFT = WeftExtension.withScripts("missing.sql");

    @Test
    void needsADatabase(DataSource source) {
      assertThat(source).isNotNull();
    }
  }
}
