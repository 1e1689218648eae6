package org.weftdb.cc.mvcc;

import org.jspecify.annotations.Nullable;

/**
 * Finished transactions in a row, linked through themselves, so that it never needs memory. No
 * method calls another, so a stack overflow cannot leave one in no queue.
 */
@Latched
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

  /** Moves {@code txn}, which is the first, to the end of another queue. */
  void moveFirst(TransactionState txn, TransactionQueue to, long sizeBytes) {
    first = txn.next;
    last = first == null ? null : last;
    bytes -= txn.queuedBytes;
    size--;
    txn.next = null;
    if (to.last == null) {
      to.first = txn;
    } else {
      to.last.next = txn;
    }
    to.last = txn;
    txn.queuedBytes = sizeBytes;
    to.bytes += sizeBytes;
    to.size++;
  }

  /** Moves {@code txn}, which is the first, to the head of a list, and returns that list. */
  TransactionState moveFirst(TransactionState txn, @Nullable TransactionState list) {
    first = txn.next;
    last = first == null ? null : last;
    bytes -= txn.queuedBytes;
    size--;
    txn.next = list;
    return txn;
  }
}
