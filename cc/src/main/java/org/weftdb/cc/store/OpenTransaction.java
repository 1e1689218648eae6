package org.weftdb.cc.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.spi.Protocol;

/** The transactional interface, in terms of accesses, locks and reads. */
final class OpenTransaction implements Transaction {

  private final LocalStore store;
  private final Txn txn;
  private final Workspace workspace;
  private int keysRead;

  OpenTransaction(LocalStore store, Txn txn) {
    this.store = store;
    this.txn = txn;
    this.workspace = new Workspace(store, txn);
  }

  @Override
  public long id() {
    return txn.id();
  }

  @Override
  public boolean isReadOnly() {
    return txn.participant.isReadOnly();
  }

  @Override
  public @Nullable Object @Nullable [] get(Keyspace keyspace, byte[] key, long columns) {
    store.checkUsable(txn);
    Space space = (Space) keyspace;
    if (!txn.registersReads() || holdsTooManyReads()) {
      return getWithoutAccess(space, key, store.widen(columns | Columns.EXISTENCE));
    }
    int before = txn.accesses.size();
    Access access = workspace.access(space, key);
    keysRead += txn.accesses.size() - before;
    return workspace.read(access, columns);
  }

  @Override
  public Cursor scan(
      Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending, long columns) {
    store.checkUsable(txn);
    Walk walk = new Walk((Space) keyspace, from, to, descending);
    return txn.isSnapshot()
        ? new SnapshotCursor(store, txn, walk)
        : new RangeCursor(store, txn, workspace, walk, store.widen(columns | Columns.EXISTENCE));
  }

  @Override
  public @Nullable Object @Nullable [] peek(Keyspace keyspace, byte[] key) {
    store.checkUsable(txn);
    Object found = ((Space) keyspace).find(key);
    return found instanceof Cell cell
        ? workspace.overlay(cell, store.reader.peek(cell))
        : (Object[]) found;
  }

  @Override
  public Cursor peekAll(Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending) {
    store.checkUsable(txn);
    return new PeekCursor(store, txn, workspace, new Walk((Space) keyspace, from, to, descending));
  }

  @Override
  public void prefetch(Keyspace keyspace, List<byte[]> keys, long columns) {
    txn.session.prefetched += Prefetch.touch(((Space) keyspace).cells, keys, columns);
  }

  @Override
  public void lock(Keyspace keyspace, byte[] key, long columns) {
    acquire(keyspace, key, Lock.INTENT, columns, true);
  }

  @Override
  public boolean tryLock(Keyspace keyspace, byte[] key, long columns) {
    return acquire(keyspace, key, Lock.INTENT, columns, false);
  }

  @Override
  public void share(Keyspace keyspace, byte[] key, long columns) {
    acquire(keyspace, key, Lock.SHARE, columns, true);
  }

  @Override
  public boolean tryShare(Keyspace keyspace, byte[] key, long columns) {
    return acquire(keyspace, key, Lock.SHARE, columns, false);
  }

  @Override
  public boolean insert(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    Access access = locked(keyspace, key, Columns.ALL, true);
    if (workspace.exists(access)) {
      return false;
    }
    workspace.write(access, Columns.ALL, row);
    return true;
  }

  @Override
  public void put(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    workspace.write(locked(keyspace, key, Columns.ALL, true), Columns.ALL, row);
  }

  @Override
  public boolean update(Keyspace keyspace, byte[] key, long columns, @Nullable Object[] values) {
    long changed = columns & ~Columns.EXISTENCE;
    Access access = locked(keyspace, key, changed, false);
    if (!workspace.exists(access)) {
      return false;
    }
    if (changed != 0) {
      change(access, changed, values);
    }
    return true;
  }

  @Override
  public boolean add(Keyspace keyspace, byte[] key, int column, Addition addition) {
    store.checkWritable(txn);
    long changed = Columns.of(column);
    Access access = workspace.access((Space) keyspace, key);
    boolean known = (store.widen(changed) & (access.read | access.written)) != 0;
    if (known || column >= Columns.FIRST_SHARED || !store.hasColumnConflicts()) {
      workspace.lock(access, Lock.INTENT, store.widen(changed), true);
      @Nullable Object[] row = workspace.read(access, changed);
      if (row != null) {
        Object sum = addition.applyTo(Rows.valueAt(row, column));
        change(access, changed, Rows.with(row, column, sum));
      }
      return row != null;
    }
    if (!workspace.exists(access)) {
      return false;
    }
    workspace.addLate(access, column, addition);
    return true;
  }

  @Override
  public boolean delete(Keyspace keyspace, byte[] key) {
    Access access = locked(keyspace, key, Columns.ALL, false);
    if (!workspace.exists(access)) {
      return false;
    }
    workspace.write(access, Columns.ALL, null);
    return true;
  }

  @Override
  public Keyspace createKeyspace(boolean keysOnly) {
    store.checkWritable(txn);
    Space space = store.spaces.create(keysOnly);
    txn.created.add(space);
    workspace.onUndo(
        () -> {
          txn.created.remove(space);
          store.spaces.discard(space);
        });
    insert(store.spaces.directory, Spaces.directoryKey(space.id()), new Object[0]);
    return space;
  }

  @Override
  public boolean load(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    store.checkWritable(txn);
    Space space = (Space) keyspace;
    if (!space.load(key, row)) {
      // A key that has a cell may be one that this transaction has only looked for.
      return insert(space, key, row);
    }
    Journal journal = store.coordinator.journal;
    if (journal != null) {
      journal.appendLoad(space, key, row);
    }
    store.cache.trim();
    return true;
  }

  @Override
  public void dropKeyspace(Keyspace keyspace) {
    Space space = (Space) keyspace;
    delete(store.spaces.directory, Spaces.directoryKey(space.id()));
    txn.dropped.add(space);
    workspace.onUndo(() -> txn.dropped.remove(space));
  }

  @Override
  public int savepoint() {
    return workspace.savepoint();
  }

  @Override
  public void rollbackTo(int savepoint) {
    store.checkUsable(txn);
    workspace.rollbackTo(savepoint);
  }

  @Override
  public Runnable commitWithoutWaiting() {
    Journal journal = store.coordinator.journal;
    Runnable acknowledgement = () -> {};
    try {
      store.checkUsable(txn);
      if (journal != null) {
        acknowledgement = journal.acknowledgement(txn);
      }
    } catch (RuntimeException | Error e) {
      rollback();
      throw e;
    }
    try {
      if (!txn.isSnapshot()) {
        store.committer.commit(txn);
      } else {
        if (journal != null) {
          journal.logDraws(txn);
        }
        store.coordinator.end(txn, Protocol.Outcome.COMMITTED);
      }
      workspace.clear();
    } catch (RuntimeException | Error e) {
      if (!txn.committed) {
        rollback();
        throw e;
      }
      try {
        store.coordinator.recover(e);
      } catch (StackOverflowError again) {
        // It has committed all the same, and whoever comes next completes that.
      }
    }
    return acknowledgement;
  }

  @Override
  public void noteDraw() {
    txn.drew = true;
  }

  @Override
  public void awaitDurable() {
    Journal journal = store.coordinator.journal;
    if (journal != null) {
      journal.awaitSources(txn);
    }
  }

  @Override
  public void rollback() {
    if (!txn.ended) {
      store.coordinator.end(
          txn, txn.conflict == null ? Protocol.Outcome.ROLLED_BACK : Protocol.Outcome.ABORTED);
    }
    workspace.clear();
  }

  private boolean holdsTooManyReads() {
    return keysRead >= store.limits.pointReads()
        || (keysRead > 1024 && workspace.sizeBytes() > store.limits.transactionBytes() / 2);
  }

  /** Reads without a trace, or else under a range that covers the whole keyspace. */
  private @Nullable Object @Nullable [] getWithoutAccess(Space space, byte[] key, long columns) {
    if (txn.registersReads()) {
      txn.scansOf(space).coverAll(columns);
    }
    Object found = space.find(key);
    @Nullable Object[] row;
    if (!(found instanceof Cell cell)) {
      row = (Object[]) found;
    } else if (!txn.isSnapshot() && needsAccess(cell, columns)) {
      row = workspace.read(workspace.access(space, key), columns);
    } else {
      row = store.reader.readUnregistered(txn, cell, columns);
    }
    store.checkUsable(txn);
    store.cache.trim();
    return row;
  }

  private boolean needsAccess(Cell cell, long columns) {
    if (workspace.find(cell) != null) {
      return true;
    }
    if (!txn.isLocking()) {
      return false;
    }
    synchronized (cell) {
      return !Locks.isFree(txn, cell, Lock.READ, columns);
    }
  }

  private boolean acquire(Keyspace keyspace, byte[] key, Lock lock, long columns, boolean patient) {
    store.checkWritable(txn);
    return !txn.takesIntents()
        || workspace.lock(
            workspace.access((Space) keyspace, key), lock, store.widen(columns), patient);
  }

  private Access locked(Keyspace keyspace, byte[] key, long columns, boolean likelyNew) {
    store.checkWritable(txn);
    Access access = workspace.access((Space) keyspace, key, likelyNew);
    workspace.lock(access, Lock.INTENT, store.widen(columns), true);
    return access;
  }

  /** Writes columns of a row that exists: those alone, or the whole row where rows conflict. */
  private void change(Access access, long columns, @Nullable Object[] values) {
    if (store.hasColumnConflicts()) {
      workspace.write(access, columns, values);
    } else {
      @Nullable Object[] row = workspace.read(access, Columns.ALL);
      workspace.write(access, Columns.ALL, Rows.apply(row, columns, values));
    }
  }
}
