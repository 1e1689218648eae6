package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Place;

/** A request for a lock that could not be given at once. Guarded by the latch. */
final class Wait {
  final Access access;
  final Txn txn;
  final Lock lock;
  final long columns;
  final String statement;
  final Parking parking = Parking.current();

  /** Whether it goes ahead of earlier requests, because one of those waits for its transaction. */
  boolean jumpsQueue;

  /** Its neighbours in its cell's queue. */
  @Nullable Wait earlier;

  @Nullable Wait later;

  /** Whether its access is out of the cell's ledger, where it would only be in everyone's way. */
  boolean unlisted;

  /** One of those in its way, and the other requests that watch the same one. */
  @Nullable Txn watched;

  @Nullable Wait previousWatcher;
  @Nullable Wait nextWatcher;

  volatile boolean granted;

  Wait(Access access, Lock lock, long columns) {
    this.access = access;
    this.txn = access.txn;
    this.lock = lock;
    this.columns = columns;
    this.statement = txn.session.statement;
  }

  Place place() {
    return access.cell.place(columns);
  }

  /** Returns those that hold something in its way. */
  List<Lock.Blocker> holders() {
    List<Lock.Blocker> holders = new ArrayList<>(2);
    synchronized (access.cell) {
      lock.isDenied(txn, access.cell, columns, holders);
    }
    return holders;
  }

  /** Returns the nearest request before {@code from} that it may not pass, or null. */
  @Nullable Wait ahead(Wait from) {
    Wait other = from.txn.waiting == from ? from.earlier : access.cell.lastWait;
    while (other != null && !jumpsQueue && !other.excludes(this)) {
      other = other.earlier;
    }
    return jumpsQueue ? null : other;
  }

  /**
   * Adds the requests ahead of it that are in its way, as far as the first that itself waits for
   * all the others.
   */
  List<Lock.Blocker> withRequestsAhead(List<Lock.Blocker> blockers) {
    for (Wait other = ahead(this); other != null; other = ahead(other)) {
      blockers.add(new Lock.Blocker(other.txn, other.statement));
      if (other.lock == Lock.INTENT && !other.jumpsQueue && (columns & ~other.columns) == 0) {
        break;
      }
    }
    return blockers;
  }

  List<Lock.Blocker> blockers() {
    return withRequestsAhead(holders());
  }

  /** Whether the holders in the way of the two are the same, but for themselves. */
  boolean isLike(Wait other) {
    return access.cell == other.access.cell
        && lock == other.lock
        && columns == other.columns
        && txn.isLocking() == other.txn.isLocking();
  }

  /** Whether the two requests could not both be granted. */
  private boolean excludes(Wait other) {
    return (columns & other.columns) != 0 && (lock == Lock.INTENT || other.lock == Lock.INTENT);
  }

  String describe(Lock.Blocker blocker) {
    return Dependency.Use.describe(txn.id(), statement)
        + " needs "
        + place()
        + ", where it meets "
        + Dependency.Use.describe(blocker.txn().id(), blocker.statement());
  }
}
