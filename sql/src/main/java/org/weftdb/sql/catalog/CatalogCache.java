package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Store;

/** What a database's connections share of the catalog: the latest decoded form of each entry. */
public final class CatalogCache {
  /** Nothing tells it of a rollback, so the names of entries that never were would pile up. */
  static final int MOST_ENTRIES = 1 << 15;

  private final Store store;
  private final SqlFunction.Library builtIns;
  private final List<VirtualTable> virtualTables;
  private final Map<CatalogKey, EntryVersion> latest = new ConcurrentHashMap<>();

  /** Where each id was last met. Only a hint: whoever follows it checks what is there. */
  private final Map<Integer, CatalogKey> keys = new ConcurrentHashMap<>();

  public CatalogCache(Store store, SqlFunction.Library builtIns, List<VirtualTable> virtualTables) {
    this.virtualTables = virtualTables;
    this.store = store;
    this.builtIns = builtIns;
    store.root().setLabel(new CatalogKey.Words());
  }

  Store store() {
    return store;
  }

  SqlFunction.Library builtIns() {
    return builtIns;
  }

  List<VirtualTable> virtualTables() {
    return virtualTables;
  }

  @Nullable CatalogKey likelyKey(int id) {
    return keys.get(id);
  }

  EntryVersion decode(CatalogKey key, @Nullable Object[] row, Entries types) {
    long stamp = (Long) requireNonNull(row[0]);
    EntryVersion version = latest.get(key);
    if (version == null || version.stamp() != stamp) {
      Object body = row[1];
      version =
          new EntryVersion(stamp, body == null ? null : EntryReader.read(key.name(), body, types));
      remember(key, version);
    }
    return version;
  }

  void remember(CatalogKey key, EntryVersion version) {
    Entry entry = version.entry();
    if (size() >= MOST_ENTRIES) {
      latest.clear();
      keys.clear();
    }
    forgetKey(latest.put(key, version), key);
    if (entry != null) {
      keys.put(entry.id(), key);
    }
  }

  int size() {
    return Math.max(latest.size(), keys.size());
  }

  void forget(CatalogKey key) {
    forgetKey(latest.remove(key), key);
  }

  private void forgetKey(@Nullable EntryVersion old, CatalogKey key) {
    Entry entry = old == null ? null : old.entry();
    if (entry != null) {
      keys.remove(entry.id(), key);
    }
  }
}
