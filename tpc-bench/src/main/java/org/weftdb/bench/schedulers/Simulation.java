package org.weftdb.bench.schedulers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.pool.schedule.Job;
import org.weftdb.engine.pool.schedule.Scheduler;

/**
 * Plays transactions on a scheduler in the paper's model: cores move in ticks, reads are visible,
 * and a conflict aborts one side at once.
 */
public final class Simulation {
  /** How long it took for all to commit, and how many attempts were aborted on the way. */
  public record Result(long ticks, long aborts) {}

  private static final class Run extends Job {
    final Script script;
    int core;
    long startTick;

    Run(Scheduler scheduler, Script script) {
      super(scheduler);
      this.script = script;
    }
  }

  private final Scheduler scheduler;
  private final @Nullable Run[] cores;

  /** For each item, who holds it, and whether to write. */
  private final Map<Integer, Map<Run, Boolean>> holders = new HashMap<>();

  private long now;
  private long aborts;

  private Simulation(Scheduler scheduler, int cores) {
    this.scheduler = scheduler;
    this.cores = new Run[cores];
  }

  /**
   * Runs one.
   *
   * @param scripts in order of release
   * @param quantum idle cores look for work only at multiples of this
   */
  public static Result play(Scheduler scheduler, int cores, List<Script> scripts, int quantum) {
    return new Simulation(scheduler, cores).play(new ArrayDeque<>(scripts), quantum);
  }

  /** Returns the script of a job that a simulation gave its scheduler. */
  static Script scriptOf(Job job) {
    return ((Run) job).script;
  }

  private Result play(Deque<Script> arrivals, int quantum) {
    for (int unfinished = arrivals.size(); unfinished > 0; now++) {
      while (!arrivals.isEmpty() && arrivals.element().release() <= now) {
        scheduler.arrive(new Run(scheduler, arrivals.element()), arrivals.remove().core());
      }
      for (int core = 0; core < cores.length && now % quantum == 0; core++) {
        if (cores[core] == null && scheduler.start(core, now) instanceof Run run) {
          cores[core] = run;
          run.core = core;
          run.startTick = now;
        }
      }
      for (Run run : cores) {
        if (run != null) {
          step(run);
        }
      }
      for (Run run : cores) {
        if (run != null && now - run.startTick == run.script.duration() - 1) {
          end(run, false);
          unfinished--;
        }
      }
    }
    return new Result(now, aborts);
  }

  private void step(Run run) {
    for (Script.Access access : run.script.accesses()) {
      if (access.tick() == now - run.startTick && cores[run.core] == run) {
        acquire(run, access);
      }
    }
  }

  private void acquire(Run run, Script.Access access) {
    if (access.writes()) {
      run.startsWriting();
    }
    Map<Run, Boolean> holding =
        holders.computeIfAbsent(access.item(), item -> new LinkedHashMap<>());
    List<Run> rivals =
        holding.entrySet().stream()
            .filter(held -> held.getKey() != run && (access.writes() || held.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    for (Run rival : rivals) {
      if (run.yieldsTo(rival)) {
        abort(run, rival);
        return;
      }
    }
    rivals.forEach(rival -> abort(rival, run));
    holding.merge(run, access.writes(), Boolean::logicalOr);
  }

  private void abort(Run loser, Run winner) {
    aborts++;
    loser.lostTo(winner);
    end(loser, true);
  }

  private void end(Run run, boolean aborted) {
    cores[run.core] = null;
    for (Script.Access access : run.script.accesses()) {
      holders.getOrDefault(access.item(), new HashMap<>()).remove(run);
    }
    scheduler.end(run, aborted, now);
  }
}
