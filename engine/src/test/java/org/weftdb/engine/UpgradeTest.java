package org.weftdb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Store;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.deparse.Deparser;

/** The format changes only when the rebuilt indexes are on the disk. */
class UpgradeTest {
  private static final Url URL = new Url("jdbc:weft:mem:", new Properties());
  private static final Path RELEASE = Path.of("../compatibility/releases/0.1.0");

  private CrashDisk disk;
  private int staleKeyspace;

  @BeforeEach
  void writeTheFirstFormat() {
    CrashDisk old = new CrashDisk();
    try (Store store = open(old, true)) {
      run(
          session(store),
          "CREATE TABLE t AS SELECT generate_series(1, 50) AS a; CREATE INDEX ON t ((-a))");
      staleKeyspace = keyspaceOfSoundIndex(store);
    }
    Map<String, byte[]> files = old.files();
    ByteBuffer header = ByteBuffer.wrap(files.get("weft.manifest")).putInt(4, 1);
    CRC32C checksum = new CRC32C();
    checksum.update(header.array(), 0, 16);
    header.putInt(16, (int) checksum.getValue());
    disk = CrashDisk.of(files);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whereverThePowerFails(boolean sync) {
    List<CrashDisk> cuts = new ArrayList<>();
    Random random = new Random(1);
    try (Store store = open(disk, sync)) {
      disk.watch((call, file) -> cuts.add(disk.afterPowerCut(random)));
      Upgrade.run(store, URL);
      disk.watch((call, file) -> {});
      cuts.add(disk.afterPowerCut(random));
    }
    Set<Boolean> outdated = new HashSet<>();
    for (CrashDisk cut : List.copyOf(cuts)) {
      try (Store store = open(cut, true)) {
        outdated.add(Stores.isOutdated(store));
        if (Stores.isOutdated(store)) {
          Upgrade.run(store, URL);
        }
        assertThat(keyspaceOfSoundIndex(store)).isNotEqualTo(staleKeyspace);
      }
    }
    assertThat(outdated).containsOnly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "killed", "stale-indexes", "stored-texts"})
  void whereverThePowerFailsAReleasesDatabaseComesOutTheSame(String database) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> paths = Files.list(RELEASE.resolve(database))) {
      for (Path path : paths.toList()) {
        files.put(path.getFileName().toString(), Files.readAllBytes(path));
      }
    }
    CrashDisk released = CrashDisk.of(files);
    List<CrashDisk> cuts = new ArrayList<>();
    Random random = new Random(1);
    released.watch((call, file) -> cuts.add(released.afterPowerCut(random)));
    List<String> expected;
    try (Store store = open(released, false)) {
      Upgrade.run(store, URL);
      released.watch((call, file) -> {});
      cuts.add(released.afterPowerCut(random));
      expected = contents(store);
    }
    Set<Boolean> outdated = new HashSet<>();
    for (CrashDisk cut : cuts) {
      try (Store store = open(cut, true)) {
        outdated.add(Stores.isOutdated(store));
        if (Stores.isOutdated(store)) {
          Upgrade.run(store, URL);
        }
        assertThat(contents(store)).isEqualTo(expected);
      }
    }
    assertThat(outdated).containsOnly(true, false);
  }

  /** Describes each entry, after checking the indexes and that a new entry gets a new id. */
  private static List<String> contents(Store store) {
    Session session = session(store);
    assertThat(session.verify()).isEmpty();
    run(session, "CREATE SCHEMA newest");
    CatalogSnapshot catalog = session.catalog();
    assertThat(catalog.entries().stream().max(Comparator.comparingInt(Entry::id)))
        .contains(catalog.find(CatalogKey.schema("newest")));
    assertThat(catalog.entries()).extracting(Entry::id).doesNotHaveDuplicates();
    Deparser deparser = new Deparser(catalog, List.of(), ZoneOffset.UTC);
    List<String> lines = new ArrayList<>();
    for (Entry entry : catalog.entries()) {
      lines.add(entry.name() + " " + catalog.neededBy(entry).stream().map(Entry::name).toList());
      for (Column column : entry.columns()) {
        lines.add(column.name() + " " + column.type() + " " + deparser.valueOf(column, entry));
      }
      if (entry instanceof View view) {
        lines.add(deparser.query(view));
      } else if (entry instanceof Table table) {
        table.indexes().forEach(index -> lines.add(deparser.index(index, table)));
      }
    }
    return lines;
  }

  private static void run(Session session, String script) {
    for (var statement : session.prepare(script, QuestionMark.OPERATOR, null)) {
      session.execute(statement, new Object[0], new StatementHandle(notice -> {}, false));
    }
  }

  @Test
  void aFailureLeavesItToTheNextOpening() {
    Store failing = open(disk, true);
    disk.watch(
        (call, file) -> {
          if (call.equals("write")) {
            throw new IOException("no space left");
          }
        });
    assertThatThrownBy(() -> Upgrade.run(failing, URL)).hasMessageContaining("no space left");
    disk.watch((call, file) -> {});
    try (Store store = open(disk, true)) {
      assertThat(Stores.isOutdated(store)).isTrue();
      assertThat(keyspaceOfSoundIndex(store)).isEqualTo(staleKeyspace);
    }
  }

  private static int keyspaceOfSoundIndex(Store store) {
    Session session = session(store);
    assertThat(session.verify()).isEmpty();
    Table table =
        (Table)
            session.catalog().entries().stream()
                .filter(Table.class::isInstance)
                .findAny()
                .orElseThrow();
    return table.indexes().get(0).keyspace();
  }

  private static Session session(Store store) {
    return new Session(new Database(URL, store), null);
  }

  private static Store open(CrashDisk disk, boolean sync) {
    return Stores.open(URL.settings(), disk, Path.of("db"), sync);
  }
}
