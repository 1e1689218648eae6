package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Contender;
import org.weftdb.cc.spi.Participant;

/**
 * A transaction's state in the store. What is not volatile belongs to its thread while it is open,
 * and afterwards to whoever retires it.
 */
final class TransactionState {
  private static final int KEY_BYTES = 32;

  final StoreClient client;
  final Participant participant;
  final Participant.Mode mode;
  final @Nullable Contender contender;

  /** The id of the first attempt at the same work. The lower, the stronger in a conflict. */
  final long age;

  /** The time at which it finished, or zero. Set under the latch. */
  volatile long finishedAt;

  /** Why it must abort, which any holder of the latch can decide. Its locks are void from then. */
  volatile @Nullable Conflict conflict;

  final List<KeyAccess> accesses = new ArrayList<>(4);
  final List<RangeReads> rangeReads = new ArrayList<>(0);

  /** The keyspaces that it made, to free unless it commits, and dropped, to free if it does. */
  final List<StoredKeyspace> created = new ArrayList<>(0);

  final List<StoredKeyspace> dropped = new ArrayList<>(0);

  /** How many keys it committed a write to, and how many of those writes became versions. */
  int writeCount;

  int versionCount;

  /** Whether it has committed, or will whatever happens. */
  boolean committed;

  /** Whether its thread has handed it over, which one that the store has ended still awaits. */
  boolean ended;

  /** Whether it has used a counter. */
  boolean drew;

  /** Roughly the heap that it keeps until it retires: of the cells it found idle, of its writes. */
  long pinnedBytes;

  long writtenBytes;

  /** The same for its ranges, and for the text of its long statements. */
  long rangeBytes;

  long textBytes;

  /** The time of the last commit that must be durable before this one returns. */
  long dependsOnTime;

  /** The time of the last commit that had been logged when it began, and the log's state then. */
  long lastCommitSeen;

  CommitLog.@Nullable Epoch epoch;

  /** Whether the statistics leave it out. */
  boolean uncounted;

  // The rest is guarded by the latch.

  /** The time at which it began. */
  long beganAt;

  /** Whether it began under another instance of the protocol than the present one. */
  boolean orphaned;

  /** Whether it has read something that another has since overwritten. */
  boolean overtaken;

  /** What it waits for, and the requests to look at again when it is out of their way. */
  @Nullable LockRequest waiting;

  @Nullable LockRequest firstWatcher;
  @Nullable LockRequest lastWatcher;

  /** Its neighbours among the open transactions. */
  @Nullable TransactionState older;

  @Nullable TransactionState younger;

  /** Once it has finished: the next in its queue of the backlog, or in a list to retire. */
  @Nullable TransactionState next;

  /** What that queue counts for it. */
  long queuedBytes;

  TransactionState(StoreClient client, Participant participant, long age) {
    this.client = client;
    this.participant = participant;
    this.mode = participant.mode();
    this.age = age;
    this.contender = client.contender;
  }

  /** Returns an empty twin, to hold a part of what this one has left behind. */
  TransactionState shell() {
    return new TransactionState(client, participant, age);
  }

  long id() {
    return participant.id();
  }

  boolean isSnapshot() {
    return mode == Participant.Mode.SNAPSHOT;
  }

  boolean registersReads() {
    return mode != Participant.Mode.SNAPSHOT && mode != Participant.Mode.ISOLATED;
  }

  boolean isLocking() {
    return mode == Participant.Mode.LOCKING;
  }

  boolean takesIntents() {
    return mode == Participant.Mode.WRITE_INTENTS || isLocking();
  }

  void dependOn(long time) {
    dependsOnTime = Math.max(dependsOnTime, time);
  }

  /** Whether it is the one to abort, where it or {@code other} must. */
  boolean yieldsTo(TransactionState other) {
    return (contender == null || other.contender == null)
        ? other.age < age
        : contender.yieldsTo(other.contender);
  }

  /** Returns roughly the heap that the keys of some keyspaces take. */
  static long keyBytes(List<StoredKeyspace> keyspaces) {
    long bytes = 0;
    for (int i = 0; i < keyspaces.size(); i++) {
      bytes += KEY_BYTES * keyspaces.get(i).estimatedSize();
    }
    return bytes;
  }

  /** Lets go of the writes of one that will not commit. Only its own thread may. */
  void dropWrites() {
    for (int i = 0; i < accesses.size(); i++) {
      accesses.get(i).undo();
    }
    pinnedBytes += keyBytes(created);
  }

  boolean holdsLocks() {
    return finishedAt == 0 && conflict == null;
  }

  /** Returns its entry among the scans of {@code keyspace}, which is made on first use. */
  RangeReads rangeReadsOf(StoredKeyspace keyspace) {
    for (int i = rangeReads.size() - 1; i >= 0; i--) {
      if (rangeReads.get(i).keyspace == keyspace) {
        return rangeReads.get(i);
      }
    }
    RangeReads entry = new RangeReads(this, keyspace);
    rangeReads.add(entry);
    keyspace.addRangeReads(entry);
    return entry;
  }
}
