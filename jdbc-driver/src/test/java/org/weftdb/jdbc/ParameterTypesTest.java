package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DayOfWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The types of nulls and of Java's enums. What PostgreSQL's driver accepts has its answer. */
class ParameterTypesTest extends WithDatabase {
  private enum Stage {
    ON_HOLD;

    @Override
    public String toString() {
      return "on hold";
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BOOLEAN, boolean",
    "BIT, boolean",
    "TINYINT, smallint",
    "SMALLINT, smallint",
    "INTEGER, integer",
    "BIGINT, bigint",
    "DECIMAL, numeric",
    "NUMERIC, numeric",
    "REAL, real",
    "FLOAT, double precision",
    "DOUBLE, double precision",
    "VARBINARY, bytea",
    "DATE, date"
  })
  void aNullHasTheTypeThatItIsGiven(JDBCType type, String sql) throws SQLException {
    run("CREATE TABLE t AS SELECT 1 AS id, NULL::" + sql + " AS r");
    PreparedStatement update =
        db().prepareStatement("UPDATE t SET r = CASE WHEN id = 1 THEN ? ELSE ? END");
    update.setNull(1, type.getVendorTypeNumber());
    update.setObject(2, null, type.getVendorTypeNumber());
    assertThat(update.executeUpdate()).isEqualTo(1);
    PreparedStatement query = db().prepareStatement("SELECT pg_typeof(?)");
    query.setInt(1, 1);
    query.executeQuery();
    query.setNull(1, type.getVendorTypeNumber());
    assertThat(rows(query.executeQuery())).containsExactly(sql);
  }

  @Test
  void aSetterGivesItsOwnTypeAndANameGivesAnother() throws SQLException {
    PreparedStatement query =
        db().prepareStatement(
                "SELECT pg_typeof(?), pg_typeof(?), pg_typeof(?), pg_typeof(?), pg_typeof(?)");
    query.setBigDecimal(1, null);
    query.setBytes(2, null);
    query.setDate(3, null);
    query.setNull(4, Types.OTHER, "uuid");
    query.setNull(5, Types.ARRAY, "_int4");
    assertThat(rows(query.executeQuery())).containsExactly("numeric bytea date uuid integer[]");
  }

  @Test
  void aTypeOfTimeCountsOnlyWhereTheContextGivesNone() throws SQLException {
    run("CREATE TABLE t AS SELECT timestamp '2020-01-01 01:00' AS at");
    PreparedStatement query = db().prepareStatement("SELECT coalesce(?, at) FROM t");
    query.setNull(1, Types.TIMESTAMP_WITH_TIMEZONE);
    assertThat(rows(query.executeQuery())).containsExactly("2020-01-01 01:00:00");
    PreparedStatement update = db().prepareStatement("UPDATE t SET at = coalesce(?, ?)");
    update.setTimestamp(1, null);
    update.setTimestamp(2, null);
    assertThat(update.executeUpdate()).isOne();
    run("ALTER TABLE t ALTER at TYPE text");
    assertThat(update.executeUpdate()).isOne();
  }

  @Test
  void theTypeOfANullDecidesTheArithmeticAroundIt() throws SQLException {
    PreparedStatement query = db().prepareStatement("SELECT round(coalesce(?, 1) / 2, 1), ? + ?");
    query.setNull(1, Types.NUMERIC);
    query.setNull(2, Types.INTEGER);
    query.setNull(3, Types.INTEGER);
    assertThat(rows(query.executeQuery())).containsExactly("0.5 null");
    query.setNull(1, Types.INTEGER);
    assertThat(rows(query.executeQuery())).containsExactly("0.0 null");
  }

  @ParameterizedTest
  @CsvSource({"son", "dataflow"})
  void aBatchMixesNullsAndValues(String protocol) throws SQLException {
    Connection db = connect("?protocol=" + protocol);
    run(
        db,
        "CREATE TABLE t (id int PRIMARY KEY, r numeric); INSERT INTO t VALUES (1, 0), (2, 0), (3, 0)");
    PreparedStatement update =
        db.prepareStatement("UPDATE t SET r = CASE WHEN id = 2 THEN ? ELSE ? END WHERE id = ?");
    BigDecimal[][] values = {{null, null}, {BigDecimal.ONE, null}, {null, BigDecimal.TEN}};
    for (int i = 0; i < values.length; i++) {
      update.setBigDecimal(1, values[i][0]);
      update.setBigDecimal(2, values[i][1]);
      update.setInt(3, i + 1);
      update.addBatch();
    }
    assertThat(update.executeBatch()).containsExactly(1, 1, 1);
    assertThat(rows(db, "SELECT r FROM t ORDER BY id")).containsExactly("null", "1", "10");
  }

  @ParameterizedTest
  @EnumSource
  void aLooselyChosenTypeGivesWayToTheContext(JDBCType type) throws SQLException {
    run(
        """
        CREATE TYPE mood AS ENUM ('calm');
        CREATE TABLE t (j jsonb, m mood, u uuid, d date, n int);
        CREATE PROCEDURE p(d date) LANGUAGE plpgsql AS 'BEGIN INSERT INTO t (d) VALUES (d); END'
        """);
    for (String change :
        new String[] {
          "INSERT INTO t VALUES (?, ?, ?, ?, ?)",
          "INSERT INTO t SELECT ?, ?, ?, ?, ?",
          "UPDATE t SET j = coalesce(?, j), m = ?, u = ?::uuid WHERE ? IS NULL OR d < ?",
          "CALL p(?)"
        }) {
      PreparedStatement statement = db().prepareStatement(change);
      for (int i = 1; i <= change.chars().filter(c -> c == '?').count(); i++) {
        statement.setNull(i, type.getVendorTypeNumber());
      }
      statement.execute();
      statement.execute();
    }
    assertThat(rows("SELECT count(*) FROM t WHERE num_nonnulls(j, m, u, d, n) = 0"))
        .containsExactly("6");
  }

  @Test
  void aStringThatCannotHaveTheTypeOfTheNullBesideItStaysText() throws SQLException {
    PreparedStatement query = db().prepareStatement("SELECT coalesce(?, ?)");
    query.setNull(1, Types.INTEGER);
    for (String text : new String[] {"5", "five", "6"}) {
      query.setString(2, text);
      assertThat(rows(query.executeQuery())).containsExactly(text);
    }
  }

  @Test
  void aTypeThatFitsNowhereIsStillRefused() throws SQLException {
    PreparedStatement query = db().prepareStatement("SELECT ? + ?");
    query.setNull(1, Types.BOOLEAN);
    query.setNull(2, Types.BOOLEAN);
    fails("42883", query::executeQuery);
  }

  @Test
  void anEnumIsItsTextUnderATypeAndElseItsName() throws SQLException {
    run("CREATE TYPE stage AS ENUM ('on hold'); CREATE TABLE t (s stage, a text, b text, c text)");
    PreparedStatement insert = db().prepareStatement("INSERT INTO t VALUES (?, ?, ?, ?)");
    insert.setObject(1, Stage.ON_HOLD, Types.OTHER);
    insert.setObject(2, Stage.ON_HOLD, Types.VARCHAR);
    insert.setObject(3, Stage.ON_HOLD);
    insert.setObject(4, DayOfWeek.MONDAY);
    insert.execute();
    assertThat(rows("TABLE t")).containsExactly("on hold on hold ON_HOLD MONDAY");
  }
}
