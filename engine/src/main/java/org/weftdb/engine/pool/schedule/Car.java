package org.weftdb.engine.pool.schedule;

import org.jspecify.annotations.Nullable;

/** CAR-STM (Dolev, Hendler and Suissa): a loser goes to the back of the winner's queue. */
final class Car extends Scheduler {
  Car(int cores) {
    super(cores);
  }

  @Override
  void requeue(Job job, Job.@Nullable Loss loss, long now) {
    queues.get(loss == null ? job.core : loss.core()).addLast(job);
  }
}
