package org.weftdb.engine.pool.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A queue of jobs for each core. By itself it is {@code fifo}: the younger side loses a conflict,
 * and goes to the back of its own queue. The others override those choices.
 *
 * <p>The caller makes one call at a time; only {@link #loses} comes from anywhere. Time is in any
 * unit.
 */
public class Scheduler {
  /** The names that {@link #named} takes, the default first. */
  public static final List<String> NAMES = List.of("bimodal", "fifo", "car", "ats", "steal");

  /** Stands for no particular core. */
  public static final int ANY_CORE = -1;

  final List<Deque<Job>> queues = new ArrayList<>();
  private final @Nullable Job[] running;
  private long timestamps;
  private int lastChosen = -1;

  Scheduler(int cores) {
    running = new Job[cores];
    for (int core = 0; core < cores; core++) {
      queues.add(new ArrayDeque<>());
    }
  }

  /**
   * Makes one.
   *
   * @param patience the longest that {@code bimodal} leaves a reader waiting for a reading epoch
   * @param random whom {@code steal} robs
   */
  public static Scheduler named(String name, int cores, long patience, RandomGenerator random) {
    return switch (name) {
      case "bimodal" -> new Bimodal(cores, patience);
      case "fifo" -> new Scheduler(cores);
      case "car" -> new Car(cores);
      case "ats" -> new Ats(cores);
      case "steal" -> new Steal(cores, victims -> victims.get(random.nextInt(victims.size())));
      default -> throw new IllegalArgumentException("there is no scheduler " + name);
    };
  }

  /** Queues a new job on a core, or for {@link #ANY_CORE}, on the one with least to do. */
  public final void arrive(Job job, int core) {
    queues.get(core == ANY_CORE ? leastLoaded() : core).addLast(job);
  }

  /** Returns what an idle core runs next, or null if it is to stay idle. */
  public final @Nullable Job start(int core, long now) {
    Job job = select(core, now);
    running[core] = job;
    if (job != null) {
      job.core = core;
      job.loss = null;
    }
    return job;
  }

  /** Ends an attempt. One that was aborted is queued again. */
  public final void end(Job job, boolean aborted, long now) {
    running[job.core] = null;
    ended(job, aborted);
    if (aborted) {
      requeue(job, job.loss, now);
    }
  }

  /** Whether {@code job} is the one to abort. Exactly one of two jobs loses to the other. */
  boolean loses(Job job, Job other) {
    return job.timestamp > other.timestamp;
  }

  @Nullable Job select(int core, long now) {
    return queues.get(core).pollFirst();
  }

  void ended(Job job, boolean aborted) {}

  /** Takes a null loss if the winner was not a running job. */
  void requeue(Job job, Job.@Nullable Loss loss, long now) {
    queues.get(job.core).addLast(job);
  }

  final boolean isRunning(Job job) {
    return running[job.core] == job;
  }

  final long nextTimestamp() {
    return timestamps++;
  }

  /** Among equals, takes turns. */
  private int leastLoaded() {
    int best = (lastChosen + 1) % running.length;
    for (int step = 2; step <= running.length && load(best) > 0; step++) {
      int core = (lastChosen + step) % running.length;
      best = load(core) < load(best) ? core : best;
    }
    lastChosen = best;
    return best;
  }

  private int load(int core) {
    return queues.get(core).size() + (running[core] == null ? 0 : 1);
  }
}
