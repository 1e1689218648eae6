package org.weftdb.cc.protocol.dataflow;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Waiter;

/** An interactive transaction, which waits at its first call until all earlier ones have ended. */
final class InteractiveTransaction extends InterceptedTransaction {
  private final ClaimLists lists;
  private final Waiter waiter;
  private @Nullable Ticket ticket;
  private boolean over;

  InteractiveTransaction(Transaction real, ClaimLists lists, Waiter waiter) {
    super(real, new Object());
    this.lists = lists;
    this.waiter = waiter;
  }

  /** Waits outside the monitor, which would pin a virtual thread. */
  @Override
  void prepare() {
    if (ticket != null || over) {
      return;
    }
    Ticket placed = new Ticket(id(), null);
    placed.parking = Parking.current();
    lists.place(placed);
    try {
      if (!placed.oldest) {
        await(placed, placed.parking);
      }
      ticket = placed;
    } finally {
      if (ticket == null) {
        lists.remove(placed);
      }
    }
  }

  @Override
  void admit() {}

  @Override
  void admit(@Nullable Keyspace keyspace, byte[] keys, long reads, long writes) {}

  @Override
  public int savepoint() {
    return real.savepoint();
  }

  @Override
  public void rollbackTo(int savepoint) {
    real.rollbackTo(savepoint);
  }

  @Override
  public Runnable commitWithoutWaiting() {
    try {
      return real.commitWithoutWaiting();
    } finally {
      leave();
    }
  }

  @Override
  public void rollback() {
    real.rollback();
    leave();
  }

  private void await(Ticket placed, Parking parking) {
    waiter.beginWait(() -> lists.ahead(placed), "its turn on the whole database");
    try {
      waiter.await(parking, () -> placed.oldest, waiter.timeoutNanos());
    } finally {
      waiter.endWait();
    }
    if (!placed.oldest) {
      throw QueueingClient.timeout(waiter.timeoutNanos(), lists.ahead(placed));
    }
  }

  private void leave() {
    over = true;
    Ticket held = ticket;
    if (held != null) {
      lists.remove(held);
      ticket = null;
    }
  }
}
