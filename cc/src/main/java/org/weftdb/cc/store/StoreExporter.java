package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/** Goes through everything in a store, for a copy, a backup or a checkpoint. */
final class StoreExporter {
  private StoreExporter() {}

  /** Fills an empty store with what one read-only transaction sees in another. */
  static void copy(LocalStore source, LocalStore target) {
    consistent(
        source,
        source.newClient(),
        (from, rows) -> {
          StoredKeyspace to = target.keyspaces.restore(from.tag());
          while (rows.next()) {
            to.load(rows.key(), rows.row());
            target.cache.trim();
          }
          to.counter.restore(from.counter.get());
        });
  }

  /** Gives what one read-only transaction of {@code client} sees. */
  static void consistent(LocalStore store, Client client, ChangeSink changes) {
    consistent(
        store,
        client,
        (keyspace, rows) -> {
          while (rows.next()) {
            changes.put(keyspace.tag(), rows.key(), RowCodec.encode(rows.row()));
          }
          changes.setCounter(keyspace.tag(), keyspace.counter.get());
        });
  }

  /**
   * Gives each row as it is when it is passed, in every keyspace, also those still being made. This
   * is no transaction, so it holds nothing back.
   */
  static void newest(LocalStore store, ChangeSink changes, BooleanSupplier abandoned) {
    for (StoredKeyspace keyspace : store.keyspaces.all()) {
      Walk walk = new Walk(keyspace, Keys.FIRST, null, false);
      for (byte[] key = walk.step(); key != null; key = walk.step()) {
        if (abandoned.getAsBoolean()) {
          throw Coordinator.shutDown();
        }
        Object found = walk.slot() instanceof KeyState state ? state : keyspace.findEncoded(key);
        if (found instanceof KeyState state) {
          @Nullable Object[] row = store.reader.peek(state);
          found = row == null ? null : RowCodec.encode(row);
        }
        if (found instanceof ByteSource row) {
          changes.put(keyspace.tag(), key, row);
        }
      }
      changes.setCounter(keyspace.tag(), keyspace.counter.get());
    }
  }

  private static void consistent(
      LocalStore store, Client client, BiConsumer<StoredKeyspace, Cursor> each) {
    Transaction reading = client.begin(true);
    try {
      List<StoredKeyspace> keyspaces =
          new ArrayList<>(List.of(store.keyspaces.directory, store.keyspaces.root));
      for (Cursor entries = all(reading, store.keyspaces.directory); entries.next(); ) {
        keyspaces.add(Objects.requireNonNull(store.keyspaces.get(Keyspaces.idOf(entries.key()))));
      }
      keyspaces.forEach(keyspace -> each.accept(keyspace, all(reading, keyspace)));
      reading.commit();
    } finally {
      reading.rollback();
    }
  }

  private static Cursor all(Transaction reading, StoredKeyspace keyspace) {
    return reading.scan(keyspace, Keys.FIRST, null, false, Columns.ALL);
  }
}
