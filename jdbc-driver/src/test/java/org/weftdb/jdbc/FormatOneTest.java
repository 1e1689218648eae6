package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weftdb.engine.Session;

/** A database that the first version wrote, which every later one must open and go on with. */
class FormatOneTest extends WithDatabase {
  @Test
  void opensWithAllThatWasInIt(@TempDir Path copy)
      throws IOException, SQLException, URISyntaxException {
    try (Stream<Path> files =
        Files.list(Path.of(getClass().getResource("format-1/database").toURI()))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName().toString()));
      }
    }
    try (Connection old = DriverManager.getConnection("jdbc:weft:file:" + copy)) {
      assertThat(old.unwrap(Session.class).verify()).isEmpty();
      assertThat(rows(old, "SET TIME ZONE 'UTC'; SELECT * FROM shop.every WHERE a AND b = -2"))
          .containsExactly(
              "1 t -2 3 -1234.567 0.5 1e+100 x   naïve 🧵 \\x00ff 1969-07-20 20:17:40.5"
                  + " 2024-02-29 12:00:00.000001 2023-12-31 15:00:00+00 1 year 2 days 03:04:05"
                  + " 00000000-0000-0001-0000-000000000002 {\"b\":  1} {\"b\": 1} cross {1,NULL} 6");
      assertThat(rows(old, "TABLE account"))
          .containsExactly("1 Ada 100 2 1", "2 Bob 5 0 2", "4 nobody 7 0 null");
      assertThat(rows(old, "SELECT length(body), ticket FROM unkeyed"))
          .containsExactly("10000 100", "5 105");
      assertThat(rows(old.getMetaData().getTables(null, null, "account", null), "REMARKS"))
          .containsExactly("who has what");
      fails("42P01", () -> run(old, "TABLE dropped"));

      assertThat(rows(old, "CALL pay(1); TABLE total")).containsExactly("111");
      fails("23514", () -> run(old, "CALL pay(2, 6)"));
      assertThat(rows(old, "INSERT INTO shop.every DEFAULT VALUES RETURNING id, nextval('ticket')"))
          .containsExactly("3 110");
      assertThat(
              rows(
                  old,
                  "DELETE FROM shop.every WHERE id = 2; SELECT every FROM account WHERE lower(owner) = 'bob' AND balance > 0"))
          .containsExactly("null");
    }
  }
}
