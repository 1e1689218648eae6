package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Contender;
import org.weftdb.cc.spi.Participant;
import org.weftdb.storage.jit.OutOfLine;

/**
 * A transaction's state in the store. What is not volatile belongs to its thread while it is open,
 * and afterwards to whoever retires it.
 */
final class Txn {
  final Session session;
  final Participant participant;
  final Participant.Mode mode;
  final @Nullable Contender contender;

  /** The id of the first attempt at the same work. The lower, the stronger in a conflict. */
  final long age;

  /** The time at which it finished, or zero. Set under the latch. */
  volatile long finishedAt;

  /** Why it must abort, which any holder of the latch can decide. Its locks are void from then. */
  volatile @Nullable Conflict conflict;

  final List<Access> accesses = new ArrayList<>(4);
  final List<Scans> scans = new ArrayList<>(0);

  /** The keyspaces that it made, to free unless it commits, and dropped, to free if it does. */
  final List<Space> created = new ArrayList<>(0);

  final List<Space> dropped = new ArrayList<>(0);

  /** How many keys it committed a write to, and how many of those writes became versions. */
  int writeCount;

  int versionCount;

  /** The time of the last commit that must be durable before this one returns. */
  long dependsOnTime;

  /** The time of the last commit that had been logged when it began. */
  long lastCommitSeen;

  /** Whether it began after the log failed. It is then a snapshot, and no protocol knows it. */
  boolean afterFailure;

  /** Whether the statistics leave it out. */
  boolean uncounted;

  /** Guarded by the latch: what it waits for, and its neighbours among the open transactions. */
  @Nullable Wait waiting;

  @Nullable Txn older;
  @Nullable Txn younger;

  /** The next in a list of transactions to retire. */
  @Nullable Txn nextToRetire;

  Txn(Session session, Participant participant, long age) {
    this.session = session;
    this.participant = participant;
    this.mode = participant.mode();
    this.age = age;
    this.contender = session.contender;
  }

  /** Returns an empty twin, to hold a part of what this one has left behind. */
  Txn shell() {
    return new Txn(session, participant, age);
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
  boolean yieldsTo(Txn other) {
    return (contender == null || other.contender == null)
        ? other.age < age
        : contender.yieldsTo(other.contender);
  }

  boolean holdsLocks() {
    return finishedAt == 0 && conflict == null;
  }

  /** Returns its entry among the scans of {@code space}, which is made on first use. */
  @OutOfLine
  Scans scansOf(Space space) {
    for (int i = scans.size() - 1; i >= 0; i--) {
      if (scans.get(i).space == space) {
        return scans.get(i);
      }
    }
    Scans entry = new Scans(this, space);
    scans.add(entry);
    space.addScans(entry);
    return entry;
  }
}
