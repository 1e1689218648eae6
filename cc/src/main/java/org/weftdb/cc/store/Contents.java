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
import org.weftdb.storage.log.Changes;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/** Goes through everything in a store, for a copy, a backup or a checkpoint. */
final class Contents {
  private Contents() {}

  /** Fills an empty store with what one read-only transaction sees in another. */
  static void copy(LocalStore source, LocalStore target) {
    consistent(
        source,
        source.newClient(),
        (from, rows) -> {
          Space to = target.spaces.restore(from.tag());
          while (rows.next()) {
            to.load(rows.key(), rows.row());
            target.cache.trim();
          }
          to.counter.restore(from.counter.get());
        });
  }

  /** Gives what one read-only transaction of {@code client} sees. */
  static void consistent(LocalStore store, Client client, Changes changes) {
    consistent(
        store,
        client,
        (space, rows) -> {
          while (rows.next()) {
            changes.put(space.tag(), rows.key(), RowCodec.encode(rows.row()));
          }
          changes.count(space.tag(), space.counter.get());
        });
  }

  /**
   * Gives each row as it is when it is passed, in every keyspace, also those still being made. This
   * is no transaction, so it holds nothing back.
   */
  static void newest(LocalStore store, Changes changes, BooleanSupplier abandoned) {
    for (Space space : store.spaces.all()) {
      Walk walk = new Walk(space, Keys.FIRST, null, false);
      for (byte[] key = walk.step(); key != null; key = walk.step()) {
        if (abandoned.getAsBoolean()) {
          throw Coordinator.shutDown();
        }
        Object found = walk.slot() instanceof Cell cell ? cell : space.findEncoded(key);
        if (found instanceof Cell cell) {
          @Nullable Object[] row = store.reader.peek(cell);
          found = row == null ? null : RowCodec.encode(row);
        }
        if (found instanceof ByteSource row) {
          changes.put(space.tag(), key, row);
        }
      }
      changes.count(space.tag(), space.counter.get());
    }
  }

  private static void consistent(LocalStore store, Client client, BiConsumer<Space, Cursor> each) {
    Transaction reading = client.begin(true);
    try {
      List<Space> spaces = new ArrayList<>(List.of(store.spaces.directory, store.spaces.root));
      for (Cursor entries = all(reading, store.spaces.directory); entries.next(); ) {
        spaces.add(Objects.requireNonNull(store.spaces.get(Spaces.idOf(entries.key()))));
      }
      spaces.forEach(space -> each.accept(space, all(reading, space)));
      reading.commit();
    } finally {
      reading.rollback();
    }
  }

  private static Cursor all(Transaction reading, Space space) {
    return reading.scan(space, Keys.FIRST, null, false, Columns.ALL);
  }
}
