package org.weftdb.bench.schedulers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weftdb.engine.pool.schedule.Scheduler;

/** The kinds of workload in section 2.1 of the paper. Every transaction is there from the start. */
public enum Workload {
  /** Read-only transactions, and some that write first. */
  BIMODAL(0.3, true),
  /** Read-only transactions, and some that write last. */
  READ_DOMINATED(0.2, false),
  /** Only transactions that write last. */
  LATE_WRITE(1, false);

  private static final int ACCESSES = 8;

  private final double writers;
  private final boolean early;

  Workload(double writers, boolean early) {
    this.writers = writers;
    this.early = early;
  }

  /** Returns transactions of eight accesses, a tick apart, of which one at most is a write. */
  public List<Script> scripts(int count, int items, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Script> scripts = new ArrayList<>();
    while (scripts.size() < count) {
      int write = random.nextDouble() >= writers ? -1 : early ? 0 : ACCESSES - 1;
      List<Script.Access> accesses =
          IntStream.range(0, ACCESSES)
              .mapToObj(tick -> new Script.Access(tick, random.nextInt(items), tick == write))
              .toList();
      scripts.add(new Script(0, Scheduler.ANY_CORE, ACCESSES, accesses));
    }
    return scripts;
  }

  /** Returns the ticks in which no scheduler could finish some transactions (Theorem 6). */
  public static double lowerBound(List<Script> scripts, int items, int cores) {
    return Math.max(
        (double) scripts.stream().mapToLong(Script::writingTicks).sum() / items,
        (double) scripts.stream().mapToLong(Script::duration).sum() / cores);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
