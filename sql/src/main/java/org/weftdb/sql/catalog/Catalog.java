package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.error.SqlState;
import org.weftdb.storage.key.Keys;

/**
 * The catalog as one connection's transaction sees it.
 *
 * <p>A row is a random stamp and the encoded entry. A transaction reads each row once, unless it
 * has changed the catalog: then a rollback to a savepoint may undo that unseen, so each statement
 * reads afresh. The schema {@code public} exists while it has no row, which lets a new database
 * start empty; dropping it leaves a row without an entry.
 */
public final class Catalog {
  private static final int MOST_REMEMBERED = 4096;
  private static final CatalogKey PUBLIC = CatalogKey.schema(Schema.PUBLIC);
  private static final Version FIRST_PUBLIC = new Version(1, new Schema(PUBLIC.name(), null));

  private static final class Seen {
    Version version = Version.ABSENT;
    long readIn = -1;
    long sharedIn = -1;
  }

  private final Versions versions;
  private final Keyspace root;
  private final Map<CatalogKey, Seen> seen = new HashMap<>();
  private @Nullable Transaction transaction;
  private long transactionId;
  private long epoch;
  private boolean changed;
  private @Nullable List<Dependency> recorded;

  public Catalog(Versions versions) {
    this.versions = versions;
    this.root = versions.store().root();
  }

  /** Starts a statement. Returns whether it is the first of its transaction. */
  public boolean enter(Transaction current) {
    boolean first = transaction == null || current.id() != transactionId;
    if (first || changed) {
      epoch++;
      changed &= !first;
      if (seen.size() > MOST_REMEMBERED) {
        seen.clear();
      }
    }
    transaction = current;
    transactionId = current.id();
    return first;
  }

  /** Returns the running statement's transaction. */
  public Transaction transaction() {
    return requireNonNull(transaction);
  }

  /** Returns the keyspace that holds the catalog. */
  public Keyspace root() {
    return root;
  }

  /** Returns the keyspace that an entry names. */
  public Keyspace keyspace(int id) {
    Keyspace keyspace = versions.store().keyspace(id);
    if (keyspace == null) {
      // If the store has ended the transaction, and let go of what it saw, this says so.
      transaction().peek(versions.store().root(), new byte[0]);
      throw SqlState.DATA_CORRUPTED.error("the catalog names keyspace " + id + ", which is gone");
    }
    return keyspace;
  }

  /** Adds every later read to a list, or stops if it is null. Returns the list that it replaces. */
  public @Nullable List<Dependency> recordInto(@Nullable List<Dependency> list) {
    List<Dependency> outer = recorded;
    recorded = list;
    return outer;
  }

  /** Reads an entry; if its table is to be {@code written}, after waiting for DDL on it. */
  public Version read(CatalogKey key, boolean written) {
    Seen known = seen.get(key);
    if (known == null) {
      known = new Seen();
      seen.put(key, known);
    }
    if (written && known.sharedIn != epoch && !transaction().isReadOnly()) {
      transaction().share(root, key.bytes(), Columns.ALL);
      known.sharedIn = epoch;
    }
    if (known.readIn != epoch) {
      Object[] row = transaction().get(root, key.bytes(), Columns.ALL);
      if (row == null) {
        known.version = key.equals(PUBLIC) ? FIRST_PUBLIC : Version.ABSENT;
      } else if ((Long) requireNonNull(row[0]) != known.version.stamp()) {
        known.version = versions.decode(key, row);
      }
      known.readIn = epoch;
    }
    if (recorded != null) {
      recorded.add(new Dependency(key, known.version.stamp(), written));
    }
    return known.version;
  }

  /** Whether what a plan was made from is what this transaction sees. */
  public boolean isCurrent(Dependency[] dependencies) {
    for (Dependency dependency : dependencies) {
      if (read(dependency.key(), dependency.written()).stamp() != dependency.stamp()) {
        return false;
      }
    }
    return true;
  }

  /** Returns an entry, or null. */
  public @Nullable Entry find(CatalogKey key) {
    return read(key, false).entry();
  }

  /** Returns the entry of a name in a schema, or if that is null, in the first of a path. */
  public @Nullable Entry find(
      CatalogKey.Space space,
      @Nullable String schema,
      String name,
      List<String> path,
      boolean written) {
    for (String candidate : schema == null ? path : List.of(schema)) {
      Entry entry =
          read(new CatalogKey(space, new QualifiedName(candidate, name)), written).entry();
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  /** Whether there is a schema of this name. */
  public boolean hasSchema(String name) {
    return Schema.isSystem(name) || find(CatalogKey.schema(name)) != null;
  }

  /** Returns an entry that is about to change, or null, after waiting for its table's writers. */
  public @Nullable Entry lock(CatalogKey key) {
    transaction().lock(root, key.bytes(), Columns.ALL);
    return find(key);
  }

  /** Takes the lock of {@code LOCK TABLE} if nobody holds it, and says whether it did. */
  public boolean tryLock(CatalogKey key, boolean exclusive) {
    return exclusive
        ? transaction().tryLock(root, key.bytes(), Columns.ALL)
        : transaction().tryShare(root, key.bytes(), Columns.ALL);
  }

  /** Adds or replaces an entry. */
  public Version put(Entry entry) {
    return write(CatalogKey.of(entry), entry);
  }

  /** Removes an entry. */
  public void remove(Entry entry) {
    CatalogKey key = CatalogKey.of(entry);
    if (key.equals(PUBLIC)) {
      write(key, null);
      return;
    }
    changed = true;
    seen.remove(key);
    versions.forget(key);
    transaction().delete(root, key.bytes());
  }

  private Version write(CatalogKey key, @Nullable Entry entry) {
    long stamp = ThreadLocalRandom.current().nextLong(2, Long.MAX_VALUE);
    changed = true;
    seen.remove(key);
    transaction()
        .put(
            root,
            key.bytes(),
            new Object[] {stamp, entry == null ? null : EntryCodec.encode(entry)});
    Version version = new Version(stamp, entry);
    versions.remember(key, version);
    return version;
  }

  /** Returns the entries of a space, by schema and name. */
  public List<Entry> list(CatalogKey.Space space) {
    List<Entry> entries = new ArrayList<>();
    Cursor cursor =
        transaction()
            .scan(root, space.prefix(), Keys.afterPrefix(space.prefix()), false, Columns.ALL);
    while (cursor.next()) {
      Entry entry =
          versions
              .decode(new CatalogKey(space, CatalogKey.nameIn(cursor.key())), cursor.row())
              .entry();
      if (entry != null) {
        entries.add(entry);
      }
    }
    if (space == CatalogKey.Space.SCHEMA && read(PUBLIC, false).stamp() == FIRST_PUBLIC.stamp()) {
      entries.add(requireNonNull(FIRST_PUBLIC.entry()));
      entries.sort(Comparator.comparing(entry -> entry.name().name()));
    }
    return entries;
  }

  /** Returns the names in a space without reading them, so they are only good for hints. */
  public List<String> glanceAtNames(CatalogKey.Space space) {
    List<String> names = new ArrayList<>();
    byte[] prefix = space.prefix();
    Cursor cursor = transaction().peekAll(root, prefix, Keys.afterPrefix(prefix), false);
    while (cursor.next()) {
      names.add(CatalogKey.nameIn(cursor.key()).name());
    }
    return names;
  }
}
