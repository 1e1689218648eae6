package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import org.jspecify.annotations.Nullable;

/**
 * Who has used something: one entry for each transaction that has not retired.
 *
 * <p>Entries of finished transactions move to a second list when they are next passed, so the first
 * stays as short as the number of open transactions however long settling is held up.
 *
 * <p>This is an interface so that a key can hold the two heads in its own fields. Each change sets
 * the head first, so that a stack overflow in that call leaves the list as it was.
 */
public interface AccessList<E extends AccessList.Entry<E>> {
  /** How many open entries to pass in search of finished ones. A crowd must cost nobody more. */
  int NEAR = 8;

  /** Returns the entries of open transactions, and of some that have finished since. */
  @GuardedBy("this")
  @Nullable E open();

  /** Returns the other entries. */
  @GuardedBy("this")
  @Nullable E finished();

  /** Is for this interface's own methods. */
  @GuardedBy("this")
  void setOpen(@Nullable E first);

  /** Is for this interface's own methods. */
  @GuardedBy("this")
  void setFinished(@Nullable E first);

  /** One transaction's use. Its links are guarded by its list. */
  abstract class Entry<E extends Entry<E>> {
    public final TransactionState txn;
    @Nullable E next;
    @Nullable E previous;

    /** In the finished list, the last time that this or a following entry finished; else zero. */
    long latest;

    Entry(TransactionState txn) {
      this.txn = txn;
    }

    /** Returns the next in its list. */
    public final @Nullable E next() {
      return next;
    }
  }

  /** Whether there is no entry. */
  @GuardedBy("this")
  default boolean isUnused() {
    return open() == null && finished() == null;
  }

  /**
   * Returns the entry of an open transaction, or null. Having passed {@code most} other open ones
   * it gives up, and returns the entry that it has come to.
   */
  @GuardedBy("this")
  default @Nullable E seek(TransactionState txn, int most) {
    E entry = open();
    for (int passed = 0; entry != null && entry.txn != txn && passed < most; ) {
      E next = entry.next;
      long time = entry.txn.finishedAt;
      if (time != 0) {
        remove(entry);
        E head = finished();
        setFinished(entry);
        entry.latest = head == null ? time : Math.max(time, head.latest);
        entry.next = head;
        if (head != null) {
          head.previous = entry;
        }
      } else {
        passed++;
      }
      entry = next;
    }
    return entry;
  }

  /** Adds the entry of an open transaction. */
  @GuardedBy("this")
  default void add(E entry) {
    E head = open();
    setOpen(entry);
    entry.next = head;
    if (head != null) {
      head.previous = entry;
    }
  }

  /** Removes an entry, unless that has been done. */
  @GuardedBy("this")
  default void remove(E entry) {
    if (entry.previous != null) {
      entry.previous.next = entry.next;
    } else if (entry == open()) {
      setOpen(entry.next);
    } else if (entry == finished()) {
      setFinished(entry.next);
    } else {
      return;
    }
    if (entry.next != null) {
      entry.next.previous = entry.previous;
    }
    entry.next = null;
    entry.previous = null;
  }

  /** Returns the first entry of another transaction that had not finished by {@code horizon}. */
  @GuardedBy("this")
  default @Nullable E firstRival(TransactionState txn, long horizon) {
    E entry = rivalFrom(open(), txn, horizon);
    return entry != null ? entry : rivalFrom(finished(), txn, horizon);
  }

  /** Returns the entry that comes after one from {@link #firstRival}. */
  @GuardedBy("this")
  default @Nullable E nextRival(E after, TransactionState txn, long horizon) {
    E entry = rivalFrom(after.next, txn, horizon);
    return entry != null || after.latest != 0 ? entry : rivalFrom(finished(), txn, horizon);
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
}
