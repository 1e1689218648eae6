package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Store;

/** How much a plan reads, and when a cached one is given up. */
class PlansTest {
  private final Store store = TestConnection.openStore();
  private final TestConnection sql = new TestConnection(store);

  @BeforeEach
  void fill() {
    sql.run(
        """
        CREATE TABLE a (id int PRIMARY KEY, k int, name text, state text);
        CREATE TABLE b (id int PRIMARY KEY, a int, loose int);
        INSERT INTO a SELECT g, g % 50, 'N' || g, 'old' FROM generate_series(1, 500) g;
        INSERT INTO b SELECT g, g % 500, g FROM generate_series(1, 1000) g;
        CREATE INDEX fresh ON a (name) WHERE state = 'new';
        CREATE INDEX by_a ON b (a)""");
  }

  @AfterEach
  void close() {
    assertThat(sql.verify()).isEmpty();
    store.close();
  }

  private String plan(String query) {
    return String.join("\n", sql.run("EXPLAIN " + query));
  }

  @Test
  void anExtremeIsOneRowOfAnIndex() {
    assertThat(plan("ANALYZE SELECT max(a) FROM b"))
        .containsPattern("Backward using by_a on b .* rows=1 loops=1");
  }

  @Test
  void aCorrelatedSubqueryHashesItsTableOnce() {
    assertThat(plan("ANALYZE SELECT * FROM a WHERE EXISTS (SELECT 1 FROM b WHERE loose = a.k)"))
        .containsPattern("Seq Scan on b .* loops=1\\)");
  }

  @Test
  void aPlanOnAPartialIndexIsNotUsedForAnotherLiteral() {
    assertThat(sql.run("SELECT id FROM a WHERE name = 'N1' AND state = 'new'")).isEmpty();
    assertThat(sql.run("SELECT id FROM a WHERE name = 'N1' AND state = 'old'"))
        .containsExactly("1");
  }

  @Test
  void aCachedPlanFollowsTheCatalog() {
    String query = "SELECT * FROM b WHERE a = 0 AND id = 500";
    assertThat(sql.run(query)).containsExactly("500|0|500");
    sql.run("BEGIN; ALTER TABLE b DROP loose");
    assertThat(sql.run(query)).containsExactly("500|0");
    sql.run("ROLLBACK; CREATE SCHEMA s; SET search_path = s, public");
    assertThat(sql.run(query)).containsExactly("500|0|500");
    sql.run("CREATE TABLE b (id int, a int)");
    assertThat(sql.run(query)).isEmpty();
  }

  @Test
  void aCachedPlanFollowsItsParametersTypes() {
    String query = "SELECT ? / 2, ? IS NULL";
    assertThat(sql.run(query, 5, null)).containsExactly("2|t");
    assertThat(sql.run(query, 5.0, "x")).containsExactly("2.5|f");
    assertThat(sql.run(query, null, 1)).containsExactly("NULL|f");
    assertThat(sql.run(query, "7", 1)).containsExactly("3|f");
  }

  @Test
  void aTransactionSeesItsOwnRowsUnderSkipLocked() {
    sql.run(
        "BEGIN; INSERT INTO a VALUES (0, 0, 'N0', 'new'); UPDATE a SET state = 'new' WHERE id = 9");
    assertThat(sql.run("SELECT id FROM a WHERE state = 'new' ORDER BY id FOR UPDATE SKIP LOCKED"))
        .containsExactly("0", "9");
    assertThat(
            sql.run(
                "SELECT id FROM a WHERE state = 'new' ORDER BY -id LIMIT 2 FOR UPDATE SKIP LOCKED"))
        .containsExactly("9", "0");
    sql.run("COMMIT");
  }

  @Test
  void keysNeedOnlyBeUniqueWhenTheStatementEnds() {
    assertThat(sql.run("UPDATE a SET id = id + 1")).containsExactly("COUNT 500");
    assertThat(sql.outcome("UPDATE a SET id = id / 2")).containsExactly("ERROR 23505");
  }

  @Test
  void columnsBeyondTheSharedBitAreKeptApart() {
    sql.run(
        "CREATE TABLE wide ("
            + IntStream.range(0, 70)
                .mapToObj(i -> "c" + i + " int DEFAULT " + i)
                .collect(Collectors.joining(", "))
            + "); CREATE INDEX ON wide (c64); INSERT INTO wide DEFAULT VALUES");
    assertThat(sql.run("UPDATE wide SET c1 = c1 + 1, c65 = c65 + 1 RETURNING c66"))
        .containsExactly("66");
    assertThat(sql.run("SELECT c1, c62, c65, c69 FROM wide WHERE c64 = 64"))
        .containsExactly("2|62|66|69");
  }
}
