package org.weftdb.cc.protocol.dataflow;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads that run what becomes ready. Each owns a partition of the lists and has a queue of
 * the programs that were blocked there. One with nothing to do takes from the others' queues, and
 * then looks for a slow instruction to run ahead of, or a stalled one to take over.
 *
 * <p>A thread starts when it is needed, and ends when no program has run for a while.
 */
final class DataflowWorkers {
  private static final long WATCH_NANOS = 1_000_000;
  private static final int IDLE_WATCHES = 200;

  private final ClaimLists lists;
  private final List<Worker> workers = new ArrayList<>();

  private final Object lock = new Object();

  private volatile int running;
  private volatile boolean used;

  DataflowWorkers(int count, ClaimLists lists) {
    this.lists = lists;
    while (workers.size() < count) {
      workers.add(new Worker());
    }
  }

  /** Notes that a program is starting, and sees to it that somebody watches over it. */
  @SuppressWarnings("GuardedBy") // All workers share the lock.
  void watchOver() {
    if (!used) {
      used = true;
    }
    if (running == 0) {
      synchronized (lock) {
        workers.get(0).rouse();
      }
    }
  }

  /** Queues a program that may be ready. */
  @SuppressWarnings("GuardedBy") // All workers share the lock.
  void submit(ProgramRun run, int partition) {
    int owner = Math.floorMod(partition, workers.size());
    synchronized (lock) {
      workers.get(owner).queue.add(run);
      if (Thread.currentThread() instanceof WorkerThread own && own.aboutToLook) {
        own.aboutToLook = false;
        return;
      }
      for (int i = 0; i < workers.size(); i++) {
        if (workers.get((owner + i) % workers.size()).rouse()) {
          return;
        }
      }
    }
  }

  /** Takes a program that has ended off the lists. A worker keeps the first waiter for itself. */
  void removeAfterOwnWork(Ticket ticket) {
    WorkerThread own = Thread.currentThread() instanceof WorkerThread thread ? thread : null;
    if (own != null) {
      own.aboutToLook = true;
    }
    lists.remove(ticket);
    if (own != null) {
      own.aboutToLook = false;
    }
  }

  /** Queues each program whose instruction has stalled. */
  void rescueStalled() {
    long now = System.nanoTime();
    for (ProgramRun run : lists.runs()) {
      if (run.takeOverIfStalled(now)) {
        submit(run, 0);
      }
    }
  }

  private static final class WorkerThread extends Thread {
    boolean aboutToLook;

    WorkerThread(Runnable work) {
      super(null, work, "weft-dataflow", 0, false);
      setDaemon(true);
      setContextClassLoader(DataflowWorkers.class.getClassLoader());
    }
  }

  private final class Worker {

    @GuardedBy("lock")
    final Deque<ProgramRun> queue = new ArrayDeque<>();

    @GuardedBy("lock")
    private @Nullable Thread thread;

    @GuardedBy("lock")
    private boolean idle;

    /** Starts or wakes the worker, and returns false if it is at work already. */
    @GuardedBy("lock")
    @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
    boolean rouse() {
      if (thread == null) {
        Thread started = new WorkerThread(this::work);
        started.start();
        thread = started;
        running++;
        return true;
      }
      if (!idle) {
        return false;
      }
      idle = false;
      LockSupport.unpark(thread);
      return true;
    }

    private void work() {
      while (true) {
        try {
          workUntilIdle();
          return;
        } catch (OutOfMemoryError e) {
          // The caller of the program that it was driving goes on with that, or fails it.
          LockSupport.parkNanos(this, ProgramRun.PATIENCE_NANOS);
        }
      }
    }

    private void workUntilIdle() {
      long watchedAtNanos = System.nanoTime();
      for (int idleWatches = 0; ; ) {
        ProgramRun run = take();
        if (run != null) {
          run.drive();
          continue;
        }
        LockSupport.parkNanos(this, WATCH_NANOS);
        if (System.nanoTime() - watchedAtNanos >= WATCH_NANOS) {
          idleWatches = watch() ? 0 : idleWatches + 1;
          watchedAtNanos = System.nanoTime();
          if (idleWatches >= IDLE_WATCHES && quit()) {
            return;
          }
        }
      }
    }

    @SuppressWarnings("GuardedBy") // All workers share the lock.
    private @Nullable ProgramRun take() {
      synchronized (lock) {
        ProgramRun run = queue.poll();
        for (int i = 0; run == null && i < workers.size(); i++) {
          run = workers.get(i).queue.poll();
        }
        idle = run == null;
        return run;
      }
    }

    /** Helps where it can, and returns whether there has been anything to watch. */
    private boolean watch() {
      boolean active = used;
      used = false;
      for (ProgramRun run : lists.runs()) {
        active |= !run.blocked;
        InstructionAttempt attempt = run.runAhead();
        if (attempt != null) {
          synchronized (lock) {
            idle = false;
          }
          run.drive(attempt);
        }
      }
      rescueStalled();
      return active;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
    private boolean quit() {
      synchronized (lock) {
        if (!idle || used) {
          return false;
        }
        thread = null;
        running--;
        return true;
      }
    }
  }
}
