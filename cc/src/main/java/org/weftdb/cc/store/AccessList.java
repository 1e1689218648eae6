package org.weftdb.cc.store;

import org.jspecify.annotations.Nullable;

/**
 * Who has used something: one entry for each transaction that has not retired. Guarded by its own
 * monitor.
 *
 * <p>Entries of finished transactions move to a second list when they are next passed, so the first
 * stays as short as the number of open transactions however long settling is held up.
 */
class AccessList<E extends AccessList.Entry<E>> {
  /** How many open entries to pass in search of finished ones. A crowd must cost nobody more. */
  static final int NEAR = 8;

  /** Entries of open transactions, and of some that have finished since. */
  @Nullable E open;

  @Nullable E finished;

  /** One transaction's use. */
  static class Entry<E extends Entry<E>> {
    final TransactionState txn;
    @Nullable E next;
    @Nullable E previous;

    /** In the finished list, the last time that this or a following entry finished; else zero. */
    long latest;

    Entry(TransactionState txn) {
      this.txn = txn;
    }
  }

  final boolean isUnused() {
    return open == null && finished == null;
  }

  /**
   * Returns the entry of an open transaction, or null. Having passed {@code most} other open ones
   * it gives up, and returns the entry that it has come to.
   */
  final @Nullable E seek(TransactionState txn, int most) {
    E entry = open;
    for (int passed = 0; entry != null && entry.txn != txn && passed < most; ) {
      E next = entry.next;
      long time = entry.txn.finishedAt;
      if (time != 0) {
        remove(entry);
        entry.latest = finished == null ? time : Math.max(time, finished.latest);
        finished = push(entry, finished);
      } else {
        passed++;
      }
      entry = next;
    }
    return entry;
  }

  final void add(E entry) {
    open = push(entry, open);
  }

  /** Removes an entry, unless that has been done. */
  final void remove(E entry) {
    if (entry.previous == null && entry != open && entry != finished) {
      return;
    }
    if (entry.next != null) {
      entry.next.previous = entry.previous;
    }
    if (entry.previous != null) {
      entry.previous.next = entry.next;
    } else if (entry.latest == 0) {
      open = entry.next;
    } else {
      finished = entry.next;
    }
    entry.next = null;
    entry.previous = null;
  }

  /** Returns the first entry of another transaction that had not finished by {@code horizon}. */
  final @Nullable E firstRival(TransactionState txn, long horizon) {
    E entry = rivalFrom(open, txn, horizon);
    return entry != null ? entry : rivalFrom(finished, txn, horizon);
  }

  /** Returns the entry that comes after one from {@link #firstRival}. */
  final @Nullable E nextRival(E after, TransactionState txn, long horizon) {
    E entry = rivalFrom(after.next, txn, horizon);
    return entry != null || after.latest != 0 ? entry : rivalFrom(finished, txn, horizon);
  }

  private @Nullable E rivalFrom(@Nullable E first, TransactionState txn, long horizon) {
    for (E entry = first; entry != null; entry = entry.next) {
      if (entry.latest != 0 && entry.latest <= horizon) {
        return null;
      }
      long time = entry.txn.finishedAt;
      if (entry.txn != txn && (time == 0 || time > horizon)) {
        return entry;
      }
    }
    return null;
  }

  private E push(E entry, @Nullable E head) {
    entry.next = head;
    if (head != null) {
      head.previous = entry;
    }
    return entry;
  }
}
