package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * A seeded mix of transactions on tables that come and go. The root has a row for each table, with
 * the ids of its rows and of its index, which is on the first column and is at times rebuilt.
 */
final class Workload {
  private final Store store;
  private final Random random;

  Workload(Store store, Random random) {
    this.store = store;
    this.random = random;
  }

  /** Returns everything that a new transaction sees, having checked each index and counter. */
  static String contents(Store store) {
    Transaction reading = store.newClient().begin(true);
    StringBuilder text = new StringBuilder();
    for (Cursor tables = all(reading, store.root()); tables.next(); ) {
      Keyspace rows = store.keyspace((Integer) tables.row()[0]);
      Set<String> expected = new HashSet<>();
      text.append("\ntable ").append(Arrays.toString(tables.key()));
      for (Cursor cursor = all(reading, rows); cursor.next(); ) {
        text.append(' ')
            .append(Arrays.toString(cursor.key()))
            .append(Arrays.toString(cursor.row()));
        expected.add(Arrays.toString(indexKey(cursor.key(), cursor.row())));
        assertThat((Long) cursor.row()[0]).isLessThanOrEqualTo(rows.counter().get());
      }
      Set<String> indexed = new HashSet<>();
      for (Cursor index = all(reading, store.keyspace((Integer) tables.row()[1])); index.next(); ) {
        indexed.add(Arrays.toString(index.key()));
      }
      assertThat(indexed).isEqualTo(expected);
    }
    reading.rollback();
    return text.toString();
  }

  /** Makes the changes of one transaction, which is left open. */
  Transaction prepare() {
    Transaction transaction = store.newClient().begin(false);
    byte[] name = {(byte) random.nextInt(2)};
    Object[] table = transaction.get(store.root(), name, Columns.ALL);
    if (table == null) {
      Object[] ids = {
        transaction.createKeyspace(false).id(), transaction.createKeyspace(true).id()
      };
      transaction.put(store.root(), name, ids);
      return transaction;
    }
    Keyspace rows = store.keyspace((Integer) table[0]);
    Keyspace index = store.keyspace((Integer) table[1]);
    int choice = random.nextInt(30);
    if (choice == 0) {
      transaction.delete(store.root(), name);
      transaction.dropKeyspace(rows);
      transaction.dropKeyspace(index);
    } else if (choice < 4) {
      Keyspace rebuilt = transaction.createKeyspace(true);
      for (Cursor cursor = all(transaction, rows); cursor.next(); ) {
        transaction.load(rebuilt, indexKey(cursor.key(), cursor.row()), new Object[0]);
      }
      transaction.dropKeyspace(index);
      transaction.put(store.root(), name, new Object[] {rows.id(), rebuilt.id()});
    } else {
      for (int i = 0; i < 3; i++) {
        change(transaction, rows, index, new byte[] {(byte) random.nextInt(8)});
      }
    }
    return transaction;
  }

  private void change(Transaction transaction, Keyspace rows, Keyspace index, byte[] key) {
    int choice = random.nextInt(6);
    if (choice == 0) {
      transaction.add(rows, key, 1, n -> (Long) n + 7);
    } else if (choice == 1) {
      transaction.update(
          rows, key, Columns.of(2), new Object[] {null, null, "n" + random.nextInt()});
    } else {
      Object[] old = transaction.get(rows, key, Columns.of(0));
      if (old != null) {
        transaction.delete(index, indexKey(key, old));
        transaction.delete(rows, key);
      }
      if (choice > 2) {
        Object[] row = {rows.counter().next(), 0L, "x".repeat(random.nextInt(40))};
        transaction.insert(rows, key, row);
        transaction.insert(index, indexKey(key, row), new Object[0]);
      }
    }
  }

  private static byte[] indexKey(byte[] key, Object[] row) {
    return new KeyWriter().writeLong((Long) row[0]).writeEncoded(key).toKey();
  }

  private static Cursor all(Transaction transaction, Keyspace keyspace) {
    return transaction.scan(keyspace, Keys.FIRST, null, false, Columns.ALL);
  }
}
