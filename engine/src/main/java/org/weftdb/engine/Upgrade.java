package org.weftdb.engine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.weftdb.cc.Client;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.store.Stores;
import org.weftdb.engine.monitor.ActivityViews;
import org.weftdb.sql.session.SqlDatabase;

/**
 * Brings a database of an earlier format up to date, before it has a connection. The format changes
 * last, so after a crash at any point the next opening does it all again.
 */
final class Upgrade {
  /** Many times what the deepest expression within the deepest view needs. */
  private static final long STACK_BYTES = 64L << 20;

  private Upgrade() {}

  /** Upgrades a store, or else closes it and throws. */
  static void run(Store store, Url url) {
    try {
      onDeepStack(() -> upgradeCatalog(store, url));
      Stores.upgrade(store);
    } catch (RuntimeException | Error e) {
      try {
        store.close();
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** One deep definition must not keep a whole database shut, whichever thread opens it. */
  private static void onDeepStack(Runnable work) {
    try {
      CompletableFuture.runAsync(
              work, task -> new Thread(null, task, "weft-upgrade", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void upgradeCatalog(Store store, Url url) {
    Client client = store.newClient();
    client.startStatement("upgrading the database", 0);
    Transaction transaction = client.begin(false);
    try {
      List<String> losses =
          new SqlDatabase(store, url.databaseName(), ActivityViews.of(store, store::statistics))
              .newSession(client, () -> false, () -> false, () -> {})
              .upgrade(transaction);
      // Before the commit, so that no crash can lose an index without a word.
      for (String loss : losses) {
        System.getLogger("org.weftdb")
            .log(System.Logger.Level.WARNING, "Upgrading " + url.directory() + " " + loss);
      }
      transaction.commit();
    } finally {
      transaction.rollback();
    }
  }
}
