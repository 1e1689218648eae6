package org.weftdb.bench.lockstep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.weftdb.cc.spi.Parking;

/**
 * Lets one client's thread run at a time. In each round every client that is not waiting for a lock
 * gets one turn, in an order drawn from the seed. A turn ends at {@link #endTurn} or at a wait.
 */
public final class Lockstep {
  private final List<Player> players = new ArrayList<>();
  private final List<Player> round = new ArrayList<>();
  private final Random random;
  private final CompletableFuture<Long> rounds = new CompletableFuture<>();
  private long roundsBegun;

  private Lockstep(long seed) {
    this.random = new Random(seed);
  }

  /** Runs {@code client} once for each number below {@code clients}. Returns the rounds taken. */
  public static long run(int clients, long seed, IntConsumer client) {
    Lockstep lockstep = new Lockstep(seed);
    for (int i = 0; i < clients; i++) {
      int number = i;
      lockstep.players.add(lockstep.new Player(() -> client.accept(number)));
    }
    lockstep.players.forEach(Thread::start);
    lockstep.passOn();
    return lockstep.rounds.join();
  }

  /** Ends the calling client's turn. Does nothing on a thread that is not in lockstep. */
  public static void endTurn() {
    if (Thread.currentThread() instanceof Player player) {
      player.awaitNextTurn();
    }
  }

  private void passOn() {
    if (round.isEmpty()) {
      roundsBegun++;
      players.stream().filter(player -> !player.waiting).forEach(round::add);
      Collections.shuffle(round, random);
    }
    if (!round.isEmpty()) {
      round.remove(round.size() - 1).turn.release();
    } else if (players.isEmpty()) {
      rounds.complete(roundsBegun - 1);
    } else {
      rounds.completeExceptionally(new IllegalStateException("every client waits"));
    }
  }

  private final class Player extends Thread implements Parking {
    private final Semaphore turn = new Semaphore(0);
    private final Runnable work;
    private boolean waiting;

    Player(Runnable work) {
      super("lockstep");
      this.work = work;
      setDaemon(true);
    }

    @Override
    public void run() {
      turn.acquireUninterruptibly();
      try {
        work.run();
        players.remove(this);
        passOn();
      } catch (RuntimeException | Error e) {
        rounds.completeExceptionally(e);
      }
    }

    @Override
    public void park(long timeoutNanos) {
      waiting = true;
      awaitNextTurn();
    }

    @Override
    public void unpark() {
      waiting = false;
    }

    private void awaitNextTurn() {
      passOn();
      turn.acquireUninterruptibly();
    }
  }
}
