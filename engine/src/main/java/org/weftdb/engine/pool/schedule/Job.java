package org.weftdb.engine.pool.schedule;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Contender;

/** A transaction, over all its attempts, as a scheduler sees it. */
public class Job implements Contender {
  /** What the winner of a conflict was doing at the time. */
  record Loss(Job winner, int core, long epoch, boolean writer) {}

  private final Scheduler scheduler;

  /** Smaller is older. A job keeps it when it is aborted. */
  final long timestamp;

  /** Once set, it stays set over aborts. */
  volatile boolean writer;

  /** Where it is running, or last ran. */
  volatile int core;

  volatile long epoch;
  volatile @Nullable Loss loss;

  /** Makes one that is younger than the scheduler's others. */
  public Job(Scheduler scheduler) {
    this.scheduler = scheduler;
    this.timestamp = scheduler.nextTimestamp();
  }

  /** Whether its last attempt lost to another of its scheduler's jobs. */
  public final boolean lostToJob() {
    return loss != null;
  }

  @Override
  public final void startsWriting() {
    writer = true;
  }

  @Override
  public final boolean yieldsTo(Contender other) {
    // Between two pools, the one that asks gives way.
    return !(other instanceof Job job && job.scheduler == scheduler) || scheduler.loses(this, job);
  }

  @Override
  public final void lostTo(Contender winner) {
    if (winner instanceof Job job && job.scheduler == scheduler) {
      loss = new Loss(job, job.core, job.epoch, job.writer);
    }
  }
}
