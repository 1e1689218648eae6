package org.weftdb.cc.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.storage.jit.OutOfLine;

/**
 * The transactions that have finished and not retired. Guarded by the latch, but for the two times.
 *
 * <p>One transaction that stays open could keep all later ones here, so past a size two things are
 * let go. The protocol seals the order, after which no commit can depend on what has been read. And
 * versions that only snapshots hold back are merged where no snapshot lies between them.
 */
final class Backlog {
  private static final int TRANSACTION_BYTES = 400;
  private static final int ACCESS_BYTES = 120;

  /** Every transaction that finished by this time has settled. */
  volatile long settledThrough;

  /** As {@link #settledThrough}, and is durable, and no open snapshot is older. */
  volatile long foldableThrough;

  private final Protocol<Participant> protocol;
  private final long mostBytes;

  /** Each in the order of finishing: sealed writers, then all others, that have not settled. */
  private final Deque<Txn> sealed = new ArrayDeque<>();

  private final Deque<Txn> unsealed = new ArrayDeque<>();
  private long unsealedBytes;

  /** Writers that have settled, and wait for the disk or for a snapshot to end. */
  private final Deque<Txn> unfoldable = new ArrayDeque<>();

  private long unfoldableBytes;
  private long mergeAtBytes;
  private @Nullable Txn retiring;

  Backlog(Protocol<Participant> protocol, long mostBytes) {
    this.protocol = protocol;
    this.mostBytes = mostBytes;
    this.mergeAtBytes = mostBytes / 8;
  }

  int unsettled() {
    return sealed.size() + unsealed.size();
  }

  long size() {
    return (long) unsettled() + unfoldable.size();
  }

  void add(Txn txn) {
    unsealed.add(txn);
    unsealedBytes += sizeOf(txn);
  }

  /**
   * Settles what can be, and returns the transactions to retire.
   *
   * @param limit the time after which no version may be folded
   */
  @OutOfLine
  @Nullable Txn settle(long limit) {
    long settled = settledThrough;
    while (true) {
      Deque<Txn> queue = sealed.isEmpty() ? unsealed : sealed;
      if (queue.isEmpty() || !protocol.settle(queue.getFirst().participant)) {
        break;
      }
      Txn txn = queue.removeFirst();
      unsealedBytes -= queue == unsealed ? sizeOf(txn) : 0;
      settled = txn.finishedAt;
      if (txn.writeCount > 0 && settled > limit) {
        unfoldable.add(txn);
        unfoldableBytes += sizeOf(txn);
      } else {
        retire(txn);
      }
    }
    while (!unfoldable.isEmpty() && unfoldable.getFirst().finishedAt <= limit) {
      unfoldableBytes -= sizeOf(unfoldable.getFirst());
      retire(unfoldable.removeFirst());
    }
    if (settled != settledThrough) {
      settledThrough = settled;
    }
    if (Math.min(settled, limit) != foldableThrough) {
      foldableThrough = Math.min(settled, limit);
    }
    if (unsealedBytes > mostBytes && protocol.seal()) {
      forgetReads();
    }
    return takeRetiring();
  }

  boolean wantsMerging() {
    if (unfoldable.isEmpty()) {
      mergeAtBytes = mostBytes / 8;
    }
    return unfoldableBytes > mergeAtBytes;
  }

  /**
   * Replaces the durable writers that snapshots hold back by one stand-in, which has an access to
   * each of their cells, and merges their versions.
   *
   * @param snapshotTimes those of the open snapshots, in order
   * @return the writers' other accesses, to retire
   */
  @Nullable Txn merge(long durableThrough, long[] snapshotTimes) {
    Txn standIn = null;
    Set<Cell> cells = new HashSet<>();
    while (!unfoldable.isEmpty() && unfoldable.getFirst().finishedAt <= durableThrough) {
      Txn txn = unfoldable.removeFirst();
      unfoldableBytes -= sizeOf(txn);
      standIn = standIn == null ? txn.shell() : standIn;
      standIn.finishedAt = txn.finishedAt;
      standIn.writeCount = 1;
      standIn.dropped.addAll(txn.dropped);
      txn.dropped.clear();
      standIn.versionCount += txn.versionCount;
      txn.versionCount = 0;
      move(txn, standIn, access -> access.written != 0 && cells.add(access.cell));
      retire(txn);
    }
    if (standIn != null) {
      for (Cell cell : cells) {
        synchronized (cell) {
          int merged = cell.merge(standIn.finishedAt, snapshotTimes);
          standIn.versionCount -= merged;
          Objects.requireNonNull(retiring).versionCount += merged;
        }
      }
      unfoldable.addFirst(standIn);
      unfoldableBytes += sizeOf(standIn);
    }
    mergeAtBytes = Math.max(mostBytes / 8, 2 * unfoldableBytes);
    return takeRetiring();
  }

  private void forgetReads() {
    for (Txn txn : unsealed) {
      if (txn.writeCount == 0) {
        retire(txn);
      } else {
        Txn reads = txn.shell();
        move(txn, reads, access -> access.written == 0);
        reads.scans.addAll(txn.scans);
        txn.scans.clear();
        retire(reads);
        sealed.add(txn);
      }
    }
    unsealed.clear();
    unsealedBytes = 0;
  }

  private static void move(Txn from, Txn to, Predicate<Access> moves) {
    from.accesses.removeIf(access -> moves.test(access) && to.accesses.add(access));
  }

  private @Nullable Txn takeRetiring() {
    Txn first = retiring;
    retiring = null;
    return first;
  }

  private void retire(Txn txn) {
    txn.nextToRetire = retiring;
    retiring = txn;
  }

  private static long sizeOf(Txn txn) {
    return TRANSACTION_BYTES + (long) ACCESS_BYTES * txn.accesses.size();
  }
}
