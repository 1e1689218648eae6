package org.weftdb.engine.pool.schedule;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive Transaction Scheduling (Yoo and Lee): each core keeps a moving average of its aborts,
 * and the cores where that is high run one at a time, in the order in which they asked.
 */
final class Ats extends Scheduler {
  private static final double MEMORY = 0.5;
  private static final double THRESHOLD = 0.5;

  private final double[] contention;
  private final Set<Integer> turns = new LinkedHashSet<>();

  Ats(int cores) {
    super(cores);
    contention = new double[cores];
  }

  @Override
  @Nullable Job select(int core, long now) {
    if (contention[core] > THRESHOLD && !queues.get(core).isEmpty()) {
      turns.add(core);
      if (turns.iterator().next() != core) {
        return null;
      }
    }
    return super.select(core, now);
  }

  @Override
  void ended(Job job, boolean aborted) {
    int core = job.core;
    turns.remove(core);
    contention[core] = MEMORY * contention[core] + (aborted ? 1 - MEMORY : 0);
  }

  @Override
  void requeue(Job job, Job.@Nullable Loss loss, long now) {
    queues.get(job.core).addFirst(job);
  }
}
