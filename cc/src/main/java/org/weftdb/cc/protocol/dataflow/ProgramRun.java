package org.weftdb.cc.protocol.dataflow;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Program;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.spi.Parking;

/**
 * A program on its way. It is at any time being attempted, ready for any thread to drive, or
 * blocked on a list. No thread holds its monitor while an instruction computes.
 */
final class ProgramRun {
  /** The program touched something that it had not claimed. */
  static final class Unclaimed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unclaimed() {
      super("the program touched a key that it had not claimed", null, false, false);
    }
  }

  /** How long an attempt may show no sign of life. It doubles each time that one is taken over. */
  static final long PATIENCE_NANOS = 50_000_000;

  private static final long SPIN_NANOS = 200_000;

  final Program program;
  final Transaction transaction;
  final Ticket ticket;
  final Client client;

  private final Keyspace root;
  private final ClaimLists lists;
  private final DataflowWorkers workers;
  private final ProgramClaims claims;
  private final Parking caller = Parking.current();
  private final Thread callerThread = Thread.currentThread();
  private final Runnable wake = this::wake;

  /** Whether the caller will drive it when it is woken. Whoever clears this decides who does. */
  private final AtomicBoolean callerSpins = new AtomicBoolean();

  @GuardedBy("this")
  private @Nullable Object[] variables;

  @GuardedBy("this")
  private int index;

  @GuardedBy("this")
  private @Nullable InstructionAttempt current;

  @GuardedBy("this")
  private Map<Integer, InstructionAttempt> ahead = Map.of();

  @GuardedBy("this")
  private long patienceNanos = PATIENCE_NANOS;

  /** The hash of the list on which it was last blocked, which says whose partition it is in. */
  private volatile int partition;

  /** Raised with each instruction, so that its caller can tell one long wait from many short. */
  int progress;

  volatile boolean blocked;
  volatile boolean ended;

  @GuardedBy("this")
  private @Nullable Throwable failure;

  @GuardedBy("this")
  private Runnable acknowledgement = () -> {};

  ProgramRun(
      Program program,
      @Nullable Object[] variables,
      Transaction transaction,
      Client client,
      ClaimLists lists,
      DataflowWorkers workers) {
    this.program = program;
    this.variables = variables;
    this.client = client;
    this.transaction = transaction;
    this.root = client.store().root();
    this.lists = lists;
    this.workers = workers;
    this.ticket = new Ticket(transaction.id(), this);
    this.claims = new ProgramClaims(program, ticket, lists.wholeRows);
  }

  Parking caller() {
    return caller;
  }

  boolean onlyComputes(int instruction) {
    return claims.onlyComputes(instruction);
  }

  /** Runs instructions until the program ends, is blocked, or is in another thread's hands. */
  void drive() {
    drive(advance(null));
  }

  /**
   * Drives it on the caller's thread, and sits out the waits that are shorter than handing it to a
   * worker and back.
   */
  @SuppressWarnings("ThreadPriorityCheck") // The thread that it waits for may need this core.
  void driveAsCaller() {
    do {
      callerSpins.set(true);
      drive();
      long start = ended ? 0 : System.nanoTime();
      while (!ended && callerSpins.get() && System.nanoTime() - start < SPIN_NANOS) {
        Thread.yield();
      }
    } while (!callerSpins.getAndSet(false) && !ended);
  }

  /** Goes on from an attempt that this thread has been given. */
  void drive(@Nullable InstructionAttempt first) {
    for (InstructionAttempt attempt = first; attempt != null; attempt = advance(attempt)) {
      attempt.execute();
    }
  }

  /** Returns the variables of a run that has ended, once it is durable, or throws its failure. */
  @SuppressWarnings("GuardedBy") // Nothing changes once it has ended, which is volatile.
  @Nullable Object[] result() {
    if (failure instanceof RuntimeException e) {
      if (!(e instanceof Stopped || e instanceof Conflict)) {
        // An error can tell what the program read.
        transaction.awaitDurable();
      }
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    acknowledgement.run();
    return variables;
  }

  /** Rolls the transaction back, unless it has ended. */
  synchronized void stop(Throwable cause) {
    if (!ended) {
      transaction.rollback();
      end(cause);
    }
  }

  /** Takes the current attempt back if it has stalled, and says whether it did. */
  synchronized boolean takeOverIfStalled(long nowNanos) {
    InstructionAttempt attempt = current;
    if (attempt == null) {
      return false;
    }
    if (attempt.pulses != attempt.pulsesSeen) {
      attempt.pulsesSeen = attempt.pulses;
      attempt.seenAtNanos = nowNanos;
    } else if (nowNanos - attempt.seenAtNanos > patienceNanos) {
      patienceNanos *= 2;
      callerSpins.set(false);
      takeBack(attempt);
      return true;
    }
    return false;
  }

  /** Returns an attempt at a later instruction, if the current one is slow and there is one. */
  synchronized @Nullable InstructionAttempt runAhead() {
    if (current == null || current.pulsesSeen < 0) {
      return null;
    }
    for (int later : Lookahead.after(index, program.instructions(), claims)) {
      if (!ahead.containsKey(later) && claims.firstUnready(later, lists, null) == null) {
        InstructionAttempt attempt = new InstructionAttempt(this, later, variables.clone(), -1);
        ahead = ahead.isEmpty() ? new HashMap<>() : ahead;
        ahead.put(later, attempt);
        return attempt;
      }
    }
    return null;
  }

  /** Lets an attempt's call go ahead, or takes the attempt back. */
  @GuardedBy("this")
  void admit(
      InstructionAttempt attempt,
      @Nullable Keyspace keyspace,
      byte[] keys,
      long reads,
      long writes) {
    if (keyspace == root && writes == 0) {
      return;
    }
    ClaimEntry entry =
        keyspace == null ? null : claims.allowing(attempt.index, keyspace, keys, reads, writes);
    if (entry == null) {
      stop(new Unclaimed());
    } else if (lists.isReady(entry, keys, attempt == current ? waiterOn(entry) : null)) {
      entry.touch(keys);
    } else {
      blocked |= attempt == current;
      takeBack(attempt);
    }
  }

  /** Publishes an attempt if it still counts, and returns this thread's next, if any. */
  private synchronized @Nullable InstructionAttempt advance(@Nullable InstructionAttempt done) {
    if (done != null) {
      done.finished = true;
      if (done != current) {
        return null;
      }
    }
    while (!ended) {
      InstructionAttempt attempt = current;
      if (attempt == null) {
        attempt = start();
        if (attempt != null) {
          return attempt;
        }
      }
      attempt = current;
      if (attempt == null || !attempt.finished) {
        break;
      }
      takeEffect(attempt);
    }
    return null;
  }

  /**
   * Makes a new attempt current and returns it; or adopts one that ran ahead, blocks, or commits.
   */
  @GuardedBy("this")
  private @Nullable InstructionAttempt start() {
    if (index == program.instructions().size()) {
      commit();
      return null;
    }
    InstructionAttempt early = ahead.isEmpty() ? null : ahead.remove(index);
    if (early != null && !early.takenBack) {
      current = early;
      return null;
    }
    if (!ticket.oldest && !isReady()) {
      blocked = true;
      return null;
    }
    if (blocked) {
      blocked = false;
    }
    current = new InstructionAttempt(this, index, variables.clone(), transaction.savepoint());
    return current;
  }

  @GuardedBy("this")
  private boolean isReady() {
    if (!ticket.admitted && !lists.mayStart(ticket, wake)) {
      return false;
    }
    ClaimEntry unready = claims.firstUnready(index, lists, wake);
    if (unready != null) {
      partition = partitionOf(unready);
    }
    return unready == null;
  }

  @GuardedBy("this")
  private void takeEffect(InstructionAttempt attempt) {
    current = null;
    Throwable thrown = attempt.failure;
    if (thrown != null) {
      stop(thrown);
      return;
    }
    if (attempt.undoMark >= 0) {
      variables = attempt.variables;
    } else {
      BitSet outputs = program.instructions().get(index).outputs();
      for (int i = outputs.nextSetBit(0); i >= 0; i = outputs.nextSetBit(i + 1)) {
        variables[i] = attempt.variables[i];
      }
    }
    index = attempt.next;
    progress++;
    claims.passTo(index, lists);
  }

  @GuardedBy("this")
  private void takeBack(InstructionAttempt attempt) {
    attempt.takenBack = true;
    if (attempt == current) {
      current = null;
      if (attempt.undoMark >= 0) {
        try {
          transaction.rollbackTo(attempt.undoMark);
        } catch (RuntimeException | Error e) {
          stop(e);
        }
      }
    }
  }

  @GuardedBy("this")
  private void commit() {
    Throwable thrown = null;
    try {
      acknowledgement = transaction.commitWithoutWaiting();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    end(thrown);
  }

  /** This needs no memory, so it cannot fail one that has committed. */
  @GuardedBy("this")
  private void end(@Nullable Throwable cause) {
    failure = cause;
    ended = true;
    current = null;
    workers.removeAfterOwnWork(ticket);
    if (Thread.currentThread() != callerThread) {
      caller.unpark();
    }
  }

  private Runnable waiterOn(ClaimEntry entry) {
    if (!entry.clear && !ticket.oldest) {
      partition = partitionOf(entry);
    }
    return wake;
  }

  private void wake() {
    if (!callerSpins.compareAndSet(true, false)) {
      try {
        workers.submit(this, partition);
      } catch (OutOfMemoryError e) {
        // The waker may have committed, and this one's caller drives it when its patience ends.
      }
    }
  }

  private static int partitionOf(ClaimEntry entry) {
    return 31 * Objects.requireNonNull(entry.keyspace).id() + Arrays.hashCode(entry.prefix);
  }
}
