package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * The dependencies between entries, as rows of the root keyspace in the order of what they refer
 * to. Those within one entry are not stored, since it takes only that entry to find them.
 */
final class DependencyTable {
  private final Keyspace root;

  DependencyTable(Keyspace root) {
    this.root = root;
  }

  /** Replaces the dependencies of an entry's last state, if any, by those of its next. */
  void update(Transaction transaction, @Nullable Entry before, @Nullable Entry after) {
    Set<ObjectDependency> old = before == null ? Set.of() : DependencyFinder.of(before, false);
    Set<ObjectDependency> fresh = after == null ? Set.of() : DependencyFinder.of(after, false);
    for (ObjectDependency dependency : old) {
      if (!fresh.contains(dependency)) {
        transaction.delete(root, key(dependency));
      }
    }
    for (ObjectDependency dependency : fresh) {
      if (!old.contains(dependency)) {
        transaction.put(root, key(dependency), new Object[] {dependency.automatic()});
      }
    }
  }

  /** Returns what depends on an entry or on any part of it. */
  List<ObjectDependency> on(Transaction transaction, Entry entry) {
    List<ObjectDependency> found = new ArrayList<>();
    for (ObjectDependency dependency : DependencyFinder.of(entry, true)) {
      if (dependency.referenced().entry() == entry.id()) {
        found.add(dependency);
      }
    }
    byte[] prefix = start(entry.id()).toKey();
    Cursor cursor = transaction.scan(root, prefix, Keys.afterPrefix(prefix), false, Columns.ALL);
    while (cursor.next()) {
      KeyReader key = new KeyReader(cursor.key());
      key.readLong();
      ObjectAddress referenced = read(key);
      found.add(new ObjectDependency(read(key), referenced, Boolean.TRUE.equals(cursor.row()[0])));
    }
    return found;
  }

  private static KeyWriter start(int referenced) {
    return new KeyWriter().writeLong(CatalogKey.DEPENDENCIES).writeLong(referenced);
  }

  private static byte[] key(ObjectDependency dependency) {
    ObjectAddress referenced = dependency.referenced();
    ObjectAddress dependent = dependency.dependent();
    return start(referenced.entry())
        .writeText(referenced.part().name())
        .writeLong(referenced.number())
        .writeLong(dependent.entry())
        .writeText(dependent.part().name())
        .writeLong(dependent.number())
        .toKey();
  }

  private static ObjectAddress read(KeyReader key) {
    return new ObjectAddress(
        (int) key.readLong(), ObjectAddress.Part.valueOf(key.readText()), (int) key.readLong());
  }
}
