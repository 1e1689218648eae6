package org.weftdb.cc.lock;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/**
 * Breaks up convoys. Where busy clients outnumber the cores, a lock is handed to a thread that is
 * not running, others pile up behind it, and soon each transaction costs a sleep and a wake-up. So
 * a client that comes straight from such a wait stands aside, holding nothing, while a <i>crowd</i>
 * still waits.
 *
 * <p>Among a hundred sleeping threads or more, a <i>throng</i>, even a few hand-overs are too dear:
 * Linux finds sleepers in a small hash table, and a bare fair lock passes 110,000 times a second
 * among 8 threads but 8,500 among 5,000. So then every busy client that has waited stands aside,
 * and they come back one at a time, to run for as long as they meet nobody.
 *
 * <p>A client that has not waited, or that has taken its time since, is never held up: there the
 * locks are the limit and not the cores.
 */
public final class LoadControl {
  /** A client that begins again this soon after a wait has hardly done anything but compute. */
  static final long BUSY_NANOS = 250_000;

  /** The longest that the first of those who stand aside does so. */
  static final long SLICE_NANOS = 2_000_000;

  static final int THRONG = 100;

  /** In a throng, waking the next holder can cost a client its core for milliseconds. */
  static final long THRONG_BUSY_NANOS = 5_000_000;

  /** The longest that any client stands aside, however many do. */
  private static final long LONGEST_NANOS = 5_000_000_000L;

  /** Also what each member of a throng gets of the store before the next comes back. */
  private static final long POLL_NANOS = 250_000;

  /** Long enough for a few short transactions on another core, and far below a wake-up. */
  private static final long SPIN_NANOS = 20_000;

  /** What makes a crowd. With fewer, clients that stand aside would leave cores idle. */
  private static final int WAITERS_PER_CORE = 4;

  private final WaitingLine line = new WaitingLine();
  private final IntSupplier waiters;
  private final LongSupplier begun;
  private final int crowd;

  /** Makes one for this machine's cores. */
  public LoadControl(IntSupplier waiters, LongSupplier begun) {
    this(waiters, begun, WAITERS_PER_CORE * Runtime.getRuntime().availableProcessors());
  }

  /**
   * Makes one for which {@code crowd} or more {@code waiters} are many.
   *
   * @param begun a number that changes whenever a transaction begins
   */
  LoadControl(IntSupplier waiters, LongSupplier begun, int crowd) {
    this.waiters = waiters;
    this.begun = begun;
    this.crowd = crowd;
  }

  /**
   * Returns, when a client may begin, how long it stood aside.
   *
   * @param sinceWaitNanos how long ago its last wait ended
   * @param mostNanos how long it can afford to
   */
  public long admit(long sinceWaitNanos, long mostNanos, BooleanSupplier stopped) {
    int waiting = waiters.getAsInt();
    boolean throng = waiting + line.length() >= THRONG;
    if (throng
        ? sinceWaitNanos >= THRONG_BUSY_NANOS
        : sinceWaitNanos >= BUSY_NANOS || waiting < crowd) {
      return 0;
    }
    long arrived = System.nanoTime();
    try {
      if (line.awaitFront(Math.min(mostNanos, LONGEST_NANOS), stopped)) {
        awaitRoom();
      }
    } finally {
      line.leave();
    }
    return System.nanoTime() - arrived;
  }

  /** Lets those who stand aside go on, if they have been stopped. */
  public void wakeStopped() {
    line.wakeStopped();
  }

  public boolean isThronged() {
    return line.length() >= THRONG;
  }

  /** In a throng, sits out a wait that is likely to be shorter than sleeping and waking. */
  public void spin(BooleanSupplier done) {
    if (isThronged() && waiters.getAsInt() < crowd) {
      spinUntil(done);
    }
  }

  private void awaitRoom() {
    long first = System.nanoTime();
    if (isThronged()) {
      long before = begun.getAsLong();
      if (spinUntil(() -> begun.getAsLong() != before)) {
        LockSupport.parkNanos(this, POLL_NANOS);
      }
    }
    while (waiters.getAsInt() >= crowd && System.nanoTime() - first < SLICE_NANOS) {
      LockSupport.parkNanos(this, POLL_NANOS);
    }
  }

  private static boolean spinUntil(BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        return false;
      }
      Thread.onSpinWait();
    }
    return true;
  }
}
