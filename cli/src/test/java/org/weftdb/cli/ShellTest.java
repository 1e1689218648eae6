package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.weftdb.cli.script.Shell;

class ShellTest extends WithCommandLine {
  @Test
  void goesOnAfterAnErrorAndKeepsHistory() throws IOException, SQLException {
    String typed =
        """
        CREATE TABLE t (
          a text);
        TABLE tt;
        BEGIN;
        INSERT INTO t VALUES ('one;
        two!');
        COMMIT; \\d t
        help
        quit
        DROP TABLE t;
        """;
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Path history = directory.resolve("history");
    try (Connection connection = Weft.connect(url);
        Terminal terminal =
            new DumbTerminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), screen)) {
      new Shell(connection, terminal, history).run();
    }
    assertThat(screen.toString(UTF_8))
        .containsSubsequence(
            "weft> ",
            "OK",
            "Time: ",
            "ERROR 42P01",
            "weft*> ",
            "1 row",
            "CREATE TABLE public.t",
            "\\timing");
    assertThat(csv("TABLE t")).isEqualTo("a\n\"one;\ntwo!\"\n");
    assertThat(history).content().contains("TABLE tt;");
  }
}
