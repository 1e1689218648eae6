package org.weftdb.sql.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Client;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.function.BuiltIns;

class CatalogCacheTest {
  @Test
  void creationsThatAreRolledBackDoNotPileUp() {
    try (Store store = Stores.open(Settings.DEFAULTS)) {
      CatalogCache cache = new CatalogCache(store, BuiltIns.ALL, List.of());
      Catalog catalog = new Catalog(cache);
      Client client = store.newClient();
      for (int i = 0; i < CatalogCache.MOST_ENTRIES + 10; i++) {
        Transaction transaction = client.begin(false);
        catalog.enter(transaction);
        catalog.put(new Schema(catalog.newId(), Schema.nameOf("s" + i), null));
        transaction.rollback();
      }
      assertThat(cache.size()).isBetween(1, CatalogCache.MOST_ENTRIES);
    }
  }
}
