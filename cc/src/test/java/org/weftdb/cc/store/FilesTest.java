package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.Scenario;
import org.weftdb.cc.kit.Stage;
import org.weftdb.cc.kit.StoreTerminal;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.file.LocalDisk;

/** Stores on the real file system. */
class FilesTest {
  private static final Settings SON = Options.of("son");

  @TempDir Path temporary;

  @Test
  void aWritePlacedInThePastAndLateAddsRecoverAsTheyWereRead() {
    Scenario scenario =
        Scenario.parse(
            "behind",
            """
            rows 1 2 3
            read 3; update 1 ab; put 2; commit
            update 1 a; put 2; commit; read 1 a; read 2; put 3; commit
            add 1 c; commit; add 1 c; commit
            """);
    Map<Integer, List<Long>> seen;
    try (Store store = Stores.open(Options.of("graph&waits=false"), temporary, true)) {
      Stage.Chooser order = Stage.following("1 222 2222 3 1 3 1 3 1 3");
      seen = Stage.play(scenario, client -> new StoreTerminal(store), order).finalRows();
    }
    assertThat(seen.get(1)).containsExactly(200L, 101L, 300L + 302L);
    assertThat(seen.get(2)).containsOnly(201L);
    try (Store store = Stores.open(Options.of("2pl"), temporary, true)) {
      assertThat(new StoreTerminal(store).readAll()).isEqualTo(seen);
    }
  }

  @Test
  void aSecondOpeningIsRefusedUntilTheFirstCloses() {
    Store first = Stores.open(SON, temporary, true);
    assertRefused(temporary, FileFault.Kind.IN_USE);
    first.close();
    Stores.open(SON, temporary, true).close();
  }

  @Test
  void aFileOrSomeoneElsesDirectoryIsRefusedUntouched() throws IOException {
    Path file = Files.writeString(temporary.resolve("notes.txt"), "mine");
    assertRefused(file, FileFault.Kind.FOREIGN);
    assertRefused(file.resolve("below"), FileFault.Kind.FOREIGN);
    assertRefused(temporary, FileFault.Kind.FOREIGN);
    assertThat(temporary.toFile().list()).containsExactly("notes.txt");
    assertThat(file).hasContent("mine");
  }

  @Test
  void anInterruptedThreadOpensCommitsAndCloses() {
    Path directory = temporary.resolve("a b").resolve("c");
    String state;
    Thread.currentThread().interrupt();
    try (Store store = Stores.open(SON, directory, true)) {
      Workload workload = new Workload(store, new Random(1));
      IntStream.range(0, 20).forEach(i -> workload.prepare().commit());
      state = Workload.contents(store);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    try (Store store = Stores.open(SON, directory, true)) {
      assertThat(Workload.contents(store)).isEqualTo(state);
    }
  }

  /** With a small cache, so that rows also go from Chronicle to checkpoints and back. */
  @Test
  void checkpointsAndABackupKeepUpWithWriters() throws IOException {
    Settings settings = Options.of("son&store=chronicle");
    StoreLimits limits =
        new StoreLimits(2_000, 1 << 30, 1000, 100, 20_000, 256, 10_000, Long.MAX_VALUE);
    Path live = temporary.resolve("live");
    Path backup = temporary.resolve("backup");
    String state;
    try (LocalStore store = Stores.open(settings, new LocalDisk(), live, false, limits)) {
      CountDownLatch underWay = new CountDownLatch(1_000);
      List<CompletableFuture<Void>> writers = new ArrayList<>();
      for (int seed = 0; seed < 3; seed++) {
        Workload workload = new Workload(store, new Random(seed));
        writers.add(
            CompletableFuture.runAsync(
                () -> write(workload, underWay), w -> new Thread(w).start()));
      }
      while (underWay.getCount() > 0 && writers.stream().noneMatch(Future::isDone)) {
        Workload.contents(store);
      }
      Stores.backUp(store.newClient(), backup);
      writers.forEach(CompletableFuture::join);
      assertThatThrownBy(() -> Stores.backUp(store.newClient(), backup))
          .hasMessageContaining("is not empty");
      Stores.checkpoint(store);
      state = Workload.contents(store);
    }
    try (Stream<Path> files = Files.list(live)) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(20_000);
    }
    try (Store store = Stores.open(settings, new LocalDisk(), live, false, limits)) {
      assertThat(Workload.contents(store)).isEqualTo(state);
    }
    try (Store store = Stores.open(SON, backup, true)) {
      assertThat(Workload.contents(store)).contains("table");
    }
  }

  private static void write(Workload workload, CountDownLatch underWay) {
    for (int round = 0; round < 2_000; round++) {
      try {
        workload.prepare().commit();
      } catch (Conflict e) {
        assertThat(e).hasMessageContaining("transaction");
      }
      underWay.countDown();
    }
  }

  private static void assertRefused(Path path, FileFault.Kind kind) {
    assertThatThrownBy(() -> Stores.open(SON, path, true))
        .hasMessageContaining(path.getParent().toString())
        .isInstanceOfSatisfying(FileFault.class, e -> assertThat(e.kind()).isEqualTo(kind));
  }
}
