package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Plays a scenario with a real thread for each client, all let go at once. */
public final class Race {
  private Race() {}

  /** Plays a scenario through the terminals of its clients. */
  public static History play(Scenario scenario, IntFunction<Terminal> terminals, long seed) {
    List<Actor> actors = Actor.cast(scenario, terminals);
    CountDownLatch ready = new CountDownLatch(actors.size());
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (Actor actor : actors) {
      Random random = new Random(seed + runs.size());
      runs.add(CompletableFuture.runAsync(() -> run(actor, ready, random), Race::start));
    }
    runs.forEach(run -> run.orTimeout(2, TimeUnit.MINUTES).join());
    return Actor.historyOf(scenario, actors);
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yielding makes few cores overlap many clients.
  private static void run(Actor actor, CountDownLatch ready, Random random) {
    ready.countDown();
    while (ready.getCount() > 0) {
      Thread.yield();
    }
    while (actor.hasNext()) {
      actor.step();
      if (random.nextInt(3) == 0) {
        Thread.yield();
      }
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "kit-racer");
    thread.setDaemon(true);
    thread.start();
  }
}
