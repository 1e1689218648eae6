package org.weftdb.bench.tpcc;

import java.sql.SQLException;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.lockstep.Lockstep;

/** Sends requests one after another, without think time, and tries each until it gets through. */
final class Terminal {
  private final Deck deck;
  private final Client client;
  private final Dialect dialect;
  private final Tally everything = new Tally();
  private final Tally measured = new Tally();
  private volatile boolean measuring;
  private volatile long pausedNanos;

  Terminal(Deck deck, Client client, Dialect dialect) {
    this.deck = deck;
    this.client = client;
    this.dialect = dialect;
  }

  void runUntil(BooleanSupplier over) throws SQLException {
    while (!over.getAsBoolean()) {
      serve(deck.next(), over, this::pause);
    }
  }

  /** Serves requests on a thread that is in lockstep, for as long as {@code left} has any. */
  void runInLockstep(AtomicInteger left, SplittableRandom random) throws SQLException {
    IntConsumer sitOut =
        losses -> {
          for (int turns = random.nextInt(4 << Math.min(losses, 6)); turns > 0; turns--) {
            Lockstep.endTurn();
          }
        };
    while (left.getAndDecrement() > 0) {
      serve(deck.next(), () -> false, sitOut);
    }
  }

  private void serve(Request request, BooleanSupplier over, IntConsumer pause) throws SQLException {
    long start = System.nanoTime();
    for (int losses = 0; !over.getAsBoolean(); losses++) {
      try {
        boolean committed = client.attempt(request);
        long nanos = System.nanoTime() - start;
        everything.finished(request.profile(), committed, nanos);
        if (measuring) {
          measured.finished(request.profile(), committed, nanos);
        }
        return;
      } catch (SQLException e) {
        if (!dialect.isConflict(e)) {
          throw e;
        }
        if (measuring) {
          measured.aborted(request.profile());
        }
        pause.accept(losses);
      }
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes it.
  private void pause(int losses) {
    long start = System.nanoTime();
    Link.pauseAfter(losses);
    pausedNanos += System.nanoTime() - start;
  }

  /** Returns the time spent between attempts. */
  long pausedNanos() {
    return pausedNanos;
  }

  void measure(boolean on) {
    measuring = on;
  }

  Client client() {
    return client;
  }

  /** Returns what finished at any time. Read it once the terminal has stopped. */
  Tally everything() {
    return everything;
  }

  /** Returns what happened while it was measuring. Read it once the terminal has stopped. */
  Tally measured() {
    return measured;
  }
}
