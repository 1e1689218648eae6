package org.weftdb.cc.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.lock.LockMode;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.cc.mvcc.Prefetch;
import org.weftdb.cc.mvcc.RowWrites;
import org.weftdb.cc.mvcc.ScannedRange;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.cc.mvcc.TransactionState;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.storage.table.TableCursor;

/** The transactional interface, in terms of accesses, locks and reads. */
final class OpenTransaction implements Transaction {

  private final StoreLayers layers;
  private final TransactionState txn;
  private final Workspace workspace;
  private int keysRead;

  /** Takes the results of {@link Prefetch}, which mean nothing. */
  @SuppressWarnings("UnusedVariable") // Storing them keeps the loads.
  private int prefetched;

  OpenTransaction(StoreLayers layers, TransactionState txn) {
    this.layers = layers;
    this.txn = txn;
    this.workspace = new Workspace(layers, txn);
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
    layers.checkUsable(txn);
    StoredKeyspace keyspace = (StoredKeyspace) target;
    if (!txn.registersReads() || holdsTooManyReads()) {
      return getWithoutAccess(keyspace, key, layers.widen(columns | Columns.EXISTENCE));
    }
    int before = txn.accesses.size();
    KeyAccess access = workspace.access(keyspace, key);
    keysRead += txn.accesses.size() - before;
    return workspace.read(access, columns);
  }

  @Override
  public Cursor scan(
      Keyspace target, byte[] from, byte @Nullable [] to, boolean descending, long columns) {
    layers.checkUsable(txn);
    StoredKeyspace keyspace = (StoredKeyspace) target;
    TableCursor keys = keyspace.table.cursor(from, to, descending);
    if (txn.isSnapshot()) {
      return new SnapshotCursor(layers, txn, keys);
    }
    long read = layers.widen(columns | Columns.EXISTENCE);
    ScannedRange range = new ScannedRange(from, to, descending, read, txn.client.statement);
    return new RangeCursor(layers, txn, workspace, keyspace, keys, range);
  }

  @Override
  public @Nullable Object @Nullable [] peek(Keyspace target, byte[] key) {
    layers.checkUsable(txn);
    Object found = ((StoredKeyspace) target).table.find(key);
    return found instanceof KeyState state
        ? workspace.overlay(state, layers.reader.peek(state))
        : (Object[]) found;
  }

  @Override
  public Cursor peekAll(Keyspace target, byte[] from, byte @Nullable [] to, boolean descending) {
    layers.checkUsable(txn);
    return new PeekCursor(
        layers, txn, workspace, ((StoredKeyspace) target).table.cursor(from, to, descending));
  }

  @Override
  public void prefetch(Keyspace target, List<byte[]> keys, long columns) {
    prefetched += Prefetch.touch(((StoredKeyspace) target).table, keys, columns);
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
    layers.checkWritable(txn);
    long changed = Columns.of(column);
    KeyAccess access = workspace.access((StoredKeyspace) target, key);
    boolean known = (layers.widen(changed) & (access.read() | access.written)) != 0;
    if (known || column >= Columns.FIRST_SHARED || !layers.hasColumnConflicts()) {
      workspace.lock(access, LockMode.INTENT, layers.widen(changed), true);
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
    layers.checkWritable(txn);
    StoredKeyspace keyspace = layers.keyspaces.create(keysOnly);
    txn.created.add(keyspace);
    workspace.onUndo(
        () -> {
          txn.created.remove(keyspace);
          layers.keyspaces.discard(keyspace);
        });
    insert(layers.keyspaces.directory, Keyspaces.directoryKey(keyspace.id()), new Object[0]);
    return keyspace;
  }

  @Override
  public boolean load(Keyspace target, byte[] key, @Nullable Object[] row) {
    layers.checkWritable(txn);
    StoredKeyspace keyspace = (StoredKeyspace) target;
    if (!keyspace.table.load(key, row)) {
      // A resident key may be one that this transaction has only looked for.
      return insert(keyspace, key, row);
    }
    layers.durability().appendLoad(keyspace, key, row);
    layers.tables.trim();
    return true;
  }

  @Override
  public void dropKeyspace(Keyspace target) {
    StoredKeyspace keyspace = (StoredKeyspace) target;
    delete(layers.keyspaces.directory, Keyspaces.directoryKey(keyspace.id()));
    txn.dropped.add(keyspace);
    workspace.onUndo(() -> txn.dropped.remove(keyspace));
  }

  @Override
  public int savepoint() {
    return workspace.savepoint();
  }

  @Override
  public void rollbackTo(int savepoint) {
    layers.checkUsable(txn);
    workspace.rollbackTo(savepoint);
  }

  @Override
  public Runnable commitWithoutWaiting() {
    Runnable acknowledgement;
    try {
      layers.checkUsable(txn);
      acknowledgement = layers.durability().acknowledgement(txn);
    } catch (RuntimeException | Error e) {
      rollback();
      throw e;
    }
    try {
      if (!txn.isSnapshot()) {
        layers.committer.commit(txn);
      } else {
        layers.durability().logDraws(txn);
        layers.coordinator.end(txn, Protocol.Outcome.COMMITTED);
      }
      workspace.clear();
    } catch (RuntimeException | Error e) {
      if (!txn.committed) {
        rollback();
        throw e;
      }
      try {
        layers.reclaimer.recover(e);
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
    layers.durability().awaitSources(txn);
  }

  @Override
  public void rollback() {
    if (!txn.ended) {
      layers.coordinator.end(
          txn, txn.conflict == null ? Protocol.Outcome.ROLLED_BACK : Protocol.Outcome.ABORTED);
    }
    workspace.clear();
  }

  private boolean holdsTooManyReads() {
    return keysRead >= layers.limits.pointReads()
        || (keysRead > 1024 && workspace.sizeBytes() > layers.limits.transactionBytes() / 2);
  }

  /** Reads without a trace, or else under a range that covers the whole keyspace. */
  private @Nullable Object @Nullable [] getWithoutAccess(
      StoredKeyspace keyspace, byte[] key, long columns) {
    if (txn.registersReads()) {
      txn.rangeReadsOf(keyspace).coverAll(columns, layers.limits.ranges());
    }
    Object found = keyspace.table.find(key);
    @Nullable Object[] row;
    if (!(found instanceof KeyState state)) {
      row = (Object[]) found;
    } else if (!txn.isSnapshot() && needsAccess(state, columns)) {
      row = workspace.read(workspace.access(keyspace, key), columns);
    } else {
      row = layers.reader.readUnregistered(txn, state, columns);
    }
    layers.checkUsable(txn);
    layers.tables.trim();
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
      return !LockMode.READ.isFree(txn, state, columns);
    }
  }

  private boolean acquire(
      Keyspace target, byte[] key, LockMode lock, long columns, boolean patient) {
    layers.checkWritable(txn);
    return !txn.takesIntents()
        || workspace.lock(
            workspace.access((StoredKeyspace) target, key), lock, layers.widen(columns), patient);
  }

  private KeyAccess locked(Keyspace target, byte[] key, long columns, boolean likelyNew) {
    layers.checkWritable(txn);
    KeyAccess access = workspace.access((StoredKeyspace) target, key, likelyNew);
    workspace.lock(access, LockMode.INTENT, layers.widen(columns), true);
    return access;
  }

  /** Writes columns of a row that exists: those alone, or the whole row where rows conflict. */
  private void change(KeyAccess access, long columns, @Nullable Object[] values) {
    if (layers.hasColumnConflicts()) {
      workspace.write(access, columns, values);
    } else {
      @Nullable Object[] row = workspace.read(access, Columns.ALL);
      workspace.write(access, Columns.ALL, RowWrites.apply(row, columns, values));
    }
  }
}
