package org.weftdb.cc.store;

import org.weftdb.cc.Store;
import org.weftdb.cc.commit.OrderInvariants;
import org.weftdb.cc.commit.Sequencer;
import org.weftdb.cc.lock.LockInvariants;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.VersionInvariants;

/** Checks the invariants that each layer of the store opens with. */
public final class StoreInvariants {
  private StoreInvariants() {}

  /**
   * Checks a store whose clients are all between calls, or parked for a lock. A failure is an
   * AssertionError. A store of another kind passes.
   */
  public static void check(Store store) {
    if (!(store instanceof LocalStore local)) {
      return;
    }
    Sequencer sequencer = local.layers.sequencer;
    boolean empty = !OrderInvariants.check(sequencer);
    sequencer.latch.lock();
    try {
      for (KeyState state : VersionInvariants.residentKeys(local.layers.keyspaces)) {
        VersionInvariants.check(state, empty);
        LockInvariants.check(state);
      }
    } finally {
      sequencer.latch.unlock();
    }
  }
}
