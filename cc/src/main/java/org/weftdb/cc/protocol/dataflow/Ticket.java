package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transaction's place in the order, and its entries on the lists. */
final class Ticket {
  final long transactionId;

  /** Null for an interactive transaction, which claims everything. */
  final @Nullable Run run;

  final Entry own = new Entry(this);
  final List<Entry> entries = new ArrayList<>();

  /** Whether every earlier transaction has ended. */
  volatile boolean oldest;

  /** Whether every earlier interactive transaction has. */
  volatile boolean admitted;

  /** The transaction that it last had to wait for. */
  volatile long blockerId;

  Ticket(long transactionId, @Nullable Run run) {
    this.transactionId = transactionId;
    this.run = run;
  }
}
