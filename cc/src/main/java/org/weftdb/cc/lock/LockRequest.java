package org.weftdb.cc.lock;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Parking;
import org.weftdb.cc.spi.Place;

/** A request for a lock that could not be given at once. */
@Latched
public final class LockRequest {
  final KeyAccess access;
  public final TransactionState txn;
  final LockMode lock;
  final long columns;
  final String statement;
  public final Parking parking = Parking.current();

  /** Whether it goes ahead of earlier requests, because one of those waits for its transaction. */
  boolean jumpsQueue;

  /** Its neighbours in its key's queue. */
  @Nullable LockRequest earlier;

  @Nullable LockRequest later;

  /** Whether its access is out of the key's list, where it would only be in everyone's way. */
  boolean unlisted;

  /** One of those in its way, and the other requests that watch the same one. */
  @Nullable LockOwner watched;

  @Nullable LockRequest previousWatcher;
  @Nullable LockRequest nextWatcher;

  public volatile boolean granted;

  public LockRequest(KeyAccess access, LockMode lock, long columns) {
    this.access = access;
    this.txn = access.txn;
    this.lock = lock;
    this.columns = columns;
    this.statement = txn.client.statement;
  }

  /** Returns the end of the queue at a key. */
  static @Nullable LockRequest lastAt(KeyState state) {
    return (LockRequest) state.lockQueue;
  }

  public Place place() {
    return access.state.place(columns);
  }

  /** Returns those that hold something in its way. */
  List<LockMode.Blocker> holders() {
    List<LockMode.Blocker> holders = new ArrayList<>(2);
    KeyState state = access.state;
    synchronized (state) {
      lock.isDenied(txn, state, columns, holders);
    }
    return holders;
  }

  /** Returns the nearest request before {@code from} that it may not pass, or null. */
  @Nullable LockRequest ahead(LockRequest from) {
    LockRequest other = LockOwner.requestOf(from.txn) == from ? from.earlier : lastAt(access.state);
    while (other != null && !jumpsQueue && !other.excludes(this)) {
      other = other.earlier;
    }
    return jumpsQueue ? null : other;
  }

  /**
   * Adds the requests ahead of it that are in its way, as far as the first that itself waits for
   * all the others.
   */
  List<LockMode.Blocker> withRequestsAhead(List<LockMode.Blocker> blockers) {
    for (LockRequest other = ahead(this); other != null; other = ahead(other)) {
      blockers.add(new LockMode.Blocker(other.txn, other.statement));
      if (other.lock == LockMode.INTENT && !other.jumpsQueue && (columns & ~other.columns) == 0) {
        break;
      }
    }
    return blockers;
  }

  public List<LockMode.Blocker> blockers() {
    return withRequestsAhead(holders());
  }

  /** Whether the holders in the way of the two are the same, but for themselves. */
  boolean isLike(LockRequest other) {
    return access.state == other.access.state
        && lock == other.lock
        && columns == other.columns
        && txn.isLocking() == other.txn.isLocking();
  }

  /** Whether the two requests could not both be granted. */
  private boolean excludes(LockRequest other) {
    return (columns & other.columns) != 0
        && (lock == LockMode.INTENT || other.lock == LockMode.INTENT);
  }

  public String describe(LockMode.Blocker blocker) {
    return Dependency.Use.describe(txn.id(), statement)
        + " needs "
        + place()
        + ", where it meets "
        + Dependency.Use.describe(blocker.txn().id(), blocker.statement());
  }
}
