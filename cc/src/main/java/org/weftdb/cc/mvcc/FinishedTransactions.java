package org.weftdb.cc.mvcc;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;

/**
 * The transactions that have finished and not retired.
 *
 * <p>One transaction that stays open could keep all later ones here, so past a size two things are
 * let go. The protocol seals the order, after which no commit can depend on what has been read. And
 * versions that only snapshots hold back are merged where no snapshot lies between them. If it
 * still grows, it is {@linkplain #isOverfull overfull}, and that transaction has to end.
 */
@Latched
public final class FinishedTransactions {
  static final int VERSION_BYTES = 120;

  private static final int TRANSACTION_BYTES = 400;
  private static final int ACCESS_BYTES = 120;

  /** Every transaction that finished by this time has settled. */
  public volatile long settledThrough;

  /** As {@link #settledThrough}, and is durable, and no open snapshot is older. */
  public volatile long foldableThrough;

  private final long sealAtBytes;
  public final long mostBytes;

  /** Each in the order of finishing: sealed writers, then all others, that have not settled. */
  private final TransactionQueue sealed = new TransactionQueue();

  private final TransactionQueue unsealed = new TransactionQueue();

  /** What the unsealed take apart from their rows, which is what sealing is sure to bound. */
  private long bookkeepingBytes;

  /** Writers that have settled, and wait for the disk or for a snapshot to end. */
  private final TransactionQueue unfoldable = new TransactionQueue();

  private long mergeAtBytes;

  /** The largest that may still be here. One large commit is no reason to end those beside it. */
  private long largestBytes;

  private @Nullable TransactionState retiring;

  /**
   * Makes an empty one.
   *
   * @param sealAtBytes how much they may take before their reads are let go
   * @param mostBytes how much they may take before it is overfull
   */
  public FinishedTransactions(long sealAtBytes, long mostBytes) {
    this.sealAtBytes = sealAtBytes;
    this.mostBytes = mostBytes;
    this.mergeAtBytes = sealAtBytes / 8;
  }

  public int unsettled() {
    return sealed.size + unsealed.size;
  }

  public long size() {
    return (long) unsettled() + unfoldable.size;
  }

  /** Adds one that has just finished. If this throws, it has changed nothing. */
  public void add(TransactionState txn) {
    long bytes = sizeOf(txn);
    long largest = Math.max(bytes, Math.min(largestBytes, heldBytes()));
    long bookkeeping = bookkeepingOf(txn);
    unsealed.add(txn, bytes);
    largestBytes = largest;
    bookkeepingBytes += bookkeeping;
  }

  /**
   * Settles what can be.
   *
   * @param protocol null if no transaction can precede any that has finished
   * @param limit the time after which no version may be folded
   */
  public void settle(@Nullable Protocol<Participant> protocol, long limit) {
    long settled = settledThrough;
    while (true) {
      TransactionQueue queue = sealed.first == null ? unsealed : sealed;
      TransactionState txn = queue.first;
      if (txn == null || (protocol != null && !protocol.settle(txn.participant))) {
        break;
      }
      bookkeepingBytes -= queue == unsealed ? bookkeepingOf(txn) : 0;

      settled = Math.max(settled, txn.finishedAt);
      if (txn.writeCount > 0 && txn.finishedAt > limit) {
        queue.moveFirst(txn, unfoldable, txn.queuedBytes);
      } else {
        retiring = queue.moveFirst(txn, retiring);
      }
    }
    for (TransactionState txn = unfoldable.first;
        txn != null && txn.finishedAt <= limit;
        txn = unfoldable.first) {
      retiring = unfoldable.moveFirst(txn, retiring);
    }
    if (settled != settledThrough) {
      settledThrough = settled;
    }
    if (Math.min(settled, limit) != foldableThrough) {
      foldableThrough = Math.min(settled, limit);
    }
    if (protocol == null) {
      bookkeepingBytes = 0;
    } else if (bookkeepingBytes > sealAtBytes && protocol.seal()) {
      forgetReads();
    }
  }

  /** Takes back the commits after {@code time}, none of which has been folded or merged. */
  public void takeBackAfter(long time) {
    for (TransactionQueue queue : new TransactionQueue[] {unfoldable, sealed, unsealed}) {
      for (TransactionState txn = queue.first; txn != null; txn = txn.next) {
        if (txn.finishedAt > time && txn.writeCount > 0) {
          for (KeyAccess access : txn.accesses) {
            synchronized (access.state) {
              access.state.dropAfter(time);
            }
          }
          txn.dropped.clear();
          txn.writeCount = 0;
        }
      }
    }
  }

  public boolean wantsMerging() {
    if (unfoldable.first == null) {
      mergeAtBytes = sealAtBytes / 8;
    }
    return unfoldable.bytes > mergeAtBytes;
  }

  public boolean isOverfull() {
    return heldBytes() - largestBytes > mostBytes;
  }

  /** Whether it would soon be overfull again, so that merging has not done enough. */
  public boolean isNearlyFull() {
    return heldBytes() - largestBytes > mostBytes - mostBytes / 4;
  }

  /** Returns the open transaction that keeps most of it here, or null if the disk does. */
  public @Nullable TransactionState keeper(ActiveTransactions active) {
    TransactionState unsettled = sealed.first == null ? unsealed.first : sealed.first;
    if (unsettled != null && sealed.bytes + unsealed.bytes >= unfoldable.bytes) {
      return active.likelyToPrecede(unsettled.finishedAt);
    }
    TransactionState settled = unfoldable.first;
    return settled != null && active.oldestSnapshotTime() < settled.finishedAt
        ? active.oldestSnapshot
        : null;
  }

  /**
   * Replaces the durable writers that snapshots hold back by one stand-in, which has an access to
   * each of their keys, and merges their versions. Their other accesses retire.
   *
   * @param snapshotTimes those of the open snapshots, in order
   */
  public void merge(long durableThrough, long[] snapshotTimes) {
    TransactionState standIn = unfoldable.first;
    if (standIn != null && standIn.finishedAt <= durableThrough) {
      standIn = standIn.shell();
      standIn.writeCount = 1;
      try {
        merge(standIn, durableThrough, snapshotTimes);
      } finally {
        unfoldable.addFirst(standIn, sizeOf(standIn));
      }
    }
    mergeAtBytes = Math.max(sealAtBytes / 8, 2 * unfoldable.bytes);
  }

  /** Has a transaction that is in no queue retire. */
  public void retire(TransactionState txn) {
    txn.next = retiring;
    retiring = txn;
  }

  /** Returns the list of those that are to retire, which is the caller's from now on. */
  public @Nullable TransactionState takeRetiring() {
    TransactionState first = retiring;
    if (first != null) {
      retiring = null;
    }
    return first;
  }

  private void merge(TransactionState standIn, long durableThrough, long[] snapshotTimes) {
    Set<KeyState> states = new HashSet<>();
    for (TransactionState txn = unfoldable.first;
        txn != null && txn.finishedAt <= durableThrough;
        txn = unfoldable.first) {
      standIn.finishedAt = txn.finishedAt;
      standIn.dropped.addAll(txn.dropped);
      txn.dropped.clear();
      move(txn, standIn, access -> access.written != 0 && states.add(access.state));
      standIn.versionCount += txn.versionCount;
      txn.versionCount = 0;
      retiring = unfoldable.moveFirst(txn, retiring);
    }
    TransactionState writer = null;
    for (KeyAccess access : standIn.accesses) {
      synchronized (access.state) {
        int merged = access.state.merge(standIn.finishedAt, snapshotTimes);
        standIn.versionCount -= merged;
        Objects.requireNonNull(retiring).versionCount += merged;
        standIn.writtenBytes += (long) access.state.sizeBytes() + access.writtenBytes;
      }
      // An access keeps what is left of the transaction that made it.
      standIn.writtenBytes += access.txn == writer ? 0 : TRANSACTION_BYTES + access.txn.textBytes;
      writer = access.txn;
    }
    standIn.writtenBytes += (long) VERSION_BYTES * standIn.versionCount;
    standIn.writtenBytes += TransactionState.keyBytes(standIn.dropped);
  }

  private void forgetReads() {
    for (TransactionState txn = unsealed.first; txn != null; txn = unsealed.first) {
      if (txn.writeCount > 0) {
        TransactionState reads = txn.shell();
        retire(reads);
        move(txn, reads, access -> access.written == 0);
        reads.rangeReads.addAll(txn.rangeReads);
        txn.rangeReads.clear();
        txn.pinnedBytes = 0;
        txn.rangeBytes = 0;
        unsealed.moveFirst(txn, sealed, sizeOf(txn));
      } else {
        retiring = unsealed.moveFirst(txn, retiring);
      }
    }
    bookkeepingBytes = 0;
  }

  /** A failure may leave an access with both, and it then retires twice, which does no harm. */
  private static void move(TransactionState from, TransactionState to, Predicate<KeyAccess> moves) {
    from.accesses.removeIf(access -> moves.test(access) && to.accesses.add(access));
  }

  private long heldBytes() {
    return sealed.bytes + unsealed.bytes + unfoldable.bytes;
  }

  private static long sizeOf(TransactionState txn) {
    return bookkeepingOf(txn) + txn.pinnedBytes + txn.writtenBytes;
  }

  private static long bookkeepingOf(TransactionState txn) {
    return TRANSACTION_BYTES
        + (long) ACCESS_BYTES * txn.accesses.size()
        + txn.rangeBytes
        + txn.textBytes;
  }
}
