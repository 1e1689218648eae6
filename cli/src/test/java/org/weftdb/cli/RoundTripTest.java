package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code dump} and {@code export} write comes back equal. */
class RoundTripTest extends WithCommandLine {
  private static final List<String> CATALOG =
      List.of(
          "SELECT * FROM pg_indexes ORDER BY schemaname, indexname",
          "SELECT * FROM pg_sequences ORDER BY schemaname, sequencename",
          """
          SELECT table_schema, table_name, column_name, udt_name, character_maximum_length,
            numeric_precision, numeric_scale, datetime_precision, is_nullable, column_default,
            identity_generation, generation_expression
          FROM information_schema.columns ORDER BY 1, 2, ordinal_position
          """,
          "TABLE view1",
          "TABLE view2",
          "TABLE view3");

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("weft.seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomDatabaseComesBack(long seed) throws SQLException {
    RandomSchema schema = new RandomSchema(seed);
    run(schema.script()).succeeded();
    String dump = weft("dump", url).succeeded().out();
    String copy = url + "-copy";
    weft(dump.getBytes(UTF_8), "run", copy, "-").succeeded();
    assertThat(weft("dump", copy).out()).isEqualTo(dump);
    for (String query : CATALOG) {
      assertThat(values(copy, query)).isEqualTo(values(url, query));
    }
    for (String table : schema.tables()) {
      List<String> rows = values(url, "TABLE " + table);
      assertThat(values(copy, "TABLE " + table)).isEqualTo(rows);
      String csv = weft("export", url, "TABLE " + table).succeeded().out();
      weft(("DELETE FROM " + table).getBytes(UTF_8), "run", copy, "-").succeeded();
      weft(csv.getBytes(UTF_8), "import", "--keep-empty", "--", copy, table, "-").succeeded();
      assertThat(values(copy, "TABLE " + table)).as(csv).isEqualTo(rows);
    }
  }

  @Test
  void includedColumnsFollowTheirTable() throws SQLException {
    run("""
        CREATE TABLE t (a int, b int, c int, PRIMARY KEY (a) INCLUDE (b), UNIQUE (b) INCLUDE (a));
        CREATE UNIQUE INDEX ON t (a DESC) INCLUDE (b) NULLS NOT DISTINCT WHERE a > 0;
        CREATE INDEX ON t (a) INCLUDE (c);
        ALTER TABLE t RENAME b TO z;
        ALTER TABLE t DROP c;
        """)
        .succeeded();
    run("CREATE INDEX ON t (a) INCLUDE (c)").failedWith("42703");
    assertThat(weft("dump", url).out())
        .contains("PRIMARY KEY (a) INCLUDE (z)", "t_b_a_key UNIQUE (z) INCLUDE (a)")
        .contains(
            "t_a_b_idx ON public.t USING btree (a DESC) INCLUDE (z) NULLS NOT DISTINCT WHERE (a > 0)")
        .doesNotContain("t_a_c_idx");
    assertThat(values(url, "SELECT indexdef FROM pg_indexes WHERE indexname = 't_pkey'"))
        .containsExactly("CREATE UNIQUE INDEX t_pkey ON public.t USING btree (a) INCLUDE (z)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE VIEW v AS TABLE t; ALTER TABLE t RENAME TO u; ALTER TABLE u SET SCHEMA x",
        "DROP TABLE x.t; CREATE VIEW v AS TABLE t; ALTER TABLE t SET SCHEMA x",
        "DROP TABLE x.t; SET search_path = x, public; CREATE VIEW public.v AS TABLE t; CREATE TABLE x.t (id int, n int)",
        "CREATE VIEW v AS SELECT p.n, q.n AS m FROM t p, x.t q; ALTER TABLE x.t ADD z int",
        "CREATE VIEW v AS SELECT p.n, q.n AS m FROM public.t p, x.t q; ALTER TABLE x.t ADD z int; ALTER TABLE t ADD z int",
        "CREATE VIEW v AS SELECT id, n FROM t GROUP BY id; ALTER TABLE t ADD z int",
        "CREATE VIEW v AS SELECT id, n FROM t GROUP BY id; ALTER TABLE t RENAME n TO m",
        "CREATE VIEW v AS SELECT '{}'::jsonb ? 'a' AS has FROM t",
        "CREATE TABLE a (n bigint DEFAULT nextval('t_id_seq')); CREATE VIEW v AS TABLE a"
      })
  void anObjectMeansWhatItDidBeforeOthersChanged(String history) throws SQLException {
    run("""
        CREATE SCHEMA x;
        CREATE TABLE t (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, n int);
        CREATE TABLE x.t AS SELECT 20 AS n;
        INSERT INTO t (n) VALUES (10);
        """
            + history)
        .succeeded();
    Ran dump = weft("dump", url).succeeded();
    weft(dump.out().getBytes(UTF_8), "run", url + "-copy", "-").succeeded();
    assertThat(values(url + "-copy", "TABLE v")).isEqualTo(values(url, "TABLE v"));
  }

  @Test
  void expressionsAreWrittenWherePostgresTakesThem() {
    run("""
        CREATE TABLE t (a int DEFAULT 1 + 2, b boolean);
        ALTER TABLE t ALTER b SET DEFAULT 1 IS NULL;
        CREATE INDEX ON t (abs(a), (NOT (b)));
        """)
        .succeeded();
    assertThat(weft("dump", url).out())
        .contains("integer DEFAULT (1 + 2)", "boolean DEFAULT (1 IS NULL)", "(abs(a), ((NOT b)))");
  }

  @Test
  void theRecipeForH2CarriesEveryByte() throws IOException, SQLException {
    String page = Files.readString(Path.of("../docs/moving-from-h2.md"));
    String recipe = page.replaceFirst("(?s).*```sql(.*?)```.*", "$1");
    Path hexadecimal = directory.resolve("photo.csv");
    Path plain = directory.resolve("plain.csv");
    String bytes =
        IntStream.range(0, 256).mapToObj("%02x"::formatted).collect(Collectors.joining());
    try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
        Statement sql = h2.createStatement()) {
      sql.execute("CREATE TABLE photo (id int, title varchar, image blob)");
      sql.execute(
          "INSERT INTO photo VALUES (1, '=é', X'" + bytes + "'), (2, '', X''), (3, NULL, NULL)");
      sql.execute(recipe.replace("photo.csv", hexadecimal.toString()));
      sql.execute("CALL CSVWRITE('" + plain + "', 'SELECT X''ff'' AS image', 'charset=UTF-8')");
    }
    run("CREATE TABLE photo (id int, title text, image bytea)").succeeded();
    weft("import", "--raw", url, "photo", plain.toString()).failedWith("hexadecimal");
    weft("import", "--raw", url, "photo", hexadecimal.toString()).succeeded();
    assertThat(values(url, "TABLE photo"))
        .containsExactly("1", "=é", "\\x" + bytes, "2", "", "\\x", "3", null, null);
  }

  @Test
  void exportSaysWhatImportNeedsForARowOfNulls() {
    assertThat(weft("export", url, "SELECT NULL, NULL").succeeded().err()).contains("--keep-empty");
  }

  private static List<String> values(String url, String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Connection db = DriverManager.getConnection(url);
        Statement statement = db.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
          values.add(rows.getString(i));
        }
      }
    }
    return values;
  }
}
