package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/** Finished transactions in a row, linked through themselves, so that it never needs memory. */
final class TransactionQueue {
  @Nullable TransactionState first;
  int size;

  /** The sum of what each was added with. */
  long bytes;

  private @Nullable TransactionState last;

  void add(TransactionState txn, long sizeBytes) {
    if (last == null) {
      first = txn;
    } else {
      last.next = txn;
    }
    last = txn;
    txn.queuedBytes = sizeBytes;
    bytes += sizeBytes;
    size++;
  }

  void addFirst(TransactionState txn, long sizeBytes) {
    txn.next = first;
    first = txn;
    last = last == null ? txn : last;
    txn.queuedBytes = sizeBytes;
    bytes += sizeBytes;
    size++;
  }

  /** Removes {@code txn}, which is the first. */
  void removeFirst(TransactionState txn) {
    first = txn.next;
    last = first == null ? null : last;
    txn.next = null;
    bytes -= txn.queuedBytes;
    size--;
  }
}
