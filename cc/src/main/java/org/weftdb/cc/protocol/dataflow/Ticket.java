package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Parking;

/** A transaction's place in the order, and its entries on the lists. */
final class Ticket {
  final long transactionId;

  /** Null for an interactive transaction, which claims everything. */
  final @Nullable ProgramRun run;

  final ClaimEntry own = new ClaimEntry(this);
  final List<ClaimEntry> entries = new ArrayList<>();

  /** How to wake an interactive one when it has become the oldest. */
  @Nullable Parking parking;

  /** Whether it is on the lists. Guarded by them. */
  boolean placed;

  /** Whether every earlier transaction has ended. */
  volatile boolean oldest;

  /** Whether every earlier interactive transaction has. */
  volatile boolean admitted;

  /** The transaction that it last had to wait for. */
  volatile long blockerId;

  Ticket(long transactionId, @Nullable ProgramRun run) {
    this.transactionId = transactionId;
    this.run = run;
  }
}
