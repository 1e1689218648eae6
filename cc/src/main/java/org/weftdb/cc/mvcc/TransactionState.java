package org.weftdb.cc.mvcc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Contender;
import org.weftdb.cc.spi.Participant;

/**
 * A transaction's state in the store. What is neither volatile nor marked belongs to its thread
 * while it is open, and afterwards to whoever retires it.
 */
public final class TransactionState {
  private static final int KEY_BYTES = 32;

  public final ClientState client;
  public final Participant participant;
  final Participant.Mode mode;
  public final @Nullable Contender contender;

  /** The id of the first attempt at the same work. The lower, the stronger in a conflict. */
  public final long age;

  /** The time at which it finished, or zero. Set under the latch. */
  public volatile long finishedAt;

  /** Why it must abort, which any holder of the latch can decide. Its locks are void from then. */
  public volatile @Nullable Conflict conflict;

  public final List<KeyAccess> accesses = new ArrayList<>(4);
  public final List<RangeReads> rangeReads = new ArrayList<>(0);

  /** The keyspaces that it made, to free unless it commits, and dropped, to free if it does. */
  public final List<StoredKeyspace> created = new ArrayList<>(0);

  public final List<StoredKeyspace> dropped = new ArrayList<>(0);

  /** How many keys it committed a write to, and how many of those writes became versions. */
  public int writeCount;

  public int versionCount;

  /** Whether it has committed, or will whatever happens. */
  public boolean committed;

  /** Whether its thread has handed it over, which one that the store has ended still awaits. */
  public boolean ended;

  /** Whether it has used a counter. */
  public boolean drew;

  /** Roughly the heap that it keeps until it retires: of the keys it found idle, of its writes. */
  public long pinnedBytes;

  public long writtenBytes;

  /** The same for its ranges, and for the text of its long statements. */
  long rangeBytes;

  public long textBytes;

  /** The time of the last commit that must be durable before this one returns. */
  public long dependsOnTime;

  /** The time of the last commit that had been logged when it began. */
  public long lastCommitSeen;

  /** The durable layer's note of the log's state then. */
  public @Nullable Object logEpoch;

  /** Whether the statistics leave it out. */
  public boolean uncounted;

  /** The time at which it began. */
  @Latched public long beganAt;

  /** Whether it began under another instance of the protocol than the present one. */
  @Latched public boolean orphaned;

  /** Whether it has read something that another has since overwritten. */
  @Latched public boolean overtaken;

  /** The lock layer's record of whom it waits for and who waits for it, once there is either. */
  @Latched public @Nullable Object lockOwner;

  /** Its neighbours among the open transactions. */
  @Latched @Nullable TransactionState older;

  @Latched public @Nullable TransactionState younger;

  /** The next in its queue, under the latch; and then in the list of whoever retires it. */
  public @Nullable TransactionState next;

  /** What that queue counts for it. */
  @Latched long queuedBytes;

  public TransactionState(ClientState client, Participant participant, long age) {
    this.client = client;
    this.participant = participant;
    this.mode = participant.mode();
    this.age = age;
    this.contender = client.contender;
  }

  /** Returns an empty twin, to hold a part of what this one has left behind. */
  public TransactionState shell() {
    return new TransactionState(client, participant, age);
  }

  public long id() {
    return participant.id();
  }

  public boolean isSnapshot() {
    return mode == Participant.Mode.SNAPSHOT;
  }

  public boolean registersReads() {
    return mode != Participant.Mode.SNAPSHOT && mode != Participant.Mode.ISOLATED;
  }

  public boolean isLocking() {
    return mode == Participant.Mode.LOCKING;
  }

  public boolean takesIntents() {
    return mode == Participant.Mode.WRITE_INTENTS || isLocking();
  }

  public void dependOn(long time) {
    dependsOnTime = Math.max(dependsOnTime, time);
  }

  /** Whether it is the one to abort, where it or {@code other} must. */
  public boolean yieldsTo(TransactionState other) {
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
  public void dropWrites() {
    for (int i = 0; i < accesses.size(); i++) {
      accesses.get(i).undo();
    }
    pinnedBytes += keyBytes(created);
  }

  public boolean holdsLocks() {
    return finishedAt == 0 && conflict == null;
  }

  /** Returns its entry among the scans of {@code keyspace}, which is made on first use. */
  public RangeReads rangeReadsOf(StoredKeyspace keyspace) {
    for (int i = rangeReads.size() - 1; i >= 0; i--) {
      if (rangeReads.get(i).keyspace == keyspace) {
        return rangeReads.get(i);
      }
    }
    RangeReads entry = new RangeReads(this, keyspace);
    rangeReads.add(entry);
    keyspace.rangeReaders.register(entry);
    return entry;
  }
}
