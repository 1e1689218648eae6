package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Refusal;

/** Chooses the committed versions that a read sees. */
final class Reader {
  private final Coordinator coordinator;

  Reader(Coordinator coordinator) {
    this.coordinator = coordinator;
  }

  /** Reads committed columns of a key, and registers the read. */
  @Nullable Object @Nullable [] read(Access access, long columns) {
    Cell cell = access.cell;
    synchronized (cell) {
      if (!cell.changedSince(coordinator.horizon(access.txn), columns)) {
        access.noteRead(columns);
        noteSources(access.txn, cell);
        return cell.newest;
      }
    }
    return ask(access.txn, cell, columns, access);
  }

  /** Reads committed columns for a snapshot, or of a key that a registered range covers. */
  @Nullable Object @Nullable [] readUnregistered(Txn txn, Cell cell, long columns) {
    if (!cell.referenced) {
      cell.referenced = true;
    }
    @Nullable Object[] row = cell.plain;
    if (row != Cell.IN_FLUX) {
      return row;
    }
    synchronized (cell) {
      noteSources(txn, cell);
      if (txn.isSnapshot()) {
        return cell.asOf(txn.participant.horizon());
      }
      if (!cell.changedSince(coordinator.horizon(txn), columns)) {
        return cell.newest;
      }
    }
    return ask(txn, cell, columns, null);
  }

  /** Returns the newest committed row, once any commit that is under way has ended. */
  @Nullable Object @Nullable [] peek(Cell cell) {
    @Nullable Object[] row = cell.plain;
    if (row != Cell.IN_FLUX) {
      return row;
    }
    synchronized (cell) {
      if (!cell.committing) {
        return cell.newest;
      }
    }
    coordinator.enter();
    try {
      return cell.newest;
    } finally {
      coordinator.latch.unlock();
    }
  }

  /**
   * Reads the newest version of {@code columns} for late adds. Needs the latch and the monitor.
   *
   * @throws Refusal if the transaction must precede that version
   */
  @Nullable Object @Nullable [] readNewest(Access access, long columns) {
    Cell cell = access.cell;
    @Nullable Object[] row =
        cell.top == null
            ? cell.newest
            : choose(access.txn, cell, columns, access.writeStatement, true);
    if ((columns & ~access.read) != 0) {
      access.read |= columns;
      access.readStatement = access.writeStatement;
    }
    return row;
  }

  /** Notes the last commit that a read of the cell may show. Those folded are durable. */
  private static void noteSources(Txn txn, Cell cell) {
    Version top = cell.top;
    if (top != null) {
      txn.dependOn(txn.isSnapshot() ? Math.min(top.latest, txn.lastCommitSeen) : top.latest);
    }
  }

  private @Nullable Object @Nullable [] ask(
      Txn txn, Cell cell, long columns, @Nullable Access access) {
    coordinator.enter();
    try {
      synchronized (cell) {
        if (txn.conflict == null) {
          @Nullable Object[] row = choose(txn, cell, columns, txn.session.statement, false);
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
      Txn txn, Cell cell, long columns, String statement, boolean mustBeNewest) {
    noteSources(txn, cell);
    long horizon = coordinator.horizon(txn);
    Dependency.Use reading = new Dependency.Use(txn.id(), statement, false);
    List<Version> seen = new ArrayList<>();
    boolean passedOver = false;
    long wanted = columns;
    for (Version version = cell.top;
        version != null && wanted != 0 && (passedOver || version.latest > horizon);
        version = version.older) {
      long common = version.columns & wanted;
      if (common == 0) {
        continue;
      }
      if (version.time > horizon) {
        Dependency why = new Dependency(version.use(), reading, cell.place(common));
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
      return cell.newest;
    }
    @Nullable Object[] row = cell.base;
    for (int i = seen.size() - 1; i >= 0; i--) {
      row = Rows.apply(row, seen.get(i).columns, seen.get(i).values);
    }
    return row;
  }
}
