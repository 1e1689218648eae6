package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Refusal;

/** Chooses the committed versions that a read sees. */
final class VersionReader {
  private final Coordinator coordinator;

  VersionReader(Coordinator coordinator) {
    this.coordinator = coordinator;
  }

  /** Reads committed columns of a key, and registers the read. */
  @Nullable Object @Nullable [] read(KeyAccess access, long columns) {
    KeyState state = access.state;
    synchronized (state) {
      if (!state.changedSince(coordinator.horizon(access.txn), columns)) {
        access.noteRead(columns);
        noteSources(access.txn, state);
        return state.newest;
      }
    }
    return ask(access.txn, state, columns, access);
  }

  /** Reads committed columns for a snapshot, or of a key that a registered range covers. */
  @Nullable Object @Nullable [] readUnregistered(
      TransactionState txn, KeyState state, long columns) {
    if (!state.referenced) {
      state.referenced = true;
    }
    @Nullable Object[] row = state.plain;
    if (row != KeyState.IN_FLUX) {
      return row;
    }
    synchronized (state) {
      noteSources(txn, state);
      if (txn.isSnapshot()) {
        return state.asOf(txn.participant.horizon());
      }
      if (!state.changedSince(coordinator.horizon(txn), columns)) {
        return state.newest;
      }
    }
    return ask(txn, state, columns, null);
  }

  /** Returns the newest committed row, once any commit that is under way has ended. */
  @Nullable Object @Nullable [] peek(KeyState state) {
    @Nullable Object[] row = state.plain;
    if (row != KeyState.IN_FLUX) {
      return row;
    }
    synchronized (state) {
      if (!state.committing) {
        return state.newest;
      }
    }
    coordinator.enter();
    try {
      return state.newest;
    } finally {
      coordinator.latch.unlock();
    }
  }

  /**
   * Reads the newest version of {@code columns} for late adds. Needs the latch and the monitor.
   *
   * @throws Refusal if the transaction must precede that version
   */
  @Nullable Object @Nullable [] readNewest(KeyAccess access, long columns) {
    KeyState state = access.state;
    @Nullable Object[] row =
        state.top == null
            ? state.newest
            : choose(access.txn, state, columns, access.writeStatement, true);
    if ((columns & ~access.read) != 0) {
      access.read |= columns;
      access.readStatement = access.writeStatement;
    }
    return row;
  }

  /** Notes the last commit that a read of the cell may show. Those folded are durable. */
  private static void noteSources(TransactionState txn, KeyState state) {
    RowVersion top = state.top;
    if (top != null) {
      txn.dependOn(txn.isSnapshot() ? Math.min(top.latest, txn.lastCommitSeen) : top.latest);
    }
  }

  private @Nullable Object @Nullable [] ask(
      TransactionState txn, KeyState state, long columns, @Nullable KeyAccess access) {
    coordinator.enter();
    try {
      synchronized (state) {
        if (txn.conflict == null) {
          @Nullable Object[] row = choose(txn, state, columns, txn.client.statement, false);
          if (access != null) {
            access.noteRead(columns);
          }
          return row;
        }
      }
    } catch (Refusal refusal) {
      coordinator.refuse(txn, refusal);
    } finally {
      coordinator.latch.unlock();
    }
    coordinator.checkAlive(txn);
    throw new AssertionError("a refused transaction is not alive");
  }

  /** Takes, for each column, the newest version that the protocol lets the transaction see. */
  private @Nullable Object @Nullable [] choose(
      TransactionState txn, KeyState state, long columns, String statement, boolean mustBeNewest) {
    noteSources(txn, state);
    long horizon = coordinator.horizon(txn);
    Dependency.Use reading = new Dependency.Use(txn.id(), statement, false);
    List<RowVersion> seen = new ArrayList<>();
    boolean passedOver = false;
    long wanted = columns;
    for (RowVersion version = state.top;
        version != null && wanted != 0 && (passedOver || version.latest > horizon);
        version = version.older) {
      long common = version.columns & wanted;
      if (common == 0) {
        continue;
      }
      if (version.time > horizon) {
        Dependency why = new Dependency(version.use(), reading, state.place(common));
        if (!coordinator.sees(txn, version.writer, why)) {
          if (mustBeNewest) {
            throw coordinator.cannotSee(txn, version.writer, why);
          }
          passedOver = true;
          txn.overtaken = true;
          continue;
        }
      }
      seen.add(version);
      wanted &= ~common;
    }
    if (!passedOver) {
      return state.newest;
    }
    @Nullable Object[] row = state.base;
    for (int i = seen.size() - 1; i >= 0; i--) {
      row = RowWrites.apply(row, seen.get(i).columns, seen.get(i).values);
    }
    return row;
  }
}
