package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Store;

/** The decoded form of each entry's latest row, shared by a database's connections. */
public final class Versions {
  private final Store store;
  private final Map<CatalogKey, Version> latest = new ConcurrentHashMap<>();

  public Versions(Store store) {
    this.store = store;
    store.root().setLabel(new CatalogKey.Words());
  }

  Store store() {
    return store;
  }

  Version decode(CatalogKey key, @Nullable Object[] row) {
    long stamp = (Long) requireNonNull(row[0]);
    Version version = latest.get(key);
    if (version == null || version.stamp() != stamp) {
      Object body = row[1];
      version = new Version(stamp, body == null ? null : EntryCodec.decode(key.name(), body));
      latest.put(key, version);
    }
    return version;
  }

  void remember(CatalogKey key, Version version) {
    latest.put(key, version);
  }

  void forget(CatalogKey key) {
    latest.remove(key);
  }
}
