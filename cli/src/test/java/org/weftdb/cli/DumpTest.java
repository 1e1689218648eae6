package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DumpTest extends WithCommandLine {
  @Test
  void aDumpLoadsIntoADatabaseThatDumpsAndBehavesTheSame() throws IOException {
    try (InputStream script = getClass().getResourceAsStream("awkward.sql")) {
      weft(script.readAllBytes(), "run", url, "-").succeeded();
    }
    String dump = weft("dump", url).succeeded().out();
    assertThat(dump)
        .contains("CHECK (((j ? 'a'::text) OR (j ?| '{??}'::text[]) OR (j = 'null'::jsonb)))");
    String copy = url + "-copy";
    weft(dump.getBytes(UTF_8), "run", copy, "-").succeeded();
    assertThat(weft("dump", copy).succeeded().out()).isEqualTo(dump);
    byte[] use =
        """
        INSERT INTO "order" DEFAULT VALUES;
        INSERT INTO "My; schema".things DEFAULT VALUES;
        CALL bump();
        TABLE "order"; TABLE "My; schema".things; TABLE z_inner; TABLE a_outer;
        """
            .getBytes(UTF_8);
    assertThat(weft(use, "run", copy, "-").succeeded().out())
        .contains("DROP TABLE x", "0044-03-15 BC")
        .isEqualTo(weft(use, "run", url, "-").out());
    assertThat(weft("check", copy).succeeded().out()).startsWith("OK (tables: 3, rows: 7,");
  }

  @Test
  void rowsThatBreakAConstraintAreFoundByCheckAndSurviveADump() {
    run("""
        CREATE TABLE p (id int PRIMARY KEY);
        CREATE TABLE c (p int);
        INSERT INTO c VALUES (1), (2), (NULL);
        ALTER TABLE c ADD CONSTRAINT fk FOREIGN KEY (p) REFERENCES p DEFERRABLE INITIALLY DEFERRED NOT VALID;
        ALTER TABLE c ADD CONSTRAINT big CHECK (p > 1) NOT VALID;
        ALTER TABLE c ADD CONSTRAINT odd CHECK (1 / (p - 1) > 0) NOT VALID;
        ALTER TABLE c ADD CONSTRAINT kept CHECK (p > 0) NOT VALID;
        """)
        .succeeded();
    Ran check = weft("check", url);
    check.failedWith("problems: 3");
    assertThat(check.out()).contains("public.c: rows that break fk: 2", "rows that break big: 1");

    Ran dump = weft("dump", url).succeeded();
    assertThat(dump.err()).contains("rows break fk", "rows break odd").doesNotContain("kept");
    weft(dump.out().getBytes(UTF_8), "run", url + "-copy", "-").succeeded();
    assertThat(weft("check", url + "-copy")).isEqualTo(check);
  }

  @Test
  void viewsThatNameEachOtherAreLoaded() {
    run("""
        CREATE VIEW a AS SELECT 'x'::varchar(9) AS "Name";
        CREATE VIEW b AS TABLE a;
        CREATE OR REPLACE VIEW a AS SELECT 'b'::regclass::varchar(9) AS "Name";
        """)
        .succeeded();
    String dump = weft("dump", url).succeeded().out();
    weft(dump.getBytes(UTF_8), "run", url + "-copy", "-").succeeded();
    assertThat(weft("dump", url + "-copy").succeeded().out()).isEqualTo(dump);
  }

  @Test
  void aFileThatIsReplacedKeepsItsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("dump.sql"), "old");
    Path link = Files.createSymbolicLink(directory.resolve("latest.sql"), file);
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(file, own);
    weft("dump", url, "-o", link.toString()).succeeded();
    assertThat(link).isSymbolicLink();
    assertThat(file).content().contains("A dump");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(own);
  }

  @Test
  void aDatabaseIsFoundFromTheHomeDirectory() throws IOException {
    Path home = Path.of(System.getProperty("user.home")).toRealPath();
    String shop = "jdbc:weft:file:~/" + home.relativize(directory.toRealPath());
    weft("check", shop).failedWith("there is no database");
    weft("CREATE TABLE t ()".getBytes(UTF_8), "run", shop, "-").succeeded();
    assertThat(weft("check", shop).succeeded().out()).contains("tables: 1");
  }
}
