package org.weftdb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** JDBC's functions in braces. */
class EscapesTest extends WithDatabase {
  @BeforeEach
  void createTable() throws SQLException {
    run("CREATE TABLE t AS SELECT timestamp '2024-02-29 13:45:30.25' ts, date '2024-01-31' d");
  }

  private static List<String> cases() throws IOException {
    try (InputStream in = EscapesTest.class.getResourceAsStream("escapes.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private String answered(String line) {
    String expression = line.substring(0, line.lastIndexOf(" = "));
    try {
      return expression + " = " + rows("SELECT " + expression + " FROM t").get(0);
    } catch (SQLException e) {
      return expression + " = " + e.getSQLState();
    }
  }

  @Test
  void eachGivesItsValue() throws IOException {
    assertThat(cases().stream().map(this::answered)).containsExactlyElementsOf(cases());
  }

  @Test
  void theMetadataListsThoseThatWork() throws IOException, SQLException {
    DatabaseMetaData facts = db().getMetaData();
    String listed =
        String.join(
            ",",
            facts.getNumericFunctions(),
            facts.getStringFunctions(),
            facts.getTimeDateFunctions(),
            facts.getSystemFunctions());
    List<String> working =
        cases().stream()
            .filter(line -> !line.endsWith("0A000"))
            .flatMap(line -> List.of(line.split("\\{fn ", -1)).stream().skip(1))
            .map(call -> call.replaceFirst("\\W.*", "").toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    assertThat((listed + ",convert").split(",", -1)).containsExactlyInAnyOrderElementsOf(working);
    assertThat(facts.supportsConvert(Types.VARCHAR, Types.DATE)).isTrue();
    assertThat(facts.supportsConvert(Types.DATE, Types.INTEGER)).isFalse();
  }

  @Test
  void parametersKeepTheirPlacesWhenArgumentsMove() throws SQLException {
    PreparedStatement query =
        db().prepareStatement(
                "SELECT {fn insert(?, ?, ?, ?)}, {fn timestampadd(SQL_TSI_DAY, ?, ?)},"
                    + " {fn timestampdiff(SQL_TSI_HOUR, ?, ts)} FROM t");
    Timestamp noon = Timestamp.valueOf("2024-02-28 12:00:00");
    Object[] values = {"abcdef", 2, 3, "X", 2L, noon, noon};
    for (int i = 0; i < values.length; i++) {
      query.setObject(i + 1, values[i]);
    }
    assertThat(rows(query.executeQuery())).containsExactly("aXef 2024-03-01 12:00:00 25");
    query.setNull(5, Types.INTEGER);
    query.setNull(7, Types.TIMESTAMP);
    assertThat(rows(query.executeQuery())).containsExactly("aXef null null");
  }

  @Test
  void theyWorkInGroupsViewsAndChecks() throws SQLException {
    run("CREATE VIEW v AS SELECT {fn year(d)} AS y, count(*) FROM t GROUP BY {fn year(d)}");
    assertThat(rows("TABLE v")).containsExactly("2024 1");
    run("ALTER TABLE t ADD CHECK ({fn dayofweek(d)} > 1)");
    fails("23514", () -> run("UPDATE t SET d = {d '2024-03-03'}"));
  }
}
