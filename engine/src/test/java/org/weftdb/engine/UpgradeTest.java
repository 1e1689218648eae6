package org.weftdb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Store;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.catalog.Table;

/** The format changes only when the rebuilt indexes are on the disk. */
class UpgradeTest {
  private static final Url URL = new Url("jdbc:weft:mem:", new Properties());

  private CrashDisk disk;
  private int staleKeyspace;

  @BeforeEach
  void writeTheFirstFormat() {
    CrashDisk old = new CrashDisk();
    try (Store store = open(old, true)) {
      Session session = session(store);
      for (var statement :
          session.prepare(
              "CREATE TABLE t AS SELECT generate_series(1, 50) AS a; CREATE INDEX ON t ((-a))",
              QuestionMark.OPERATOR,
              null)) {
        session.execute(statement, new Object[0], new StatementHandle(notice -> {}, false));
      }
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
