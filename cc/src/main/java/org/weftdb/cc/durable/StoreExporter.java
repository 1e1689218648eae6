package org.weftdb.cc.durable;

import java.nio.file.Path;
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
import org.weftdb.cc.commit.Sequencer;
import org.weftdb.cc.commit.VersionReader;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.storage.file.Disk;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.log.DatabaseFiles;
import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;
import org.weftdb.storage.table.TableCursor;
import org.weftdb.storage.table.TableStore;

/** Goes through everything in a store, for a copy, a backup or a checkpoint. */
public final class StoreExporter {
  private StoreExporter() {}

  /** Fills an empty store with what one read-only transaction of {@code client} sees in another. */
  public static void copy(
      Keyspaces source, Client client, Keyspaces target, TableStore targetTables) {
    consistent(
        source,
        client,
        (from, rows) -> {
          StoredKeyspace to = target.restore(from.tag());
          while (rows.next()) {
            to.table.load(rows.key(), rows.row());
            targetTables.trim();
          }
          to.counter.restore(from.counter.get());
        });
  }

  /** Writes what one read-only transaction of {@code client} sees, as a database of its own. */
  public static void backUp(
      Keyspaces keyspaces, Client client, Disk disk, Path directory, int frameBytes) {
    DatabaseFiles.write(disk, directory, frameBytes, changes -> export(keyspaces, client, changes));
  }

  private static void export(Keyspaces keyspaces, Client client, ChangeSink changes) {
    consistent(
        keyspaces,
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
  static void newest(
      Keyspaces keyspaces, VersionReader reader, ChangeSink changes, BooleanSupplier abandoned) {
    for (StoredKeyspace keyspace : keyspaces.all()) {
      TableCursor keys = keyspace.table.cursor(Keys.FIRST, null, false);
      for (byte[] key = keys.step(); key != null; key = keys.step()) {
        if (abandoned.getAsBoolean()) {
          throw Sequencer.shutDown();
        }
        Object found = keys.findEncoded(key);
        if (found instanceof KeyState state) {
          @Nullable Object[] row = reader.peek(state);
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
      Keyspaces keyspaces, Client client, BiConsumer<StoredKeyspace, Cursor> each) {
    Transaction reading = client.begin(true);
    try {
      List<StoredKeyspace> seen = new ArrayList<>(List.of(keyspaces.directory, keyspaces.root));
      for (Cursor entries = all(reading, keyspaces.directory); entries.next(); ) {
        seen.add(Objects.requireNonNull(keyspaces.get(Keyspaces.idOf(entries.key()))));
      }
      seen.forEach(keyspace -> each.accept(keyspace, all(reading, keyspace)));
      reading.commit();
    } finally {
      reading.rollback();
    }
  }

  private static Cursor all(Transaction reading, StoredKeyspace keyspace) {
    return reading.scan(keyspace, Keys.FIRST, null, false, Columns.ALL);
  }
}
