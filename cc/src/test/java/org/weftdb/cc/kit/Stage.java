package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weftdb.cc.spi.Parking;

/**
 * Plays a scenario one step at a time, in an order that the caller chooses. Nothing sleeps.
 *
 * <p>One thread directs, and runs the steps itself. When a step has to wait, that thread stays in
 * it and another takes over. When the woken step is chosen, its thread directs again.
 */
public final class Stage {
  /** Picks who goes next. */
  @FunctionalInterface
  public interface Chooser {
    /** Returns one of the clients, counted from zero, that can take a step or finish one. */
    int choose(List<Integer> ready);
  }

  private static final ExecutorService THREADS = Executors.newCachedThreadPool(Player::new);

  private final List<Actor> actors;
  private final Chooser chooser;
  private final Player[] waiting;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private int running;

  private Stage(List<Actor> actors, Chooser chooser) {
    this.actors = actors;
    this.chooser = chooser;
    this.waiting = new Player[actors.size()];
  }

  /** Plays a scenario through the terminals of its clients. */
  public static History play(Scenario scenario, IntFunction<Terminal> terminals, Chooser chooser) {
    Stage stage = new Stage(Actor.cast(scenario, terminals), chooser);
    THREADS.execute(stage::direct);
    if (!stage.done.join()) {
      List<Attempt> attempts = stage.actors.stream().flatMap(a -> a.attempts.stream()).toList();
      throw new AssertionError("clients wait for ever in " + new History(scenario, attempts, null));
    }
    return Actor.historyOf(scenario, stage.actors);
  }

  /** Has {@code play} play a scenario once for each order in which its steps can go. */
  public static void everyInterleaving(Consumer<Chooser> play) {
    List<int[]> choices = new ArrayList<>();
    do {
      AtomicInteger depth = new AtomicInteger();
      play.accept(
          ready -> {
            if (depth.get() == choices.size()) {
              choices.add(new int[] {0, ready.size()});
            }
            return ready.get(choices.get(depth.getAndIncrement())[0]);
          });
      int last = choices.size() - 1;
      while (last >= 0 && ++choices.get(last)[0] == choices.get(last)[1]) {
        choices.remove(last--);
      }
    } while (!choices.isEmpty());
  }

  /**
   * Returns a chooser that follows digits, each a client counted from 1, and fails if one waits.
   */
  public static Chooser following(String digits) {
    Iterator<Integer> clients = digits.chars().filter(Character::isDigit).iterator();
    return ready -> {
      int client = clients.hasNext() ? clients.next() - '1' : ready.get(0);
      if (!ready.contains(client)) {
        throw new AssertionError("client " + (client + 1) + " cannot go on in " + digits);
      }
      return client;
    };
  }

  /** Returns a chooser that tends to stay with one client for a few steps. */
  public static Chooser randomly(Random random) {
    int stickiness = random.nextInt(4);
    AtomicInteger last = new AtomicInteger(-1);
    return ready -> {
      if (!ready.contains(last.get()) || random.nextInt(4) >= stickiness) {
        last.set(ready.get(random.nextInt(ready.size())));
      }
      return last.get();
    };
  }

  private void direct() {
    ((Player) Thread.currentThread()).stage = this;
    try {
      for (List<Integer> ready = ready(); !ready.isEmpty(); ready = ready()) {
        running = chooser.choose(ready);
        Player woken = waiting[running];
        if (woken != null) {
          waiting[running] = null;
          woken.turn.release();
          return;
        }
        actors.get(running).step();
      }
      done.complete(Stream.of(waiting).allMatch(Objects::isNull));
    } catch (RuntimeException | Error e) {
      done.completeExceptionally(e);
    }
  }

  private List<Integer> ready() {
    return IntStream.range(0, actors.size())
        .filter(i -> waiting[i] == null ? actors.get(i).hasNext() : waiting[i].woken)
        .boxed()
        .toList();
  }

  private static final class Player extends Thread implements Parking {
    private final Semaphore turn = new Semaphore(0);
    private Stage stage;
    private boolean woken;

    Player(Runnable work) {
      super(work, "kit-player");
      setDaemon(true);
    }

    @Override
    public void park(long timeoutNanos) {
      woken = false;
      stage.waiting[stage.running] = this;
      THREADS.execute(stage::direct);
      turn.acquireUninterruptibly();
    }

    @Override
    public void unpark() {
      woken = true;
    }
  }
}
