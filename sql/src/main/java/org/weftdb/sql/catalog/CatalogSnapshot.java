package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All entries as one transaction saw them. It needs no transaction itself. */
public final class CatalogSnapshot implements Entries {
  /** One with no entries, not even a schema. */
  public static final CatalogSnapshot EMPTY = new CatalogSnapshot(List.of());

  private final List<Entry> entries;
  private final Map<Integer, Entry> byId = new HashMap<>();
  private final Map<CatalogKey, Entry> byKey = new HashMap<>();

  private CatalogSnapshot(List<Entry> all) {
    for (Entry entry : all) {
      byId.put(entry.id(), entry);
      byKey.put(CatalogKey.of(entry), entry);
    }
    this.entries = List.copyOf(all);
  }

  /** Reads every entry of a catalog. */
  public static CatalogSnapshot of(Catalog catalog) {
    List<Entry> all = new ArrayList<>();
    for (CatalogKey.Space space : CatalogKey.Space.values()) {
      all.addAll(catalog.list(space));
    }
    return new CatalogSnapshot(all);
  }

  /** Returns the schemas, relations, types and procedures, each kind in name order. */
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public @Nullable Entry find(int id) {
    return byId.get(id);
  }

  @Override
  public @Nullable Entry find(CatalogKey key) {
    return byKey.get(key);
  }

  /** Returns the other entries that an entry, or a part of it, depends on. */
  public List<Entry> neededBy(Entry entry) {
    return DependencyFinder.of(entry, false).stream()
        .map(dependency -> dependency.referenced().entry())
        .distinct()
        .map(this::entry)
        .toList();
  }
}
