package org.weftdb.bench.schedulers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.bench.schedulers.Script.Access;
import org.weftdb.engine.pool.schedule.Job;
import org.weftdb.engine.pool.schedule.Scheduler;
import org.weftdb.engine.pool.schedule.Steal;

class SimulationTest {
  private static final int UNIT = 5;

  /**
   * The workload of Theorem 5. The text gives the order of the accesses, from which their ticks are
   * reconstructed; as there, a core that has aborted waits for the next unit of time.
   */
  private static List<Script> theoremFive(int cores) {
    List<Script> scripts = new ArrayList<>();
    scripts.add(new Script(0, 0, UNIT, List.of(read(0, 1), write(1, 1))));
    for (int core = 1; core < cores; core++) {
      scripts.add(new Script(0, core, UNIT, List.of(read(0, 2), read(2, 1), read(3, 3))));
    }
    scripts.add(new Script(UNIT, 1, UNIT, List.of(read(0, 3), write(1, 4), write(4, 3))));
    for (int core = 2; core < cores; core++) {
      scripts.add(new Script(UNIT, core, UNIT, List.of(read(0, 1), read(2, 4))));
    }
    return scripts;
  }

  /** The first thief takes the writer, and the rest the readers that it will abort. */
  private static Deque<Job> asInTheProof(List<Deque<Job>> victims) {
    return victims.stream()
        .filter(queue -> Simulation.scriptOf(queue.getLast()).writingTicks() > 0)
        .findFirst()
        .orElse(victims.get(victims.size() - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 64, 256})
  void stealTakesLongerWithMoreCoresAndBimodalDoesNot(int cores) {
    List<Script> scripts = theoremFive(cores);
    long steal =
        Simulation.play(new Steal(cores, SimulationTest::asInTheProof), cores, scripts, UNIT)
            .ticks();
    long bimodal = Simulation.play(named("bimodal", cores), cores, scripts, UNIT).ticks();
    assertThat(steal / UNIT).isBetween((long) cores, cores + 2L);
    assertThat(bimodal / UNIT).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource
  void everySchedulerFinishesRepeatablyAndNoSoonerThanItCan(Workload workload) {
    List<Script> scripts = workload.scripts(300, 16, 1);
    for (String name : Scheduler.NAMES) {
      Simulation.Result result = Simulation.play(named(name, 8), 8, scripts, 1);
      assertThat((double) result.ticks()).isGreaterThan(Workload.lowerBound(scripts, 16, 8));
      assertThat(result.aborts()).isPositive();
      assertThat(Simulation.play(named(name, 8), 8, scripts, 1)).isEqualTo(result);
    }
  }

  private static Scheduler named(String name, int cores) {
    return Scheduler.named(name, cores, 100, new Random(1));
  }

  private static Access read(int tick, int item) {
    return new Access(tick, item, false);
  }

  private static Access write(int tick, int item) {
    return new Access(tick, item, true);
  }
}
