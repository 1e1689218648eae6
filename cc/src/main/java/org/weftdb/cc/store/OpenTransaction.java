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
  private final TransactionState txn;
  private final Workspace workspace;
  private int keysRead;

  OpenTransaction(LocalStore store, TransactionState txn) {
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
  public @Nullable Object @Nullable [] get(Keyspace target, byte[] key, long columns) {
    store.checkUsable(txn);
    StoredKeyspace keyspace = (StoredKeyspace) target;
    if (!txn.registersReads() || holdsTooManyReads()) {
      return getWithoutAccess(keyspace, key, store.widen(columns | Columns.EXISTENCE));
    }
    int before = txn.accesses.size();
    KeyAccess access = workspace.access(keyspace, key);
    keysRead += txn.accesses.size() - before;
    return workspace.read(access, columns);
  }

  @Override
  public Cursor scan(
      Keyspace target, byte[] from, byte @Nullable [] to, boolean descending, long columns) {
    store.checkUsable(txn);
    Walk walk = new Walk((StoredKeyspace) target, from, to, descending);
    return txn.isSnapshot()
        ? new SnapshotCursor(store, txn, walk)
        : new RangeCursor(store, txn, workspace, walk, store.widen(columns | Columns.EXISTENCE));
  }

  @Override
  public @Nullable Object @Nullable [] peek(Keyspace target, byte[] key) {
    store.checkUsable(txn);
    Object found = ((StoredKeyspace) target).find(key);
    return found instanceof KeyState state
        ? workspace.overlay(state, store.reader.peek(state))
        : (Object[]) found;
  }

  @Override
  public Cursor peekAll(Keyspace target, byte[] from, byte @Nullable [] to, boolean descending) {
    store.checkUsable(txn);
    return new PeekCursor(
        store, txn, workspace, new Walk((StoredKeyspace) target, from, to, descending));
  }

  @Override
  public void prefetch(Keyspace target, List<byte[]> keys, long columns) {
    txn.client.prefetched += Prefetch.touch(((StoredKeyspace) target).states, keys, columns);
  }

  @Override
  public void lock(Keyspace target, byte[] key, long columns) {
    acquire(target, key, LockMode.INTENT, columns, true);
  }

  @Override
  public boolean tryLock(Keyspace target, byte[] key, long columns) {
    return acquire(target, key, LockMode.INTENT, columns, false);
  }

  @Override
  public void share(Keyspace target, byte[] key, long columns) {
    acquire(target, key, LockMode.SHARE, columns, true);
  }

  @Override
  public boolean tryShare(Keyspace target, byte[] key, long columns) {
    return acquire(target, key, LockMode.SHARE, columns, false);
  }

  @Override
  public boolean insert(Keyspace target, byte[] key, @Nullable Object[] row) {
    KeyAccess access = locked(target, key, Columns.ALL, true);
    if (workspace.exists(access)) {
      return false;
    }
    workspace.write(access, Columns.ALL, row);
    return true;
  }

  @Override
  public void put(Keyspace target, byte[] key, @Nullable Object[] row) {
    workspace.write(locked(target, key, Columns.ALL, true), Columns.ALL, row);
  }

  @Override
  public boolean update(Keyspace target, byte[] key, long columns, @Nullable Object[] values) {
    long changed = columns & ~Columns.EXISTENCE;
    KeyAccess access = locked(target, key, changed, false);
    if (!workspace.exists(access)) {
      return false;
    }
    if (changed != 0) {
      change(access, changed, values);
    }
    return true;
  }

  @Override
  public boolean add(Keyspace target, byte[] key, int column, Addition addition) {
    store.checkWritable(txn);
    long changed = Columns.of(column);
    KeyAccess access = workspace.access((StoredKeyspace) target, key);
    boolean known = (store.widen(changed) & (access.read | access.written)) != 0;
    if (known || column >= Columns.FIRST_SHARED || !store.hasColumnConflicts()) {
      workspace.lock(access, LockMode.INTENT, store.widen(changed), true);
      @Nullable Object[] row = workspace.read(access, changed);
      if (row != null) {
        Object sum = addition.applyTo(RowWrites.valueAt(row, column));
        change(access, changed, RowWrites.with(row, column, sum));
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
  public boolean delete(Keyspace target, byte[] key) {
    KeyAccess access = locked(target, key, Columns.ALL, false);
    if (!workspace.exists(access)) {
      return false;
    }
    workspace.write(access, Columns.ALL, null);
    return true;
  }

  @Override
  public Keyspace createKeyspace(boolean keysOnly) {
    store.checkWritable(txn);
    StoredKeyspace keyspace = store.keyspaces.create(keysOnly);
    txn.created.add(keyspace);
    workspace.onUndo(
        () -> {
          txn.created.remove(keyspace);
          store.keyspaces.discard(keyspace);
        });
    insert(store.keyspaces.directory, Keyspaces.directoryKey(keyspace.id()), new Object[0]);
    return keyspace;
  }

  @Override
  public boolean load(Keyspace target, byte[] key, @Nullable Object[] row) {
    store.checkWritable(txn);
    StoredKeyspace keyspace = (StoredKeyspace) target;
    if (!keyspace.load(key, row)) {
      // A key that has a cell may be one that this transaction has only looked for.
      return insert(keyspace, key, row);
    }
    CommitLog commitLog = store.coordinator.commitLog;
    if (commitLog != null) {
      commitLog.appendLoad(keyspace, key, row);
    }
    store.cache.trim();
    return true;
  }

  @Override
  public void dropKeyspace(Keyspace target) {
    StoredKeyspace keyspace = (StoredKeyspace) target;
    delete(store.keyspaces.directory, Keyspaces.directoryKey(keyspace.id()));
    txn.dropped.add(keyspace);
    workspace.onUndo(() -> txn.dropped.remove(keyspace));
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
    CommitLog commitLog = store.coordinator.commitLog;
    Runnable acknowledgement = () -> {};
    try {
      store.checkUsable(txn);
      if (commitLog != null) {
        acknowledgement = commitLog.acknowledgement(txn);
      }
    } catch (RuntimeException | Error e) {
      rollback();
      throw e;
    }
    try {
      if (!txn.isSnapshot()) {
        store.committer.commit(txn);
      } else {
        if (commitLog != null) {
          commitLog.logDraws(txn);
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
    CommitLog commitLog = store.coordinator.commitLog;
    if (commitLog != null) {
      commitLog.awaitSources(txn);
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
  private @Nullable Object @Nullable [] getWithoutAccess(
      StoredKeyspace keyspace, byte[] key, long columns) {
    if (txn.registersReads()) {
      txn.rangeReadsOf(keyspace).coverAll(columns);
    }
    Object found = keyspace.find(key);
    @Nullable Object[] row;
    if (!(found instanceof KeyState state)) {
      row = (Object[]) found;
    } else if (!txn.isSnapshot() && needsAccess(state, columns)) {
      row = workspace.read(workspace.access(keyspace, key), columns);
    } else {
      row = store.reader.readUnregistered(txn, state, columns);
    }
    store.checkUsable(txn);
    store.cache.trim();
    return row;
  }

  private boolean needsAccess(KeyState state, long columns) {
    if (workspace.find(state) != null) {
      return true;
    }
    if (!txn.isLocking()) {
      return false;
    }
    synchronized (state) {
      return !LockAcquirer.isFree(txn, state, LockMode.READ, columns);
    }
  }

  private boolean acquire(
      Keyspace target, byte[] key, LockMode lock, long columns, boolean patient) {
    store.checkWritable(txn);
    return !txn.takesIntents()
        || workspace.lock(
            workspace.access((StoredKeyspace) target, key), lock, store.widen(columns), patient);
  }

  private KeyAccess locked(Keyspace target, byte[] key, long columns, boolean likelyNew) {
    store.checkWritable(txn);
    KeyAccess access = workspace.access((StoredKeyspace) target, key, likelyNew);
    workspace.lock(access, LockMode.INTENT, store.widen(columns), true);
    return access;
  }

  /** Writes columns of a row that exists: those alone, or the whole row where rows conflict. */
  private void change(KeyAccess access, long columns, @Nullable Object[] values) {
    if (store.hasColumnConflicts()) {
      workspace.write(access, columns, values);
    } else {
      @Nullable Object[] row = workspace.read(access, Columns.ALL);
      workspace.write(access, Columns.ALL, RowWrites.apply(row, columns, values));
    }
  }
}
