package org.weftdb.sql.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Table;

/**
 * Keys that must, by some later time, be in a parent or else have no row that refers to them. That
 * is asked of the data as it then is, so it does no harm if the write that raised it was undone.
 */
public final class DeferredChecks {
  private static final class Doubts {
    final Reference reference;
    final List<@Nullable Object[]> ofChild = new ArrayList<>();
    final List<@Nullable Object[]> ofParent = new ArrayList<>();

    Doubts(Reference reference) {
      this.reference = reference;
    }
  }

  private final Map<Reference, Doubts> doubts = new LinkedHashMap<>();

  void add(Reference reference, @Nullable Object[] values, boolean ofChild) {
    Doubts known = doubts.computeIfAbsent(reference, Doubts::new);
    (ofChild ? known.ofChild : known.ofParent).add(values);
  }

  public boolean isEmpty() {
    return doubts.isEmpty();
  }

  /** Forgets everything. */
  public void clear() {
    doubts.clear();
  }

  /** Throws if a row refers to one of the keys and its parent lacks it. */
  public void check(Writes writes) {
    for (Doubts known : doubts.values()) {
      if (writes.environment().catalog().find(known.reference.child.id()) instanceof Table) {
        StoredTable child = writes.table(known.reference.child.id(), false);
        for (Reference reference : child.references) {
          if (reference.definition.id() == known.reference.definition.id()) {
            check(child, reference, known.ofChild, true, writes);
            check(child, reference, known.ofParent, false, writes);
          }
        }
      }
    }
  }

  private static void check(
      StoredTable child,
      Reference reference,
      List<@Nullable Object[]> keys,
      boolean ofChild,
      Writes writes) {
    StoredTable parent = writes.table(reference.definition.parent(), false);
    Map<HashedKey, @Nullable Object[]> missing = new LinkedHashMap<>();
    for (Object[] values : keys) {
      writes.tick();
      byte[] key = reference.parentKey(parent, values, ofChild, writes);
      if (!reference.exists(parent, key, writes)) {
        missing.put(new HashedKey(key), values);
      }
    }
    if (!missing.isEmpty()) {
      for (Referrers.Found found :
          new Referrers(child, reference, parent, writes).find(missing, 0)) {
        Object[] values = Reference.pick(found.row, reference.positions);
        throw ofChild
            ? reference.orphan(values, writes)
            : reference.stillReferenced(parent.definition(), values);
      }
    }
  }
}
