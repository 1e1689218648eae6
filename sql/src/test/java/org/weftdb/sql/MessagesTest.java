package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.cc.Store;

/** Errors say what was wrong, and with what value. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT xmax FROM t => the system column xmax
          SELECT sind(30) => the function sind(integer)
          SELECT gcd(1.5, 2.5) => the function gcd(numeric, numeric)
          SELECT factorial(3) => the function factorial(integer)
          SELECT time '01:00' AT TIME ZONE 'UTC' => the function timezone(
          WITH RECURSIVE x AS (TABLE t), t AS (SELECT 1) TABLE x => before it is defined
          INSERT INTO t VALUES (1) ON CONFLICT (a int4_ops) DO NOTHING => an operator class
          SET enable_seqscan = off => the setting enable_seqscan
          SELECT specific_name FROM information_schema.routines => the column specific_name
          SELECT now() AT TIME ZONE 'ABC5DEF' => a POSIX time zone with summer time
          CREATE INDEX ON t USING gin (a) => the index method gin
          SELECT NULL::regtype => the type regtype
          SELECT rank(1) WITHIN GROUP (ORDER BY a) FROM t => rank WITHIN GROUP
          SELECT '[0:0]={1}'::int[] => an array with its bounds
          ALTER TABLE v ALTER a SET DEFAULT 1 => altering a view's columns
          ALTER TABLE t ALTER b TYPE int8, ALTER b TYPE text => "b" twice
          """)
  void whatIsLackingIsNamed(String statement, String feature) {
    try (Store store = TestConnection.openStore()) {
      TestConnection sql = new TestConnection(store);
      sql.run("CREATE TABLE t (a int, b int, c int); CREATE VIEW v AS SELECT a FROM t");
      assertThatThrownBy(() -> sql.run(statement))
          .hasMessageContainingAll(feature, "is not supported");
    }
  }

  @Test
  void errorsNameTheirCause() {
    try (Store store = TestConnection.openStore()) {
      TestConnection sql = new TestConnection(store);
      sql.run(
          "CREATE TABLE customer (id int PRIMARY KEY, balance int NOT NULL CHECK (balance >= 0), friend int REFERENCES customer); INSERT INTO customer VALUES (1, 5, NULL), (2, 5, 1)");
      Map<String, List<String>> messages =
          Map.of(
              "SELECT * FROM custmer", List.of("\"custmer\" does not exist", "meant \"customer\""),
              "SELECT balnce FROM customer",
                  List.of("\"balnce\" does not exist", "meant \"balance\""),
              "UPDATE customer SET frend = 1", List.of("meant \"friend\""),
              "INSERT INTO customer VALUES (3, 0), (1, 0)",
                  List.of("\"customer_pkey\"", "(id)=(1)"),
              "INSERT INTO customer VALUES (3, NULL)", List.of("\"balance\"", "(3, null, null)"),
              "UPDATE customer SET balance = balance - 6",
                  List.of("\"customer_balance_check\"", "(balance)=(-1)"),
              "UPDATE customer SET friend = 9",
                  List.of("\"customer_friend_fkey\"", "(friend)=(9) is not present"),
              "DELETE FROM customer WHERE id = 1",
                  List.of("\"customer_friend_fkey\"", "(id)=(1) is still referenced"));
      sql.run("BEGIN");
      messages.forEach(
          (statement, parts) ->
              assertThatThrownBy(() -> sql.run(statement))
                  .hasMessageContainingAll(parts.toArray(new String[0])));
      sql.run("COMMIT");
      assertThat(sql.run("TABLE customer")).containsExactly("1|5|NULL", "2|5|1");
    }
  }
}
