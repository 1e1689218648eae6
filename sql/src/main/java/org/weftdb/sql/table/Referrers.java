package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * Finds the rows of a child that refer to some keys of its parent: through an index if one starts
 * with the foreign key's columns, and otherwise in one pass over the table for all keys together.
 * If it is asked again and again, as down a chain of rows that refer to each other, it hashes the
 * table's keys instead.
 */
final class Referrers {
  /** A row of the child, with the key that it refers to. */
  static final class Found {
    final HashedKey parentKey;
    final byte[] key;
    final @Nullable Object[] row;

    Found(HashedKey parentKey, byte[] key, @Nullable Object[] row) {
      this.parentKey = parentKey;
      this.key = key;
      this.row = row;
    }
  }

  private static final int PASSES_BEFORE_HASHING = 2;

  private final StoredTable child;
  private final Reference reference;
  private final StoredTable parent;
  private final Writes writes;
  private final Transaction transaction;
  private int passes;

  /** By the parent's key, the keys of the rows that referred to it. They may since have gone. */
  private @Nullable Map<HashedKey, List<byte[]>> hashed;

  Referrers(StoredTable child, Reference reference, StoredTable parent, Writes writes) {
    this.child = child;
    this.reference = reference;
    this.parent = parent;
    this.writes = writes;
    this.transaction = writes.transaction();
  }

  /**
   * Returns the rows, or only the first unless they are to be changed.
   *
   * @param keys each key in the parent's index, with the values that it was made from
   * @param toChange the columns to lock and read besides, or 0
   */
  List<Found> find(Map<HashedKey, @Nullable Object[]> keys, long toChange) {
    List<Found> found = new ArrayList<>();
    MemoryReservation memory = new MemoryReservation("a foreign key's action");
    StoredIndex index = index();
    if (index == null && ++passes > PASSES_BEFORE_HASHING) {
      hashed = hashed == null ? hash(memory) : hashed;
      for (HashedKey parentKey : keys.keySet()) {
        for (byte[] key : hashed.getOrDefault(parentKey, List.of())) {
          add(
              parentKey,
              key,
              transaction.get(child.keyspace(), key, reference.columns),
              toChange,
              found,
              memory);
        }
      }
      return found;
    }
    if (index == null) {
      collect(child.primary(), Keys.FIRST, keys.keySet(), toChange, found, memory);
      return found;
    }
    for (Map.Entry<HashedKey, @Nullable Object[]> entry : keys.entrySet()) {
      writes.tick();
      KeyWriter prefix = writes.keyWriter().reset();
      for (int i = 0; i < reference.positions.length; i++) {
        index.write(prefix, i, entry.getValue()[valueFor(index.position(i))]);
      }
      collect(index, prefix.toKey(), keys.keySet(), toChange, found, memory);
      if (toChange == 0 && !found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  private void collect(
      StoredIndex index,
      byte[] prefix,
      Set<HashedKey> keys,
      long toChange,
      List<Found> found,
      MemoryReservation memory) {
    Cursor cursor =
        transaction.scan(
            index.keyspace(),
            prefix,
            Keys.afterPrefix(prefix),
            false,
            index.isPrimary() ? reference.columns : Columns.ALL);
    while ((toChange != 0 || found.isEmpty()) && cursor.next()) {
      byte[] key = index.primaryKey(cursor.key(), cursor.row());
      Object[] row =
          index.isPrimary()
              ? cursor.row()
              : transaction.get(child.keyspace(), key, reference.columns);
      HashedKey parentKey = parentKeyOf(requireNonNull(row));
      if (parentKey != null && keys.contains(parentKey)) {
        add(parentKey, key, row, toChange, found, memory);
      }
    }
  }

  private void add(
      HashedKey parentKey,
      byte[] key,
      @Nullable Object @Nullable [] row,
      long toChange,
      List<Found> found,
      MemoryReservation memory) {
    if (row == null) {
      return;
    }
    if (toChange != 0) {
      transaction.lock(child.keyspace(), key, toChange);
    }
    @Nullable Object[] whole =
        toChange == 0
            ? row
            : requireNonNull(transaction.get(child.keyspace(), key, toChange | reference.columns));
    memory.hold(whole);
    found.add(new Found(parentKey, key, whole));
  }

  private @Nullable HashedKey parentKeyOf(@Nullable Object[] row) {
    Object[] values = Reference.pick(row, reference.positions);
    return Reference.nulls(values) > 0
        ? null
        : new HashedKey(reference.parentKey(parent, values, true, writes));
  }

  private Map<HashedKey, List<byte[]>> hash(MemoryReservation memory) {
    Map<HashedKey, List<byte[]>> keys = new HashMap<>();
    for (Cursor cursor =
            transaction.scan(child.keyspace(), Keys.FIRST, null, false, reference.columns);
        cursor.next(); ) {
      HashedKey parentKey = parentKeyOf(cursor.row());
      if (parentKey != null) {
        memory.hold(new Object[] {parentKey, cursor.row(), cursor.key()});
        keys.computeIfAbsent(parentKey, key -> new ArrayList<>(1)).add(cursor.key());
      }
    }
    return keys;
  }

  private @Nullable StoredIndex index() {
    int[] parentPositions = parent.definition().positions(reference.definition.parentColumns());
    for (StoredIndex index : child.indexes()) {
      boolean fits = index.predicate() == null && index.width() >= parentPositions.length;
      Set<Integer> covered = new HashSet<>();
      for (int i = 0; fits && i < parentPositions.length; i++) {
        int value = valueFor(index.position(i));
        fits =
            value >= 0
                && covered.add(value)
                && Reference.keysAgree(
                    reference.types[value],
                    parent.definition().columns().get(parentPositions[value]).type());
      }
      if (fits) {
        return index;
      }
    }
    return null;
  }

  private int valueFor(int column) {
    int value = reference.positions.length - 1;
    while (value >= 0 && reference.positions[value] != column) {
      value--;
    }
    return value;
  }
}
