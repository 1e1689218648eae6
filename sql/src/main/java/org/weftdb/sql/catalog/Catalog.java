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
public final class Catalog implements Entries {
  /** As in PostgreSQL, lower numbers are left for what is built in. */
  private static final int FIRST_ID = 16_384;

  private static final int PUBLIC_ID = 2200;
  private static final int MOST_REMEMBERED = 4096;
  private static final CatalogKey PUBLIC = CatalogKey.schema(Schema.PUBLIC);
  private static final EntryVersion FIRST_PUBLIC =
      new EntryVersion(1, new Schema(PUBLIC_ID, PUBLIC.name(), null));

  private static final class Seen {
    EntryVersion version = EntryVersion.ABSENT;
    long readIn = -1;
    long sharedIn = -1;
  }

  private final CatalogCache cache;
  private final Keyspace root;
  private final DependencyTable dependencies;
  private final Map<CatalogKey, Seen> seen = new HashMap<>();
  private @Nullable Transaction transaction;
  private long transactionId;
  private long epoch;
  private boolean changed;
  private @Nullable List<CatalogRead> recorded;

  public Catalog(CatalogCache cache) {
    this.cache = cache;
    this.root = cache.store().root();
    this.dependencies = new DependencyTable(root);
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
    Keyspace keyspace = cache.store().keyspace(id);
    if (keyspace == null) {
      // If the store has ended the transaction, and let go of what it saw, this says so.
      transaction().peek(cache.store().root(), new byte[0]);
      throw SqlState.DATA_CORRUPTED.error("the catalog names keyspace " + id + ", which is gone");
    }
    return keyspace;
  }

  /** Adds every later read to a list, or stops if it is null. Returns the list that it replaces. */
  public @Nullable List<CatalogRead> recordInto(@Nullable List<CatalogRead> list) {
    List<CatalogRead> outer = recorded;
    recorded = list;
    return outer;
  }

  /** Reads an entry; if its table is to be {@code written}, after waiting for DDL on it. */
  public EntryVersion read(CatalogKey key, boolean written) {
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
        known.version = key.equals(PUBLIC) ? FIRST_PUBLIC : EntryVersion.ABSENT;
      } else if ((Long) requireNonNull(row[0]) != known.version.stamp()) {
        known.version = cache.decode(key, row, this);
      }
      known.readIn = epoch;
    }
    if (recorded != null) {
      recorded.add(new CatalogRead(key, known.version.stamp(), written));
    }
    return known.version;
  }

  /** Whether what a plan was made from is what this transaction sees. */
  public boolean isCurrent(CatalogRead[] reads) {
    for (CatalogRead read : reads) {
      if (read(read.key(), read.written()).stamp() != read.stamp()) {
        return false;
      }
    }
    return true;
  }

  /** Reads the entry of an id, as {@link #read(CatalogKey, boolean)} does that of a name. */
  public EntryVersion read(int id, boolean written) {
    CatalogKey likely = cache.likelyKey(id);
    EntryVersion version = likely == null ? EntryVersion.ABSENT : read(likely, written);
    Entry entry = version.entry();
    if (entry != null && entry.id() == id) {
      return version;
    }
    CatalogKey key = keyOf(id);
    return key == null ? EntryVersion.ABSENT : read(key, written);
  }

  private @Nullable CatalogKey keyOf(int id) {
    Object[] row = transaction().get(root, CatalogKey.ofId(id), Columns.ALL);
    return row != null ? CatalogKey.fromRow(row) : id == PUBLIC_ID ? PUBLIC : null;
  }

  @Override
  public @Nullable Entry find(int id) {
    return read(id, false).entry();
  }

  /** Returns the overloads of a function or operator. */
  public List<SqlFunction> functions(String name) {
    return cache.builtIns().named(name);
  }

  /** Returns the tables that the engine adds to {@code pg_catalog}. */
  public List<VirtualTable> virtualTables() {
    return cache.virtualTables();
  }

  /** Returns what depends on an entry, or on any part of it. */
  public List<ObjectDependency> dependents(Entry entry) {
    return dependencies.on(transaction(), entry);
  }

  /** Returns the sequences that a table's columns own. */
  public List<Sequence> sequencesOf(Table table) {
    List<Sequence> owned = new ArrayList<>();
    for (ObjectDependency dependency : dependents(table)) {
      if (dependency.automatic()
          && entry(dependency.dependent().entry()) instanceof Sequence sequence) {
        owned.add(sequence);
      }
    }
    return owned;
  }

  /** Returns an id that nothing has had. */
  public int newId() {
    long id = FIRST_ID - 1 + root.counter().next();
    if (id > Integer.MAX_VALUE) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error("the database has used up its ids for objects");
    }
    return (int) id;
  }

  @Override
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

  /** Returns the entry of an id, or null, as {@link #lock(CatalogKey)} does that of a name. */
  public @Nullable Entry lock(int id) {
    CatalogKey likely = cache.likelyKey(id);
    Entry entry = likely == null ? null : lock(likely);
    if (entry != null && entry.id() == id) {
      return entry;
    }
    CatalogKey key = keyOf(id);
    return key == null ? null : lock(key);
  }

  /** Takes the lock of {@code LOCK TABLE} if nobody holds it, and says whether it did. */
  public boolean tryLock(CatalogKey key, boolean exclusive) {
    return exclusive
        ? transaction().tryLock(root, key.bytes(), Columns.ALL)
        : transaction().tryShare(root, key.bytes(), Columns.ALL);
  }

  /** Adds an entry, or replaces the one that has its name and id. */
  public EntryVersion put(Entry entry) {
    CatalogKey key = CatalogKey.of(entry);
    Entry before = find(key);
    if (before == null || before.id() != entry.id()) {
      transaction().put(root, CatalogKey.ofId(entry.id()), key.asRow());
    }
    dependencies.update(transaction(), before, entry);
    EntryVersion version = new EntryVersion(write(key, EntryWriter.write(entry)), entry);
    cache.remember(key, version);
    return version;
  }

  /** Removes an entry. */
  public void remove(Entry entry) {
    CatalogKey key = CatalogKey.of(entry);
    dependencies.update(transaction(), find(key), null);
    transaction().delete(root, CatalogKey.ofId(entry.id()));
    cache.forget(key);
    if (key.equals(PUBLIC)) {
      write(key, null);
      return;
    }
    changed = true;
    seen.remove(key);
    transaction().delete(root, key.bytes());
  }

  /** Has an entry decoded again, and what was made from it made again, though it is the same. */
  public void refresh(Entry entry) {
    write(CatalogKey.of(entry), EntryWriter.write(entry));
  }

  private long write(CatalogKey key, @Nullable Object body) {
    long stamp = ThreadLocalRandom.current().nextLong(2, Long.MAX_VALUE);
    changed = true;
    seen.remove(key);
    transaction().put(root, key.bytes(), new Object[] {stamp, body});
    return stamp;
  }

  /** Returns the entries of a space, by schema and name. */
  public List<Entry> list(CatalogKey.Space space) {
    List<Entry> entries = new ArrayList<>();
    Cursor cursor =
        transaction()
            .scan(root, space.prefix(), Keys.afterPrefix(space.prefix()), false, Columns.ALL);
    while (cursor.next()) {
      Entry entry =
          cache
              .decode(new CatalogKey(space, CatalogKey.nameIn(cursor.key())), cursor.row(), this)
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
