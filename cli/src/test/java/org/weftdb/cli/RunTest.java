package org.weftdb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest extends WithCommandLine {
  @Test
  void aNoBreakSpaceIsNamedSinceItCannotBeSeen() {
    run("SELECT\u00A01").failedWith("42601", "no-break space");
  }

  @Test
  void noticesArePrintedWithTheirLineEvenBeforeAnError() {
    run("COMMIT;\nDO $$ BEGIN RAISE NOTICE 'look' USING HINT = 'here'; RAISE 'no'; END $$")
        .failedWith(
            "<stdin>:1: WARNING: there is no transaction in progress",
            "<stdin>:2: NOTICE: look\n  Hint: here",
            "<stdin>:2: ERROR P0001: no");
  }

  @Test
  void printsResultsAsTables() {
    assertThat(run("SELECT 1 AS number, E'a\\nb\\x1b' AS text, NULL AS none").succeeded().out())
        .isEqualToNormalizingNewlines(
            """
             number | text  | none
            --------+-------+------
                  1 | a     |
                    | b\\x1B |
            (1 row)

            """);
  }

  @Test
  void aScriptMeansTheSameHoweverItWasSaved() {
    String script =
        """
        DROP TABLE IF EXISTS t; -- a comment; and it's long
        CREATE TABLE t (a text); /* one /* nested; */ too */
        INSERT INTO t VALUES ('café; €'), (E'\\';'), ($x$;$$$x$), ('two
        lines');
        COPY t (a) FROM stdin;
        tab\\tand \\\\ \\303\\251; it's
        \\N
        \\.
        """;
    savedForms(script)
        .forEach(
            (form, bytes) -> {
              weft(bytes, "run", url, "-").succeeded();
              assertThat(csv("TABLE t"))
                  .as(form)
                  .isEqualTo(
                      "a\n\"café; €\"\n\"';\"\n\";$$\"\n\"two\nlines\"\n\"tab\tand \\ é; it's\"\n\n");
            });
  }

  @Test
  void textInAnotherCodePageNeedsItsName() {
    byte[] script = "SELECT 1;\nSELECT 'привет'".getBytes(Charset.forName("windows-1251"));
    weft(script, "run", url, "-").failedWith("<stdin>:2:", "--encoding");
    assertThat(weft(script, "run", "--encoding", "windows-1251", url, "-").succeeded().out())
        .contains("привет");
  }

  @Test
  void readsWhatPsqlAndPgDumpWrite() throws IOException {
    Files.writeString(directory.resolve("part.sql"), "INSERT INTO public.t VALUES (7);");
    Path main =
        Files.writeString(
            directory.resolve("main.sql"),
            """
            \\restrict abc
            \\set ON_ERROR_STOP on
            SET statement_timeout = 0;
            SET client_encoding = 'UTF8';
            SELECT pg_catalog.set_config('search_path', '', false);
            SET default_table_access_method = heap;
            CREATE DATABASE shop;
            \\c shop;
            CREATE TABLE public.t (a integer NOT NULL);
            ALTER TABLE public.t OWNER TO postgres;
            \\ir part.sql
            \\echo loaded
            \\dt
            \\d t
            \\q
            DROP TABLE public.t;
            """);
    Ran ran = weft("run", url, main.toString()).succeeded();
    assertThat(ran.out()).contains("loaded", "public | t    | table", "a integer NOT NULL");
    assertThat(ran.err()).contains("main.sql:7: skipped CREATE DATABASE shop");
    assertThat(csv("TABLE t")).isEqualTo("a\n7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          ~~SELECT 1; SELECT~  1 +; => <stdin>:4: ERROR 42601 => line 4, column 6
          ~SELECT 'open => <stdin>:2: ERROR 42601 => unterminated
          ~/* open => <stdin>:2: ERROR 42601 => unterminated
          ~-- why~TABLE tt; => <stdin>:3: ERROR 42P01 => Perhaps you meant "t"
          ~COPY t FROM stdin;~1~x~\\.~ => <stdin>:4: ERROR 22P02 => "x"
          ~COPY t FROM stdin;~1~ => <stdin>:4: => cut short
          ~\\! ls => <stdin>:2: => \\! is not supported
          ~\\c one~\\c two => <stdin>:3: => cannot change the database
          BEGIN; INSERT INTO t VALUES (1); => without COMMIT => rolled back
          """)
  void anErrorGivesItsLineAndLeavesNoRows(String script, String place, String cause) {
    run("CREATE TABLE t (a int);" + script.replace('~', '\n')).failedWith(place, cause);
    assertThat(csv("TABLE t")).isEqualTo("a\n");
  }

  @Test
  void aPatternPicksWhatIsListed() {
    assertThat(
            run("CREATE SCHEMA shop; CREATE VIEW shop.v AS SELECT 1;\n\\dn s*\n\\dv shop.*")
                .succeeded()
                .out())
        .contains("shop   | v    | view")
        .doesNotContain("public");
  }

  @Test
  void exitCodesAreHonest() {
    assertThat(weft("--version").succeeded().out()).startsWith("Weft 0.");
    assertThat(weft("import", "--help").succeeded().out()).contains("--date-order");
    assertThat(weft().status()).isEqualTo(2);
    assertThat(weft("run", url).status()).isEqualTo(2);
    assertThat(weft("import", url, "t", "-", "--skip=-1").status()).isEqualTo(2);
    weft("import", url, "t", "no\0path").failedWith("Nul character");
    run("\\i no\0path and enough text not to look like UTF-16")
        .failedWith("<stdin>:1: Nul character");
    weft("run", url, "nowhere.sql").failedWith("nowhere.sql: no such file");
    weft("run", "shop.db", "-").failedWith("jdbc:weft:file:PATH");
    weft("dump", "jdbc:weft:file:" + directory.resolve("typo")).failedWith("there is no database");
    assertThat(directory).isEmptyDirectory();
  }
}
