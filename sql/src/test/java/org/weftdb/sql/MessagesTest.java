package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Store;

/** Errors say what was wrong, and with what value. */
class MessagesTest {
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
