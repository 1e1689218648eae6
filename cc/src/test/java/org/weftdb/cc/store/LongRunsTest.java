package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Store;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Op;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.StoreTerminal;
import org.weftdb.cc.kit.Terminal;

@Tag("long")
class LongRunsTest {
  @Test
  void aMillionHistories() {
    List<Checks> all =
        Stores.protocols().stream().flatMap(n -> Checks.of(Stores.provider(n)).stream()).toList();
    Random seeds = new Random(Long.getLong("seed", 1));
    for (int i = 0; i < 1_000_000; i++) {
      all.get(i % all.size()).randomHistory(seeds.nextLong());
    }
  }

  /** Every protocol at once, each with a store and four threads of its own. */
  @Test
  void memoryIsFlatOverTenMinutesOfUpdates() throws InterruptedException {
    AtomicBoolean stop = new AtomicBoolean();
    List<Store> stores = new ArrayList<>();
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (String protocol : Stores.protocols()) {
      Store store = Stores.open(Options.of(protocol));
      stores.add(store);
      for (int seed = 0; seed < 4; seed++) {
        Random random = new Random(seed);
        threads.add(
            CompletableFuture.runAsync(
                () -> update(store, random, stop), work -> new Thread(work).start()));
      }
    }
    List<Long> megabytes = new ArrayList<>();
    for (int minute = 0; minute < 10; minute++) {
      assertThat(new CountDownLatch(1).await(1, TimeUnit.MINUTES)).isFalse();
      System.gc();
      Runtime runtime = Runtime.getRuntime();
      megabytes.add((runtime.totalMemory() - runtime.freeMemory()) >> 20);
    }
    stop.set(true);
    threads.forEach(CompletableFuture::join);
    System.out.println("heap by minute, MB: " + megabytes);
    stores.forEach(store -> System.out.println(store.statistics()));
    assertThat(Collections.min(megabytes.subList(7, 10)))
        .isLessThanOrEqualTo(Collections.min(megabytes.subList(0, 3)) + 8);
  }

  private static void update(Store store, Random random, AtomicBoolean stop) {
    Terminal terminal = new StoreTerminal(store);
    List<String> steps = List.of("read %d", "put %d", "update %d a", "add %d b", "scan %1$d %1$d");
    while (!stop.get()) {
      terminal.begin(false);
      try {
        for (int i = 0; i < 4; i++) {
          String step = steps.get(random.nextInt(steps.size())).formatted(random.nextInt(200));
          terminal.perform(Op.parse(step, 1));
        }
        terminal.perform(Op.parse("commit", 0));
      } catch (Conflict e) {
        assertThat(e.winner()).isPositive();
      }
    }
  }
}
