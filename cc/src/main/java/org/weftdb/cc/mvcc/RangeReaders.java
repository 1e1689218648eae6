package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import org.jspecify.annotations.Nullable;

/** The transactions that have scanned one keyspace. */
public final class RangeReaders implements AccessList<RangeReads> {
  @GuardedBy("this")
  private @Nullable RangeReads open;

  @GuardedBy("this")
  private @Nullable RangeReads finished;

  /** Set under the monitor. */
  private volatile boolean any;

  /** Whether there is one. A committer asks this without the monitor. */
  public boolean hasAny() {
    return any;
  }

  @Override
  @GuardedBy("this")
  public @Nullable RangeReads open() {
    return open;
  }

  @Override
  @GuardedBy("this")
  public @Nullable RangeReads finished() {
    return finished;
  }

  @Override
  @GuardedBy("this")
  public void setOpen(@Nullable RangeReads first) {
    open = first;
  }

  @Override
  @GuardedBy("this")
  public void setFinished(@Nullable RangeReads first) {
    finished = first;
  }

  synchronized void register(RangeReads entry) {
    // Looking for it moves the finished entries aside.
    if (seek(entry.txn, NEAR) != entry) {
      add(entry);
    }
    any = true;
  }

  synchronized void forget(RangeReads entry) {
    remove(entry);
    if (isUnused()) {
      any = false;
    }
  }
}
