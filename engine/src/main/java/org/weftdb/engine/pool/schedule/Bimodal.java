package org.weftdb.engine.pool.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * BIMODAL (section 5.1). Even epochs favour writers and odd ones readers, where a reader is a job
 * that has not yet written. Where Algorithm 2 and the prose differ, this follows the prose. It adds
 * one rule: a reading epoch also begins once a reader has waited too long, since under endless
 * writers the paper's two conditions may never hold.
 */
final class Bimodal extends Scheduler {
  private record Waiting(Job job, long since) {}

  private final Deque<Waiting> readers = new ArrayDeque<>();
  private final long patience;
  private long epoch;

  /** How many more readers the reading epoch starts. */
  private int readersLeft;

  Bimodal(int cores, long patience) {
    super(cores);
    this.patience = patience;
  }

  @Override
  boolean loses(Job job, Job other) {
    if (job.writer == other.writer) {
      return super.loses(job, other);
    }
    if (job.epoch != other.epoch) {
      return job.epoch > other.epoch;
    }
    return job.writer == isReading(job.epoch);
  }

  @Override
  @Nullable Job select(int core, long now) {
    if (!isReading(epoch) && readersAreDue(now)) {
      epoch++;
      readersLeft = Math.min(queues.size(), readers.size());
    }
    Job job = isReading(epoch) ? readers.remove().job : super.select(core, now);
    if (job != null) {
      job.epoch = epoch;
    }
    if (isReading(epoch) && --readersLeft == 0) {
      epoch++;
    }
    return job;
  }

  @Override
  void requeue(Job job, Job.@Nullable Loss loss, long now) {
    if (loss == null || (loss.epoch() != job.epoch && loss.writer() != job.writer)) {
      queues.get(job.core).addFirst(job);
    } else if (job.writer) {
      queues.get(loss.core()).addFirst(job);
    } else {
      readers.add(new Waiting(job, now));
    }
  }

  private boolean readersAreDue(long now) {
    return !readers.isEmpty()
        && (readers.size() >= queues.size()
            || now - readers.element().since >= patience
            || queues.stream().allMatch(Deque::isEmpty));
  }

  private static boolean isReading(long epoch) {
    return epoch % 2 == 1;
  }
}
