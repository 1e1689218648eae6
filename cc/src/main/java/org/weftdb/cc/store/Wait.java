package org.weftdb.cc.store;

import java.util.List;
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

  /** Who was in the way when that was last looked at. */
  List<Lock.Blocker> blockers = List.of();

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

  boolean isBlockedBy(Txn other) {
    for (Lock.Blocker blocker : blockers) {
      if (blocker.txn() == other) {
        return true;
      }
    }
    return false;
  }

  List<Long> blockerIds() {
    return blockers.stream().map(blocker -> blocker.txn().id()).distinct().toList();
  }

  /** Whether the two requests could not both be granted. */
  boolean excludes(Wait other) {
    return access.cell == other.access.cell
        && (columns & other.columns) != 0
        && (lock == Lock.INTENT || other.lock == Lock.INTENT);
  }

  String describe(Lock.Blocker blocker) {
    return Dependency.Use.describe(txn.id(), statement)
        + " needs "
        + place()
        + ", where it meets "
        + Dependency.Use.describe(blocker.txn().id(), blocker.statement());
  }
}
