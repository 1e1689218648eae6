package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class DumpTest extends WithCommandLine {
  @Test
  void aDumpLoadsIntoADatabaseThatDumpsAndBehavesTheSame() throws IOException {
    try (InputStream script = getClass().getResourceAsStream("awkward.sql")) {
      weft(script.readAllBytes(), "run", url, "-").succeeded();
    }
    String dump = weft("dump", url).succeeded().out();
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
  void checkFindsRowsThatBreakAConstraint() {
    run("""
        CREATE TABLE p (id int PRIMARY KEY);
        CREATE TABLE c (p int);
        INSERT INTO c VALUES (1), (2), (NULL);
        ALTER TABLE c ADD CONSTRAINT fk FOREIGN KEY (p) REFERENCES p NOT VALID;
        ALTER TABLE c ADD CONSTRAINT big CHECK (p > 1) NOT VALID;
        """)
        .succeeded();
    Ran check = weft("check", url);
    check.failedWith("problems: 2");
    assertThat(check.out()).contains("public.c: rows that break fk: 2", "rows that break big: 1");
  }
}
