package org.weftdb.flyway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.weftdb.jdbc.WeftDataSource;

class MigrationTest {
  private static final String URL = "jdbc:weft:mem:notes";

  @AfterEach
  void shutDown() throws SQLException {
    try (Connection connection = DriverManager.getConnection(URL)) {
      connection.createStatement().execute("SHUTDOWN");
    }
  }

  @Test
  void migratesOnce() throws SQLException {
    Flyway flyway = Flyway.configure().dataSource("jdbc:weft:mem:notes", null, null).load();
    flyway.migrate();
    assertThat(flyway.migrate().migrationsExecuted).isZero();
    assertThat(column("TABLE bodies"))
        .containsExactly("it's; one", "two; $$ ", "it's; three", "four\\");
  }

  @Test
  void aFailedMigrationLeavesNoTrace() throws SQLException {
    Flyway flyway = configure().locations("db/migration", "broken").load();
    assertThatThrownBy(flyway::migrate)
        .isInstanceOf(FlywayException.class)
        .hasMessageContaining("22012");
    assertThat(column("SELECT version FROM flyway_schema_history")).containsExactly("1", "2");
    assertThat(column("TABLE bodies")).hasSize(4);
  }

  @Test
  void cleansAndUsesOtherSchemas() throws SQLException {
    configure().load().migrate();
    Flyway other = configure().schemas("Other").load();
    other.migrate();
    assertThat(column("TABLE \"Other\".bodies")).hasSize(4);
    other.clean();
    configure().load().clean();
    assertThat(
            column(
                "SELECT table_name FROM information_schema.tables WHERE table_schema IN ('public', 'Other')"))
        .isEmpty();
    assertThat(configure().load().migrate().migrationsExecuted).isEqualTo(2);
  }

  @Test
  void baselinesASchemaThatHasTables() throws SQLException {
    column("CREATE TABLE note (body text); SELECT 1");
    assertThatThrownBy(configure().load()::migrate).hasMessageContaining("non-empty");
    assertThat(configure().baselineOnMigrate(true).load().migrate().migrationsExecuted).isOne();
  }

  @Test
  void runsThatStartTogetherTakeTurns() {
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .map(run -> configure().load().migrate().migrationsExecuted)
                .sum())
        .isEqualTo(2);
  }

  private static FluentConfiguration configure() {
    return Flyway.configure().dataSource(new WeftDataSource(URL)).cleanDisabled(false);
  }

  private static List<String> column(String query) throws SQLException {
    try (Connection connection = DriverManager.getConnection(URL);
        ResultSet rows = connection.createStatement().executeQuery(query)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }
}
