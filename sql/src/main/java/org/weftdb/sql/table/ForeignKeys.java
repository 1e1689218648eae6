package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.Keys;

/**
 * Enforces foreign keys at the end of a statement. Actions run in rounds, each over all the keys
 * that the round before removed; the checks come last, when nothing more will change.
 */
public final class ForeignKeys {
  private final Writes writes;
  private @Nullable DeferredChecks afterActions;

  /** Kept from round to round while rows are only deleted, which leaves what they know true. */
  private @Nullable Map<Reference, Referrers> finders;

  ForeignKeys(Writes writes) {
    this.writes = writes;
  }

  /** Checks every row of a table against one of its foreign keys. */
  public static void validate(StoredTable table, String constraint, Writes writes) {
    for (Reference reference : table.references) {
      if (reference.definition.name().equals(constraint)) {
        Cursor cursor =
            writes.transaction().scan(table.keyspace(), Keys.FIRST, null, false, reference.columns);
        while (cursor.next()) {
          Object[] values = Reference.pick(cursor.row(), reference.positions);
          if (needsParent(reference, values, writes) && !hasParent(reference, values, writes)) {
            throw reference.orphan(values, writes);
          }
        }
      }
    }
  }

  /** Whether a change may matter to a foreign key. */
  static boolean concern(RowChange change) {
    if (change.after != null) {
      for (Reference reference : change.table.references) {
        if ((reference.columns & change.changed) != 0) {
          return true;
        }
      }
    }
    return removesKey(change);
  }

  private static boolean removesKey(RowChange change) {
    return change.before != null
        && !change.table.definition().children().isEmpty()
        && (change.table.neededToDelete() & change.changed) != 0;
  }

  void enforce() {
    List<RowChange> all = requireNonNull(writes.takeUnchecked());
    for (List<RowChange> round = all; round != null; ) {
      act(round);
      round = writes.takeUnchecked();
      if (round != null) {
        writes.environment().checkStopped();
        all.addAll(round);
      }
    }
    for (RowChange change : all) {
      writes.tick();
      for (Reference reference : change.table.references) {
        if (change.after != null && (reference.columns & change.changed) != 0) {
          checkChild(change, reference, Reference.pick(change.after, reference.positions));
        }
      }
    }
    if (afterActions != null) {
      afterActions.check(writes);
    }
  }

  private void checkChild(RowChange change, Reference reference, @Nullable Object[] values) {
    if (!needsParent(reference, values, writes)
        || (change.before != null
            && Arrays.deepEquals(values, Reference.pick(change.before, reference.positions)))) {
      return;
    }
    if (reference.definition.deferred()) {
      writes.deferred().add(reference, values, true);
    } else if (!hasParent(reference, values, writes)) {
      if (afterActions == null) {
        throw reference.orphan(values, writes);
      }
      // An action may have changed or deleted the row since.
      afterActions.add(reference, values, true);
    }
  }

  private static boolean needsParent(
      Reference reference, @Nullable Object[] values, Writes writes) {
    int nulls = Reference.nulls(values);
    if (nulls > 0 && nulls < values.length && reference.definition.matchFull()) {
      throw reference.orphan(values, writes);
    }
    return nulls == 0;
  }

  private static boolean hasParent(Reference reference, @Nullable Object[] values, Writes writes) {
    StoredTable parent = writes.table(reference.definition.parent(), false);
    return reference.exists(parent, reference.parentKey(parent, values, true, writes), writes);
  }

  private void act(List<RowChange> round) {
    Map<StoredTable, List<RowChange>> byParent = null;
    for (RowChange change : round) {
      if (removesKey(change)) {
        byParent = byParent == null ? new LinkedHashMap<>() : byParent;
        byParent.computeIfAbsent(change.table, table -> new ArrayList<>()).add(change);
      }
    }
    if (byParent == null) {
      return;
    }
    afterActions = afterActions == null ? new DeferredChecks() : afterActions;
    for (Map.Entry<StoredTable, List<RowChange>> entry : byParent.entrySet()) {
      Table parent = entry.getKey().definition();
      for (int id : parent.children()) {
        StoredTable child = writes.table(id, true);
        for (Reference reference : child.references) {
          if (reference.definition.parent() == parent.id()) {
            act(child, reference, entry.getKey(), entry.getValue(), true);
            act(child, reference, entry.getKey(), entry.getValue(), false);
          }
        }
      }
    }
  }

  private void act(
      StoredTable child,
      Reference reference,
      StoredTable parent,
      List<RowChange> changes,
      boolean deletes) {
    int[] positions = parent.definition().positions(reference.definition.parentColumns());
    long columns = 0;
    for (int position : positions) {
      columns |= Columns.of(position);
    }
    Map<HashedKey, @Nullable Object[]> gone = new LinkedHashMap<>();
    Map<HashedKey, @Nullable Object[]> replacements = new HashMap<>();
    for (RowChange change : changes) {
      if ((change.after == null) != deletes || (change.changed & columns) == 0) {
        continue;
      }
      Object[] old = Reference.pick(requireNonNull(change.before), positions);
      Object[] fresh = Reference.pick(change.row(), positions);
      if (Reference.nulls(old) == 0 && (deletes || !Arrays.deepEquals(old, fresh))) {
        HashedKey key = new HashedKey(reference.parentKey(parent, old, false, writes));
        gone.put(key, old);
        if (!deletes) {
          replacements.put(key, fresh);
        }
      }
    }
    if (gone.isEmpty()) {
      return;
    }
    ForeignKey.Action action =
        deletes ? reference.definition.onDelete() : reference.definition.onUpdate();
    finders = finders == null ? new HashMap<>() : finders;
    Referrers referrers =
        finders.computeIfAbsent(reference, key -> new Referrers(child, reference, parent, writes));
    if (action == ForeignKey.Action.RESTRICT) {
      for (Referrers.Found found : referrers.find(gone, 0)) {
        throw reference.stillReferenced(
            parent.definition(), Reference.pick(found.row, reference.positions));
      }
      return;
    }
    if (action == ForeignKey.Action.NO_ACTION || action == ForeignKey.Action.SET_DEFAULT) {
      DeferredChecks later =
          action == ForeignKey.Action.NO_ACTION && reference.definition.deferred()
              ? writes.deferred()
              : requireNonNull(afterActions);
      for (Object[] values : gone.values()) {
        later.add(reference, values, false);
      }
    }
    if (action == ForeignKey.Action.NO_ACTION) {
      return;
    }
    List<RowChange> results = new ArrayList<>();
    long changed = child.changedWith(reference.columns);
    boolean removes = deletes && action == ForeignKey.Action.CASCADE;
    for (Referrers.Found found :
        referrers.find(gone, removes ? Columns.ALL : changed | child.neededToChange(changed))) {
      if (removes) {
        results.add(RowChange.delete(child, found.key, found.row));
        continue;
      }
      @Nullable Object[] after = Arrays.copyOf(found.row, child.width());
      for (int i = 0; i < positions.length; i++) {
        int column = reference.positions[i];
        Object value =
            action == ForeignKey.Action.CASCADE
                ? requireNonNull(replacements.get(found.parentKey))[i]
                : null;
        if (value != null) {
          Type type = reference.types[i];
          value =
              Casts.fit(
                  Casts.change(
                      value,
                      parent.definition().columns().get(positions[i]).type(),
                      type,
                      writes.environment().zone()),
                  type,
                  false);
        }
        after[column] =
            action == ForeignKey.Action.SET_DEFAULT
                ? child.expression(column).eval(writes.frameOver(after))
                : value;
      }
      child.complete(after, changed, writes);
      results.add(RowChange.update(child, found.key, found.row, after, changed, null));
    }
    writes.make(results);
    if (!removes && !results.isEmpty()) {
      finders.keySet().removeIf(other -> other.child.id() == reference.child.id());
    }
  }
}
