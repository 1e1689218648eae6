package org.weftdb.engine.pool.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steal-on-Abort with steal-tail (Ansari et al.): the winner's core keeps the loser until the
 * winner ends, and then puts it at the back of its queue. An idle core robs another's queue, or if
 * all are empty, the losers that another keeps.
 */
public final class Steal extends Scheduler {
  /** Chooses whom an idle core robs. */
  public interface Thief {
    /** Returns one of some queues, none of which is empty, in order of core. */
    Deque<Job> choose(List<Deque<Job>> victims);
  }

  private final List<Deque<Job>> kept = new ArrayList<>();
  private final Thief thief;

  /** Makes one. */
  public Steal(int cores, Thief thief) {
    super(cores);
    this.thief = thief;
    for (int core = 0; core < cores; core++) {
      kept.add(new ArrayDeque<>());
    }
  }

  @Override
  @Nullable Job select(int core, long now) {
    Job job = super.select(core, now);
    job = job == null ? rob(queues) : job;
    return job == null ? rob(kept) : job;
  }

  private @Nullable Job rob(List<Deque<Job>> all) {
    List<Deque<Job>> victims = all.stream().filter(queue -> !queue.isEmpty()).toList();
    return victims.isEmpty() ? null : thief.choose(victims).removeLast();
  }

  @Override
  void ended(Job job, boolean aborted) {
    queues.get(job.core).addAll(kept.get(job.core));
    kept.get(job.core).clear();
  }

  @Override
  void requeue(Job job, Job.@Nullable Loss loss, long now) {
    if (loss == null) {
      super.requeue(job, null, now);
    } else {
      (isRunning(loss.winner()) ? kept.get(loss.winner().core) : queues.get(loss.core()))
          .addLast(job);
    }
  }
}
