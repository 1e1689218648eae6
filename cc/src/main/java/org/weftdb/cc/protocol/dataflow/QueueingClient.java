package org.weftdb.cc.protocol.dataflow;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Contender;
import org.weftdb.cc.Program;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.spi.Waiter;

/** A client whose writing transactions go through the lists. */
final class QueueingClient implements Client {
  private final Client client;
  private final Waiter waiter;
  private final ClaimLists lists;
  private final DataflowWorkers workers;

  QueueingClient(Client client, Waiter waiter, ClaimLists lists, DataflowWorkers workers) {
    this.client = client;
    this.waiter = waiter;
    this.lists = lists;
    this.workers = workers;
  }

  static Stopped timeout(long timeoutNanos, long blockerId) {
    return new Stopped(
        Stopped.Reason.LOCK_TIMEOUT,
        "no turn after "
            + timeoutNanos / 1_000_000
            + " ms (lock_timeout_ms): transaction "
            + blockerId
            + " is ahead");
  }

  @Override
  public Store store() {
    return client.store();
  }

  @Override
  public Transaction begin(boolean readOnly) {
    return inTurn(client.begin(readOnly));
  }

  @Override
  public Transaction beginUncounted() {
    return client.beginUncounted();
  }

  @Override
  public Transaction retry() {
    return inTurn(client.retry());
  }

  @Override
  public boolean takesPrograms() {
    return true;
  }

  @Override
  public @Nullable Object[] run(Program program, @Nullable Object[] variables) {
    Transaction transaction = client.begin(false);
    ProgramRun run;
    try {
      run = new ProgramRun(program, variables.clone(), transaction, client, lists, workers);
    } catch (RuntimeException | Error e) {
      transaction.rollback();
      throw e;
    }
    try {
      lists.place(run.ticket);
      workers.watchOver();
      run.driveAsCaller();
      if (!run.ended) {
        await(run);
      }
    } catch (RuntimeException | Error e) {
      run.stop(e);
    }
    try {
      return run.result();
    } catch (ProgramRun.Unclaimed e) {
      return program.runIn(retry(), client::checkStopped, variables);
    }
  }

  @Override
  public void setLockTimeout(long nanos) {
    client.setLockTimeout(nanos);
  }

  @Override
  public void setContender(@Nullable Contender contender) {
    client.setContender(contender);
  }

  @Override
  public void startStatement(String text, long statementTimeoutNanos) {
    client.startStatement(text, statementTimeoutNanos);
  }

  @Override
  public void cancel() {
    client.cancel();
  }

  @Override
  public void checkStopped() {
    client.checkStopped();
  }

  private Transaction inTurn(Transaction transaction) {
    try {
      return transaction.isReadOnly()
          ? transaction
          : new InteractiveTransaction(transaction, lists, waiter);
    } catch (RuntimeException | Error e) {
      transaction.rollback();
      throw e;
    }
  }

  /** Waits for the workers, and now and then makes sure that they are getting on. */
  private void await(ProgramRun run) {
    long timeoutNanos = waiter.timeoutNanos();
    waiter.beginWait(() -> run.ticket.blockerId, "an instruction list");
    try {
      int progress = run.progress;
      long progressAtNanos = System.nanoTime();
      while (true) {
        waiter.await(
            run.caller(), () -> run.ended, Math.min(ProgramRun.PATIENCE_NANOS, timeoutNanos));
        if (run.ended) {
          return;
        }
        workers.rescueStalled();
        run.drive();
        if (!run.blocked || run.progress != progress) {
          progress = run.progress;
          progressAtNanos = System.nanoTime();
        } else if (System.nanoTime() - progressAtNanos >= timeoutNanos) {
          throw timeout(timeoutNanos, run.ticket.blockerId);
        }
      }
    } finally {
      waiter.endWait();
    }
  }
}
