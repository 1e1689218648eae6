package org.weftdb.bench.structures;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.KeyWriter;

/** Objects in a store, as one transaction sees them. An object is an array of numbers. */
final class Heap {
  /** The number of no object. */
  static final long NONE = 0;

  /** The object from which all others are reached. */
  static final long ROOT = -1;

  private final Transaction transaction;
  private final Keyspace objects;
  private final Runnable onAccess;
  private final KeyWriter keys = new KeyWriter();

  Heap(Transaction transaction, Keyspace objects, Runnable onAccess) {
    this.transaction = transaction;
    this.objects = objects;
    this.onAccess = onAccess;
  }

  /** Returns an object, which the caller must not change. */
  long[] read(long object) {
    onAccess.run();
    @Nullable Object[] row =
        Objects.requireNonNull(transaction.get(objects, key(object), Columns.ALL));
    return (long[]) Objects.requireNonNull(row[0]);
  }

  long get(long object, int field) {
    return read(object)[field];
  }

  /** Sets a field, unless it has that value. */
  void set(long object, int field, long value) {
    long[] fields = read(object);
    if (fields[field] != value) {
      long[] changed = fields.clone();
      changed[field] = value;
      write(object, changed);
    }
  }

  void write(long object, long... fields) {
    transaction.put(objects, key(object), new Object[] {fields});
  }

  long create(long... fields) {
    long object = objects.counter().next();
    transaction.insert(objects, key(object), new Object[] {fields});
    return object;
  }

  void free(long object) {
    transaction.delete(objects, key(object));
  }

  private byte[] key(long object) {
    return keys.reset().writeLong(object).toKey();
  }
}
