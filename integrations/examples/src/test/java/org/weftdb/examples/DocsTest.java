package org.weftdb.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.jdbc.WeftDataSource;

/** Each example in the manual's pages for users is, word for word, code that a test runs. */
class DocsTest {
  private static final Path INTEGRATIONS = Path.of("..");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```(?:java|properties)\n(.*?)```");

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream realOut = System.out;

  @BeforeEach
  void capture() {
    System.setOut(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restore() {
    System.setOut(realOut);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdbc", "scheduling", "testing", "spring", "hibernate", "flyway"})
  void everyExampleIsInATest(String page) throws IOException {
    StringBuilder tests = new StringBuilder();
    try (Stream<Path> files =
        Files.find(
            INTEGRATIONS,
            20,
            (path, file) ->
                file.isRegularFile()
                    && path.getNameCount() > 2
                    && path.getName(2).endsWith("src"))) {
      for (Path file : files.toList()) {
        tests.append(withoutSpaces(Files.readString(file)));
      }
    }
    String text = Files.readString(INTEGRATIONS.resolve("../docs/" + page + ".md"));
    assertThat(EXAMPLE.matcher(text).results().map(example -> example.group(1)))
        .isNotEmpty()
        .allMatch(example -> tests.indexOf(withoutSpaces(example)) >= 0);
  }

  @Test
  void jdbc() throws SQLException {
    try (Connection db = DriverManager.getConnection("jdbc:weft:mem:");
        Statement sql = db.createStatement()) {
      sql.execute("CREATE TABLE note (id serial PRIMARY KEY, body text)");
      sql.execute("INSERT INTO note (body) VALUES ('hello')");
      ResultSet notes = sql.executeQuery("SELECT id, body FROM note");
      while (notes.next()) {
        System.out.println(notes.getInt("id") + " " + notes.getString("body"));
      }
    }
    assertThat(printed.toString(UTF_8)).isEqualToIgnoringNewLines("1 hello");
  }

  @Test
  void scheduling() throws SQLException {
    try (WeftDataSource bank = new WeftDataSource("jdbc:weft:mem:bank")) {
      bank.transact(db -> db.createStatement().execute("CREATE TABLE account AS SELECT 100 AS n"));
      CompletableFuture<Integer> paid =
          bank.submit("ada", db -> db.createStatement().executeUpdate("UPDATE account SET n = 90"));
      System.out.println(paid.join() + " row");
    }
    assertThat(printed.toString(UTF_8)).isEqualToIgnoringNewLines("1 row");
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("\\s", "");
  }
}
