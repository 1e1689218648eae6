package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultSetTest extends WithDatabase {
  private static final int MANY = 5000;

  @Test
  void aResultLargerThanMemoryStreams() throws SQLException {
    try (Statement statement = db().createStatement()) {
      ResultSet result = statement.executeQuery("SELECT * FROM generate_series(1, 1000000000000)");
      for (int i = 1; i <= MANY; i++) {
        assertThat(result.next() && !result.isLast()).isTrue();
        assertThat(result.getInt(1)).isEqualTo(i).isEqualTo(result.getRow());
      }
    }
    assertThat(rows(connect(""), "SELECT count(*) FROM weft_transactions")).containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOpenResultKeepsItsRowsThroughWritesAndCommits(boolean autoCommit) throws SQLException {
    run("CREATE TABLE t AS SELECT * FROM generate_series(1, " + MANY + ") a");
    db().setAutoCommit(autoCommit);
    ResultSet outer = db().createStatement().executeQuery("TABLE t");
    assertThat(rows("SELECT count(*) FROM t")).containsExactly("" + MANY);
    run("DELETE FROM t");
    ResultSet empty = db().createStatement().executeQuery("TABLE t");
    db().setAutoCommit(true);
    assertThat(rows(outer)).hasSize(MANY);
    assertThat(empty.next() || empty.isAfterLast()).isFalse();
  }

  @Test
  void aResultCutShortSaysSo() throws SQLException {
    Connection connection = transaction();
    ResultSet undone =
        connection.createStatement().executeQuery("SELECT * FROM generate_series(1, 5000)");
    connection.rollback();
    fails("55000", () -> rows(undone));
    ResultSet failing =
        db().createStatement()
            .executeQuery("SELECT 1 / (5000 - a) FROM generate_series(1, 5000) a");
    assertThat(rows("SELECT 1")).containsExactly("1");
    fails("22012", () -> rows(failing));
  }

  @Test
  void scrolls() throws SQLException {
    Statement statement =
        db().createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY);
    statement.setMaxRows(3000);
    ResultSet result = statement.executeQuery("SELECT * FROM generate_series(1, 5000)");
    assertThat(result.last() && result.isLast()).isTrue();
    assertThat(result.getInt(1)).isEqualTo(3000);
    assertThat(result.absolute(-2) && result.relative(-10) && result.previous()).isTrue();
    assertThat(result.getInt(1)).isEqualTo(2988);
    assertThat(result.absolute(3001)).isFalse();
    assertThat(result.isAfterLast()).isTrue();
    fails("24000", () -> result.getInt(1));
    fails("24000", db().createStatement().executeQuery("SELECT 1")::first);
  }

  @Test
  void findsColumnsByLabel() throws SQLException {
    ResultSet result =
        db().createStatement().executeQuery("SELECT 1 AS \"Total\", 2 AS total, NULL::int n");
    result.next();
    assertThat(List.of(result.getInt("total"), result.getInt("TOTAL"))).containsExactly(2, 1);
    assertThat(result.getInt("N")).isZero();
    assertThat(result.wasNull()).isTrue();
    assertThat((Throwable) fails("42703", () -> result.getInt("totl")))
        .hasMessageContaining("Perhaps you meant");
    fails("0A000", () -> result.updateInt(1, 0));
  }
}
