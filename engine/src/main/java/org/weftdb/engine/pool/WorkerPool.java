package org.weftdb.engine.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Stopped;
import org.weftdb.engine.pool.schedule.Job;
import org.weftdb.engine.pool.schedule.Scheduler;

/**
 * Runs whole transactions on a fixed number of workers, in the order that a {@link Scheduler}
 * gives. A worker has a thread only while it has had work of late.
 */
public final class WorkerPool {
  private static final int JOBS_PER_WORKER = 1024;
  private static final long READER_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition jobFinished = lock.newCondition();
  private final List<Worker> workers = new ArrayList<>();
  private final Scheduler scheduler;
  private final Runnable release;
  private int unfinished;
  private boolean closed;

  /**
   * Makes one with no threads yet.
   *
   * @param release runs when the pool is closed and its last task has finished
   */
  public WorkerPool(int size, String schedulerName, Runnable release) {
    this.scheduler = Scheduler.named(schedulerName, size, READER_PATIENCE_NANOS, new Random());
    this.release = release;
    while (workers.size() < size) {
      workers.add(new Worker(workers.size()));
    }
  }

  /**
   * Queues a transaction, after waiting for room if the queues are full.
   *
   * @param partitionKey chooses the worker; null leaves that to the scheduler
   */
  public void submit(@Nullable Object partitionKey, Task task) {
    int core =
        partitionKey == null
            ? Scheduler.ANY_CORE
            : Math.floorMod(partitionKey.hashCode(), workers.size());
    lock.lock();
    try {
      // A worker that waited for room would be waiting for itself.
      while (!closed && unfinished >= JOBS_PER_WORKER * workers.size() && !isOnWorker()) {
        jobFinished.await();
      }
      if (closed) {
        throw new Stopped(Stopped.Reason.CLOSED, "the worker pool is closed");
      }
      unfinished++;
      scheduler.arrive(task, core);
      dispatch();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stopped.Reason.INTERRUPTED, "interrupted while the queues were full");
    } finally {
      lock.unlock();
    }
  }

  /** Refuses more work, and unless a worker calls it, returns once what was queued is finished. */
  public void close() {
    lock.lock();
    try {
      closed = true;
      jobFinished.signalAll();
      releaseIfDone();
      while (unfinished > 0 && !isOnWorker()) {
        jobFinished.awaitUninterruptibly();
      }
    } finally {
      lock.unlock();
    }
  }

  private boolean isOnWorker() {
    return workers.stream().anyMatch(worker -> worker.thread == Thread.currentThread());
  }

  /** Gives each idle worker whatever the scheduler has for it. */
  private void dispatch() {
    long now = System.nanoTime();
    // Starting one job can make others ready, as when it empties the last queue.
    for (boolean started = true; started; ) {
      started = false;
      for (Worker worker : workers) {
        if (worker.task == null && scheduler.start(worker.core, now) instanceof Task task) {
          worker.give(task);
          started = true;
        }
      }
    }
  }

  private void releaseIfDone() {
    if (closed && unfinished == 0) {
      release.run();
      for (Worker worker : workers) {
        worker.given.signal();
      }
    }
  }

  /** A transaction that a pool runs until it no longer loses. */
  public abstract static class Task extends Job {
    /** Makes one that may be submitted to {@code pool}. */
    protected Task(WorkerPool pool) {
      super(pool.scheduler);
    }

    /** Runs once, on the worker of this number. Returns false if it is to be run again. */
    protected abstract boolean attempt(int worker);
  }

  /** The pool's lock guards its task and its thread. */
  private final class Worker implements Runnable {
    final int core;
    final Condition given = lock.newCondition();
    @Nullable Task task;
    @Nullable Thread thread;

    Worker(int core) {
      this.core = core;
    }

    void give(Task next) {
      task = next;
      if (thread != null) {
        given.signal();
        return;
      }
      thread = new Thread(null, this, "weft-worker-" + core, 0, false);
      thread.setDaemon(true);
      thread.start();
    }

    @Override
    public void run() {
      for (Task current = await(); current != null; current = await()) {
        boolean finished = current.attempt(core);
        // What one job does to its thread is no business of the next.
        Thread.interrupted();
        end(current, finished);
      }
    }

    private void end(Task ended, boolean finished) {
      lock.lock();
      try {
        task = null;
        scheduler.end(ended, !finished, System.nanoTime());
        dispatch();
        if (finished) {
          unfinished--;
          releaseIfDone();
          jobFinished.signalAll();
        }
      } finally {
        lock.unlock();
      }
    }

    /** Returns null when the thread is to end. */
    private @Nullable Task await() {
      lock.lock();
      try {
        long left = IDLE_NANOS;
        while (task == null && left > 0 && !(closed && unfinished == 0)) {
          try {
            left = given.awaitNanos(left);
          } catch (InterruptedException e) {
            left = 0;
          }
        }
        if (task == null) {
          thread = null;
        }
        return task;
      } finally {
        lock.unlock();
      }
    }
  }
}
