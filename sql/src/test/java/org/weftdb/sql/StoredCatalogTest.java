package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.Table;
import org.weftdb.storage.key.Keys;

/** The catalog is all in the store: SQL that has not seen it being made reads the same. */
class StoredCatalogTest {
  private static final String SCHEMA =
      """
      CREATE SCHEMA app;
      CREATE TYPE app.mood AS ENUM ('sad', 'glad');
      CREATE SEQUENCE s AS smallint START 9 INCREMENT -3 MAXVALUE 9 MINVALUE 0 CYCLE;
      CREATE TABLE t (id serial PRIMARY KEY, n numeric(5,2) NOT NULL CHECK (n > 0), m app.mood[], up int REFERENCES t ON DELETE SET NULL, twice numeric GENERATED ALWAYS AS (n * 2) STORED);
      CREATE UNIQUE INDEX i ON t ((n + 1) DESC, up) WHERE n < 5;
      CREATE VIEW v AS SELECT id, twice FROM t;
      COMMENT ON COLUMN t.n IS 'amount';
      INSERT INTO t (n, m) VALUES (1, '{glad}')""";

  @Test
  void everyEntryIsReadBack() {
    try (Store store = TestConnection.openStore()) {
      TestConnection maker = new TestConnection(store);
      maker.run(SCHEMA);
      TestConnection reader = new TestConnection(store);
      assertThat(reader.catalog()).hasSize(9).isEqualTo(maker.catalog());
      assertThat(reader.run("INSERT INTO t (n) VALUES (nextval('s')); TABLE v"))
          .containsExactly("1|2.00", "2|18.00");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ADD VALUE 'new'", "RENAME VALUE 'glad' TO 'new'", "RENAME TO other"})
  void aChangeToAnEnumThatIsRolledBackLeavesNoTraceInItsUsers(String change) {
    try (Store store = TestConnection.openStore()) {
      new TestConnection(store)
          .run("CREATE TYPE mood AS ENUM ('glad'); CREATE TABLE t AS SELECT 'glad'::mood AS m");
      TestConnection sql = new TestConnection(store);
      sql.run("BEGIN; ALTER TYPE mood " + change + "; ROLLBACK");
      assertThat(sql.outcome("UPDATE t SET m = 'new'")).containsExactly("ERROR 22P02");
      assertThat(sql.run("SELECT pg_typeof(m) FROM t WHERE m = 'glad'")).containsExactly("mood");
    }
  }

  @Test
  void verifyingFindsAMissingIndexEntry() {
    try (Store store = TestConnection.openStore()) {
      TestConnection sql = new TestConnection(store);
      sql.run(SCHEMA);
      assertThat(sql.verify()).isEmpty();
      Table table =
          (Table) sql.catalog().stream().filter(Table.class::isInstance).findAny().orElseThrow();
      Keyspace index = store.keyspace(table.indexes().get(1).keyspace());
      Transaction damage = store.newClient().begin(false);
      Cursor entries = damage.scan(index, Keys.FIRST, null, false, Columns.ALL);
      assertThat(entries.next()).isTrue();
      damage.delete(index, entries.key());
      damage.commit();
      assertThat(sql.verify()).containsExactly("index i of table t lacks the entry for (id)=(1)");
    }
  }
}
