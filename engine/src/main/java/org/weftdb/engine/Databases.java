package org.weftdb.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Store;
import org.weftdb.cc.store.Stores;

/** The databases that are open in this JVM. */
public final class Databases {
  private static final Map<String, Slot> SLOTS = new ConcurrentHashMap<>();

  private Databases() {}

  /** Connects to the database that a URL names, opening it if need be. */
  public static Session connect(Url url) {
    try {
      return findOrOpen(url);
    } catch (IllegalArgumentException e) {
      // A path that is none, or options that the protocol does not take.
      throw DatabaseException.cannotConnect(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw DatabaseException.of(e);
    }
  }

  private static Session findOrOpen(Url url) {
    ParserWarmUp.begin();
    String key = url.key();
    while (true) {
      Slot fresh = new Slot(key, url.isPrivate() || !url.isInMemory());
      Slot known = url.isPrivate() ? null : SLOTS.putIfAbsent(key, fresh);
      Session session = (known == null ? fresh : known).connect(url);
      if (session != null) {
        return session;
      }
    }
  }

  private static Store open(Url url) {
    if (!url.isInMemory()) {
      Store store = Stores.open(url.settings(), url.directory(), url.syncs());
      if (Stores.isOutdated(store)) {
        Upgrade.run(store, url);
      }
      return store;
    }
    String from = url.get(Option.FROM);
    if (from.isEmpty()) {
      return Stores.open(url.settings());
    }
    Slot slot = SLOTS.get(Url.keyInMemory(from));
    Database source = slot == null ? null : slot.database;
    if (source == null) {
      throw DatabaseException.cannotConnect(
          "there is no in-memory database \"" + from + "\" to copy");
    }
    return Stores.copy(source.store(), url.settings());
  }

  /**
   * The place of one database, from its opening to its end. Each has a lock of its own, so that a
   * database that is slow to open or close holds up only those who want it.
   */
  static final class Slot {
    private final ReentrantLock lock = new ReentrantLock();
    private final String key;
    private final boolean endsWithLastSession;
    private volatile @Nullable Database database;
    private int sessions;
    private boolean ended;

    private Slot(String key, boolean endsWithLastSession) {
      this.key = key;
      this.endsWithLastSession = endsWithLastSession;
    }

    /** Returns null if the database has ended meanwhile. */
    private @Nullable Session connect(Url url) {
      lock.lock();
      try {
        if (database != null && database.health() == Stores.Health.MUST_REOPEN) {
          end();
        }
        if (ended) {
          return null;
        }
        Database open = database;
        if (open == null) {
          open = new Database(url, open(url));
          database = open;
        }
        url.checkAgainst(open.url());
        Session session = new Session(open, this);
        sessions++;
        return session;
      } finally {
        if (database == null) {
          end();
        }
        lock.unlock();
      }
    }

    void disconnect() {
      lock.lock();
      try {
        if (--sessions == 0 && endsWithLastSession) {
          end();
        }
      } finally {
        lock.unlock();
      }
    }

    /** Closes the database, whoever is connected to it. */
    void end() {
      lock.lock();
      Database open = database;
      try {
        ended = true;
        database = null;
        if (open != null) {
          open.close();
        }
      } finally {
        SLOTS.remove(key, this);
        lock.unlock();
      }
    }
  }
}
