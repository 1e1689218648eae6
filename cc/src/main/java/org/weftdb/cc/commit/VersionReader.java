package org.weftdb.cc.commit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Latched;
import org.weftdb.cc.mvcc.RowVersion;
import org.weftdb.cc.mvcc.RowWrites;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Refusal;

/** Chooses the committed versions that a read sees. */
public final class VersionReader {
  private final Sequencer sequencer;
  private final Repair repair;
  private final Coordinator coordinator;

  /** Makes one, which keeps nothing of its own. */
  public VersionReader(Sequencer sequencer, Repair repair, Coordinator coordinator) {
    this.sequencer = sequencer;
    this.repair = repair;
    this.coordinator = coordinator;
  }

  /** Reads committed columns of a key, and registers the read. */
  public @Nullable Object @Nullable [] read(KeyAccess access, long columns) {
    KeyState state = access.state;
    synchronized (state) {
      if (!state.changedSince(sequencer.horizon(access.txn), columns)) {
        state.noteRead(access, columns, access.txn.client.statement);
        noteSources(access.txn, state);
        return state.newestRow;
      }
    }
    return ask(access.txn, state, columns, access);
  }

  /** Reads committed columns for a snapshot, or of a key that a registered range covers. */
  public @Nullable Object @Nullable [] readUnregistered(
      TransactionState txn, KeyState state, long columns) {
    state.touch();
    @Nullable Object[] row = state.plainRow;
    if (row != KeyState.IN_FLUX) {
      return row;
    }
    synchronized (state) {
      noteSources(txn, state);
      if (txn.isSnapshot()) {
        return state.asOf(txn.participant.horizon());
      }
      if (!state.changedSince(sequencer.horizon(txn), columns)) {
        return state.newestRow;
      }
    }
    return ask(txn, state, columns, null);
  }

  /** Returns the newest committed row, once any commit that is under way has ended. */
  public @Nullable Object @Nullable [] peek(KeyState state) {
    @Nullable Object[] row = state.plainRow;
    if (row != KeyState.IN_FLUX) {
      return row;
    }
    synchronized (state) {
      if (!state.committing) {
        return state.newestRow;
      }
    }
    repair.enter();
    try {
      synchronized (state) {
        return state.newestRow;
      }
    } finally {
      sequencer.latch.unlock();
    }
  }

  /**
   * Reads the newest version of {@code columns} for late adds.
   *
   * @throws Refusal if the transaction must precede that version
   */
  @Latched
  @GuardedBy("state")
  @Nullable Object @Nullable [] readNewest(KeyState state, KeyAccess access, long columns) {
    @Nullable Object[] row =
        state.newestVersion == null
            ? state.newestRow
            : choose(access.txn, state, columns, access.writeStatement, true);
    state.noteRead(access, columns, access.writeStatement);
    return row;
  }

  /** Notes the last commit that a read of the key may show. Those folded are durable. */
  @GuardedBy("state")
  private static void noteSources(TransactionState txn, KeyState state) {
    RowVersion top = state.newestVersion;
    if (top != null) {
      txn.dependOn(txn.isSnapshot() ? Math.min(top.latest, txn.lastCommitSeen) : top.latest);
    }
  }

  private @Nullable Object @Nullable [] ask(
      TransactionState txn, KeyState state, long columns, @Nullable KeyAccess access) {
    repair.enter();
    try {
      synchronized (state) {
        if (txn.conflict == null) {
          @Nullable Object[] row = choose(txn, state, columns, txn.client.statement, false);
          if (access != null) {
            state.noteRead(access, columns, txn.client.statement);
          }
          return row;
        }
      }
    } catch (Refusal refusal) {
      sequencer.refuse(txn, refusal);
    } finally {
      sequencer.latch.unlock();
    }
    coordinator.checkAlive(txn);
    throw new AssertionError("a refused transaction is not alive");
  }

  /** Takes, for each column, the newest version that the protocol lets the transaction see. */
  @Latched
  @GuardedBy("state")
  private @Nullable Object @Nullable [] choose(
      TransactionState txn, KeyState state, long columns, String statement, boolean mustBeNewest) {
    noteSources(txn, state);
    long horizon = sequencer.horizon(txn);
    Dependency.Use reading = new Dependency.Use(txn.id(), statement, false);
    List<RowVersion> seen = new ArrayList<>();
    boolean passedOver = false;
    long wanted = columns;
    for (RowVersion version = state.newestVersion;
        version != null && wanted != 0 && (passedOver || version.latest > horizon);
        version = version.older) {
      long common = version.columns & wanted;
      if (common == 0) {
        continue;
      }
      if (version.time > horizon) {
        Dependency why = new Dependency(version.use(), reading, state.place(common));
        if (!sees(txn, version.writer, why, mustBeNewest)) {

          passedOver = true;
          txn.overtaken = true;
          continue;
        }
      }
      seen.add(version);
      wanted &= ~common;
    }
    if (!passedOver) {
      return state.newestRow;
    }
    @Nullable Object[] row = state.settledRow();
    for (int i = seen.size() - 1; i >= 0; i--) {
      row = RowWrites.apply(row, seen.get(i).columns, seen.get(i).values);
    }
    return row;
  }

  /** Does {@link Protocol#sees}, and throws the refusal if it {@code must} see and does not. */
  @Latched
  @SuppressWarnings("GuardedBy") // A method can name one guard, and its caller names the key.
  private boolean sees(TransactionState reader, Participant writer, Dependency why, boolean must) {
    sequencer.unsound = true;
    boolean sees = sequencer.protocol.sees(reader.participant, writer, why);
    sequencer.unsound = false;
    if (must && !sees) {
      throw sequencer.protocol.cannotSee(reader.participant, writer, why);
    }
    return sees;
  }
}
