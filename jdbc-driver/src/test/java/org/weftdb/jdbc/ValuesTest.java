package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.util.Calendar;
import java.util.List;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest extends WithDatabase {
  static List<Arguments> roundTrips() {
    return List.of(
        Arguments.of("boolean", true),
        Arguments.of("smallint", (byte) 7),
        Arguments.of("bigint", Long.MIN_VALUE),
        Arguments.of("numeric", new BigInteger("123456789012345678901234567890")),
        Arguments.of("numeric(5,2)", new BigDecimal("1.50")),
        Arguments.of("real", 0.1f),
        Arguments.of("text", "naïve 🧵"),
        Arguments.of("jsonb", "{\"a\": 1}"),
        Arguments.of("bytea", new byte[] {0, -1}),
        Arguments.of("uuid", new UUID(1, 2)),
        Arguments.of("date", LocalDate.of(1500, 2, 28)),
        Arguments.of("date", Date.valueOf("1500-02-28")),
        Arguments.of("date", Date.valueOf("2024-02-29")),
        Arguments.of("time", LocalTime.of(23, 59, 1, 123_456_000)),
        Arguments.of("time", Time.valueOf("12:34:56")),
        Arguments.of("timestamp", LocalDateTime.MAX),
        Arguments.of("timestamp", Timestamp.valueOf("1969-12-31 23:59:59.5")),
        Arguments.of("timestamptz", Timestamp.valueOf("2024-06-01 01:02:03.000004")),
        Arguments.of("timestamptz", Timestamp.valueOf("1500-02-28 01:02:03")),
        Arguments.of("timestamptz", Instant.parse("2024-06-01T01:02:03Z")),
        Arguments.of("timestamptz", OffsetDateTime.parse("2024-06-01T01:02:03Z")),
        Arguments.of("interval", Duration.ofMillis(90_061_001)),
        Arguments.of("interval", Period.of(1, 2, 3)),
        Arguments.of("bigint[]", new long[] {1, 2, 3}),
        Arguments.of("text[]", new String[] {"a,b", null, "NULL"}));
  }

  @ParameterizedTest
  @MethodSource("roundTrips")
  void aValueComesBackAsItWent(String type, Object value) throws SQLException {
    run("CREATE TABLE t (a " + type + ")");
    PreparedStatement insert = db().prepareStatement("INSERT INTO t VALUES (?)");
    insert.setObject(1, value);
    insert.execute();
    ResultSet result = row("TABLE t");
    assertThat((Object) result.getObject(1, value.getClass())).isEqualTo(value);
    assertThat(result.getObject(1)).isInstanceOf(classOf(result.getMetaData()));
  }

  @Test
  void aCalendarGivesATimestampItsWallClockAndLeavesAnInstantAlone() throws SQLException {
    run("SET TIME ZONE 'UTC'; CREATE TABLE t (wall timestamp, instant timestamptz)");
    Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
    Timestamp stamp = Timestamp.from(Instant.parse("2024-01-01T00:00:00Z"));
    PreparedStatement insert = db().prepareStatement("INSERT INTO t VALUES (?, ?)");
    insert.setTimestamp(1, stamp, tokyo);
    insert.setTimestamp(2, stamp, tokyo);
    insert.execute();
    assertThat(rows("TABLE t")).containsExactly("2024-01-01 09:00:00 2024-01-01 00:00:00+00");
    ResultSet result = row("TABLE t");
    assertThat(List.of(result.getTimestamp(1, tokyo), result.getTimestamp(2, tokyo)))
        .containsOnly(stamp);
  }

  @Test
  void aZoneIsKeptByOldTimestampsByDatesAndByText() throws SQLException {
    run("SET TIME ZONE 'UTC'");
    Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("GMT+9"));
    Timestamp old = Timestamp.from(Instant.parse("1850-01-01T20:00:00Z"));
    PreparedStatement query =
        db().prepareStatement("SELECT ?::timestamptz, ?::timestamptz, ?::date, ?::timestamptz");
    query.setTimestamp(1, old, tokyo);
    query.setDate(2, new Date(0), tokyo);
    query.setDate(3, new Date(0), tokyo);
    query.setObject(4, "2024-01-01 09:00+09", Types.TIMESTAMP);
    assertThat(rows(query.executeQuery()))
        .containsExactly(
            "1850-01-01 20:00:00+00 1969-12-31 15:00:00+00 1970-01-01 2024-01-01 00:00:00+00");
    assertThat(row("SELECT '1970-01-01 03:00+03'::text").getTimestamp(1, tokyo))
        .isEqualTo(new Timestamp(0));
    fails("22008", () -> query.setTimestamp(1, new Timestamp(Long.MAX_VALUE), tokyo));
  }

  @Test
  void theEndOfTheDayIsTheNextMidnight() throws SQLException {
    Calendar utc = Calendar.getInstance(TimeZone.getTimeZone("UTC"));
    ResultSet result = row("SELECT time '24:00'");
    assertThat(result.getTime(1, utc).getTime()).isEqualTo(86_400_000);
    assertThat(result.getTimestamp(1, utc).toInstant()).isEqualTo("1970-01-02T00:00:00Z");
    assertThat(result.getObject(1, LocalTime.class)).isEqualTo(LocalTime.MAX);
  }

  @Test
  void theTypeOfOneByteIsRefused() {
    fails("0A000", () -> run("SELECT 'abc'::\"char\""));
    fails("0A000", () -> run("SELECT \"char\"(65)"));
  }

  @Test
  void gettersConvertOrSayWhyNot() throws SQLException {
    ResultSet result = row("SELECT 2.9, ' 12 ', 3000000000, true, 'x', date '2020-01-02'");
    assertThat(List.of(result.getInt(1), result.getInt(2), result.getInt(4)))
        .containsExactly(2, 12, 1);
    assertThat(result.getObject(3, long.class)).isEqualTo(3_000_000_000L);
    assertThat(result.getObject(6, LocalDateTime.class)).isEqualTo("2020-01-02T00:00:00");
    assertThat(row("SELECT 100::float8").getBigDecimal(1)).isEqualTo(new BigDecimal("100"));
    fails("22003", () -> result.getInt(3));
    fails("22P02", () -> result.getInt(5));
    fails("42846", () -> result.getInt(6));
  }

  @Test
  void parametersConvertToTheTypeAskedFor() throws SQLException {
    PreparedStatement query = db().prepareStatement("SELECT ? + 1, ?, ? IS NULL, 2 = ANY (?)");
    query.setObject(1, "41", Types.INTEGER);
    query.setObject(2, 1.255, Types.NUMERIC, 2);
    query.setNull(3, Types.VARCHAR);
    query.setArray(4, db().createArrayOf("int4", new Object[] {1, 2L}));
    assertThat(rows(query.executeQuery())).containsExactly("42 1.26 t t");
    query.setObject(1, 41.7, Types.INTEGER);
    query.setObject(2, new ByteArrayInputStream(new byte[] {'a', 'b'}), Types.LONGVARCHAR, 1);
    assertThat(rows(query.executeQuery())).containsExactly("42 a t t");
    fails("0A000", () -> query.setObject(1, new Object()));
    fails("0A000", () -> query.setObject(1, new String[][] {{"a"}}));
    fails("22023", () -> db().createArrayOf("text", null));
  }

  @Test
  void storedBytesAreNeverShared() throws SQLException {
    run("CREATE TABLE t (a bytea)");
    byte[] bytes = {1};
    PreparedStatement insert = db().prepareStatement("INSERT INTO t VALUES (?)");
    insert.setBytes(1, bytes);
    insert.execute();
    bytes[0] = 2;
    row("TABLE t").getBytes(1)[0] = 3;
    ((byte[]) row("TABLE t").getObject(1))[0] = 4;
    row("TABLE t").getBlob(1).setBytes(1, new byte[] {5});
    assertThat(rows("TABLE t")).containsExactly("\\x01");
  }

  @Test
  void streamsAndLargeObjects() throws SQLException, IOException {
    Blob blob = db().createBlob();
    blob.setBinaryStream(1).write(new byte[] {1, 2, 3});
    Clob clob = db().createClob();
    clob.setCharacterStream(1).write("weft and warp");
    clob.truncate(8);
    fails("22023", () -> blob.setBytes(1, new byte[1], 1, 1));
    fails("22023", () -> clob.setString(1, "a", 0, 2));
    PreparedStatement query = db().prepareStatement("SELECT ?, ?, ?");
    query.setBlob(1, blob);
    query.setClob(2, clob);
    query.setCharacterStream(3, new StringReader("loom"), 2);
    ResultSet result = query.executeQuery();
    result.next();
    assertThat(result.getBinaryStream(1)).hasBinaryContent(new byte[] {1, 2, 3});
    assertThat(result.getBlob(1).position(new byte[] {3}, 1)).isEqualTo(3);
    assertThat(result.getClob(2).getSubString(6, 100)).isEqualTo("and");
    assertThat(result.getString(3)).isEqualTo("lo");
    fails("22023", () -> query.setBinaryStream(1, new ByteArrayInputStream(new byte[1]), 2));
  }

  private ResultSet row(String query) throws SQLException {
    ResultSet result = db().createStatement().executeQuery(query);
    result.next();
    return result;
  }

  private static Class<?> classOf(ResultSetMetaData columns) throws SQLException {
    try {
      return Class.forName(columns.getColumnClassName(1));
    } catch (ClassNotFoundException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
