package org.weftdb.cc.protocol.dataflow;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;

/**
 * One thread's try at one instruction, and the transaction as that instruction sees it. Its fields
 * are guarded by its run.
 */
final class InstructionAttempt extends InterceptedTransaction implements Runnable {
  /** Unwinds an attempt that no longer counts. */
  static final class TakenBack extends RuntimeException {
    private static final long serialVersionUID = 1;

    TakenBack() {
      super("the instruction was taken back", null, false, false);
    }
  }

  private static final int MOST_STEPS = 16;

  private final ProgramRun run;
  final int index;
  final @Nullable Object[] variables;

  /** Where its writes begin; negative if it runs ahead, and so only reads. */
  final int undoMark;

  volatile boolean takenBack;

  /** Its signs of life, and what a watcher last made of them. */
  int pulses;

  int pulsesSeen = -1;
  long seenAtNanos;

  /** What came of it, once it has {@link #finished}. */
  int next;

  @Nullable Throwable failure;
  boolean finished;

  InstructionAttempt(ProgramRun run, int index, @Nullable Object[] variables, int undoMark) {
    super(run.transaction, run);
    this.run = run;
    this.index = index;
    this.variables = variables;
    this.undoMark = undoMark;
  }

  /**
   * Runs the instruction, and unless it runs ahead, the next few that only compute. Without the
   * monitor.
   */
  void execute() {
    try {
      int steps = 0;
      int at = index;
      do {
        at = run.program.execute(at, this, this, variables);
      } while (undoMark >= 0 && ++steps < MOST_STEPS && run.onlyComputes(at));
      next = at;
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** The instruction's check for being stopped. */
  @Override
  public void run() {
    admit();
    run.client.checkStopped();
  }

  @Override
  @SuppressWarnings("GuardedBy") // The run is the monitor that the caller holds.
  void admit() {
    pulses++;
    if (takenBack || run.ended) {
      throw new TakenBack();
    }
  }

  @Override
  @SuppressWarnings("GuardedBy") // The run is the monitor that the caller holds.
  void admit(@Nullable Keyspace keyspace, byte[] keys, long reads, long writes) {
    admit();
    run.admit(this, keyspace, keys, reads, writes);
    admit();
  }

  @Override
  public int savepoint() {
    synchronized (run) {
      admit();
      return real.savepoint();
    }
  }

  @Override
  public void rollbackTo(int savepoint) {
    synchronized (run) {
      admit();
      if (undoMark >= 0) {
        real.rollbackTo(savepoint);
      }
    }
  }

  @Override
  public Runnable commitWithoutWaiting() {
    throw new IllegalStateException("an instruction cannot end its transaction");
  }

  @Override
  public void rollback() {
    throw new IllegalStateException("an instruction cannot end its transaction");
  }
}
