package org.weftdb.cc.store;

import java.util.Objects;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.Keys;

/** Fills an empty store with what one read-only transaction sees in another. */
final class Copier {
  private Copier() {}

  static void copy(LocalStore source, LocalStore target) {
    Transaction reading = source.newClient().begin(true);
    try {
      copy(reading, source.spaces.root, target.spaces.root, target);
      Cursor entries = all(reading, source.spaces.directory);
      while (entries.next()) {
        int id = Spaces.idOf(entries.key());
        target.spaces.directory.load(entries.key(), entries.row());
        Space copy = target.spaces.add(id, Spaces.isKeysOnly(entries.row()));
        copy(reading, Objects.requireNonNull(source.spaces.get(id)), copy, target);
      }
      target.spaces.directory.counter.restore(source.spaces.directory.counter.get());
    } finally {
      reading.rollback();
    }
  }

  private static void copy(Transaction reading, Space from, Space to, LocalStore target) {
    for (Cursor rows = all(reading, from); rows.next(); ) {
      to.load(rows.key(), rows.row());
      target.cache.trim();
    }
    to.counter.restore(from.counter.get());
  }

  private static Cursor all(Transaction reading, Space space) {
    return reading.scan(space, Keys.FIRST, null, false, Columns.ALL);
  }
}
