package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.kit.Options;

/**
 * Runs the workload with checkpoints, and keeps what a power cut would leave before every file
 * call. Each such disk must open to the state after some commit from the last one acknowledged to
 * the last one begun, also when the power fails again while it opens.
 */
final class CrashSimulation {
  static final Path DIRECTORY = Path.of("database");

  /** Checkpoints are written only when asked for, a row or two at a time. */
  static final StoreLimits LIMITS =
      new StoreLimits(1 << 20, 1 << 30, 1000, 100, Long.MAX_VALUE, 64, 1 << 20, Long.MAX_VALUE);

  private record Crash(String call, CrashDisk disk, int acknowledged, int begun) {}

  private final Settings settings;
  private final boolean sync;
  private final Random random;
  private final List<String> states = new ArrayList<>(List.of(""));
  private final List<Crash> crashes = new ArrayList<>();
  private int acknowledged;
  private int begun;
  private LocalStore store;
  private Workload workload;

  CrashSimulation(String options, boolean sync, long seed) {
    this.settings = Options.of(options + "&waits=" + options.equals("dataflow"));
    this.sync = sync;
    this.random = new Random(seed);
  }

  /** Returns the number of crashes checked. */
  int run(CrashDisk disk) {
    Thread own = Thread.currentThread();
    Random cuts = new Random(random.nextLong());
    disk.watch(
        (call, file) -> {
          if (Thread.currentThread() == own) {
            crashes.add(
                new Crash(call + " " + file, disk.afterPowerCut(cuts), acknowledged, begun));
            if (call.equals("write") && file.endsWith(".checkpoint") && random.nextInt(3) == 0) {
              commit(prepare());
            }
          }
        });
    for (int opening = 0; opening < 2; opening++) {
      store = Stores.open(settings, disk, DIRECTORY, sync, LIMITS);
      workload = new Workload(store, random);
      for (int round = 0; round < 40; round++) {
        // Two transactions at once, unless a protocol lets only one be open.
        Transaction first = settings.waits() ? null : prepare();
        if (round % 15 == 14) {
          Stores.checkpoint(store);
        }
        commit(prepare());
        commit(first);
      }
      store.close();
      acknowledged = begun;
    }
    crashes.add(new Crash("the end", disk.afterPowerCut(cuts), acknowledged, begun));
    crashes.forEach(crash -> check(crash, crash.disk(), cuts, true));
    return crashes.size();
  }

  private Transaction prepare() {
    try {
      return workload.prepare();
    } catch (Conflict e) {
      return null;
    }
  }

  private void commit(Transaction transaction) {
    if (transaction == null) {
      return;
    }
    begun++;
    try {
      if (random.nextInt(8) == 0) {
        transaction.rollback();
      } else {
        transaction.commit();
      }
    } catch (Conflict e) {
      transaction.rollback();
    }
    states.add(Workload.contents(store));
    acknowledged = sync ? begun : acknowledged;
  }

  private void check(Crash crash, CrashDisk disk, Random cuts, boolean cutsAgain) {
    List<CrashDisk> again = new ArrayList<>();
    if (cutsAgain) {
      disk.watch(
          (call, file) -> {
            if (!Set.of("list", "open", "size", "read").contains(call)) {
              again.add(disk.afterPowerCut(cuts));
            }
          });
    }
    try (Store recovered = Stores.open(settings, disk, DIRECTORY, sync, LIMITS)) {
      String state = Workload.contents(recovered);
      assertThat(state)
          .as("after a crash before " + crash.call())
          .isIn(states.subList(crash.acknowledged(), crash.begun() + 1));
      assertThat(Workload.contents(open(disk.afterPowerCut(cuts))))
          .as("what was shown once stays")
          .isEqualTo(state);
    }
    again.forEach(second -> check(crash, second, cuts, false));
  }

  private Store open(CrashDisk disk) {
    return Stores.open(settings, disk, DIRECTORY, sync, LIMITS);
  }
}
