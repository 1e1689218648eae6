package org.weftdb.cc.protocol.dataflow;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Addition;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;

/**
 * A transaction each of whose calls is first put to {@link #admit}, under a monitor. Locks do
 * nothing, since the lists keep conflicting transactions apart.
 */
abstract class InterceptedTransaction implements Transaction {
  private static final byte[] EVERYTHING = {};

  final Transaction real;
  private final Object monitor;

  InterceptedTransaction(Transaction real, Object monitor) {
    this.real = real;
    this.monitor = monitor;
  }

  /** Comes before each call, without the monitor. */
  void prepare() {}

  /** Lets a call go ahead that touches no key, or goes on with keys already admitted. */
  abstract void admit();

  /** Lets a call go ahead that touches the keys with a prefix; a null keyspace is all of them. */
  abstract void admit(@Nullable Keyspace keyspace, byte[] keys, long reads, long writes);

  @Override
  public final long id() {
    return real.id();
  }

  @Override
  public final boolean isReadOnly() {
    return false;
  }

  @Override
  public final @Nullable Object @Nullable [] get(Keyspace keyspace, byte[] key, long columns) {
    synchronized (monitor()) {
      admit(keyspace, key, columns, 0);
      return real.get(keyspace, key, columns);
    }
  }

  @Override
  public final Cursor scan(
      Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending, long columns) {
    synchronized (monitor()) {
      admit(keyspace, KeyPrefixes.ofRange(from, to), columns, 0);
      return new GuardedCursor(real.scan(keyspace, from, to, descending, columns));
    }
  }

  @Override
  public final @Nullable Object @Nullable [] peek(Keyspace keyspace, byte[] key) {
    synchronized (monitor()) {
      admit();
      return real.peek(keyspace, key);
    }
  }

  /** This counts as a scan, since the lists must keep the range still for it. */
  @Override
  public final Cursor peekAll(
      Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending) {
    synchronized (monitor()) {
      admit(keyspace, KeyPrefixes.ofRange(from, to), 0, 0);
      return new GuardedCursor(real.peekAll(keyspace, from, to, descending));
    }
  }

  @Override
  public final void lock(Keyspace keyspace, byte[] key, long columns) {
    synchronized (monitor()) {
      admit();
    }
  }

  @Override
  public final boolean tryLock(Keyspace keyspace, byte[] key, long columns) {
    lock(keyspace, key, columns);
    return true;
  }

  @Override
  public final void share(Keyspace keyspace, byte[] key, long columns) {
    lock(keyspace, key, columns);
  }

  @Override
  public final boolean tryShare(Keyspace keyspace, byte[] key, long columns) {
    return tryLock(keyspace, key, columns);
  }

  @Override
  public final boolean insert(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    synchronized (monitor()) {
      admit(keyspace, key, 0, Columns.ALL);
      return real.insert(keyspace, key, row);
    }
  }

  @Override
  public final void put(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    synchronized (monitor()) {
      admit(keyspace, key, 0, Columns.ALL);
      real.put(keyspace, key, row);
    }
  }

  @Override
  public final boolean update(
      Keyspace keyspace, byte[] key, long columns, @Nullable Object[] values) {
    synchronized (monitor()) {
      admit(keyspace, key, 0, columns & ~Columns.EXISTENCE);
      return real.update(keyspace, key, columns, values);
    }
  }

  @Override
  public final boolean add(Keyspace keyspace, byte[] key, int column, Addition addition) {
    synchronized (monitor()) {
      admit(keyspace, key, 0, Columns.of(column));
      return real.add(keyspace, key, column, addition);
    }
  }

  @Override
  public final boolean delete(Keyspace keyspace, byte[] key) {
    synchronized (monitor()) {
      admit(keyspace, key, 0, Columns.ALL);
      return real.delete(keyspace, key);
    }
  }

  @Override
  public final Keyspace createKeyspace(boolean keysOnly) {
    synchronized (monitor()) {
      admit(null, EVERYTHING, 0, Columns.ALL);
      return real.createKeyspace(keysOnly);
    }
  }

  @Override
  public final boolean load(Keyspace keyspace, byte[] key, @Nullable Object[] row) {
    synchronized (monitor()) {
      admit(null, EVERYTHING, 0, Columns.ALL);
      return real.load(keyspace, key, row);
    }
  }

  @Override
  public final void dropKeyspace(Keyspace keyspace) {
    synchronized (monitor()) {
      admit(null, EVERYTHING, 0, Columns.ALL);
      real.dropKeyspace(keyspace);
    }
  }

  @Override
  public final void noteDraw() {
    real.noteDraw();
  }

  @Override
  public final void awaitDurable() {
    real.awaitDurable();
  }

  private Object monitor() {
    prepare();
    return monitor;
  }

  private final class GuardedCursor implements Cursor {
    private final Cursor cursor;

    GuardedCursor(Cursor cursor) {
      this.cursor = cursor;
    }

    @Override
    public boolean next() {
      synchronized (monitor) {
        admit();
        return cursor.next();
      }
    }

    @Override
    public byte[] key() {
      return cursor.key();
    }

    @Override
    public @Nullable Object[] row() {
      return cursor.row();
    }

    @Override
    public Cursor through(Gate gate) {
      cursor.through(gate);
      return this;
    }
  }
}
