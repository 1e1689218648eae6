package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.weftdb.cc.Columns;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Action;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.exec.Update;
import org.weftdb.sql.exec.Upsert;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Modify;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;

/** Plans a change: what it reads and locks of its table, and how it finds the rows. */
final class ChangePlanner {
  private final Planner planner;
  private final Modify modify;
  private final TableInput target;
  private final StoredTable table;
  private final long returned;

  ChangePlanner(Planner planner, Modify modify) {
    this.planner = planner;
    this.modify = modify;
    this.target = planner.table(modify.target());
    this.table = target.table;
    this.returned = columnsIn(modify.returning());
  }

  Change plan() {
    List<Change.Clause> clauses = new ArrayList<>();
    List<Scalar> needed = new ArrayList<>();
    long locked = 0;
    for (Modify.Clause clause : modify.clauses()) {
      Action action = null;
      if (clause.action() == BoundChange.Verb.INSERT) {
        action = new Action.Insert(table, clause.row());
        locked |= Columns.EXISTENCE;
      } else if (clause.action() == BoundChange.Verb.UPDATE) {
        Update update = update(clause.set());
        action = update;
        locked |= update.locked();
      } else if (clause.action() == BoundChange.Verb.DELETE) {
        action = new Action.Delete(table, target.slot, modify.target().keySlot());
        target.read(table.neededToDelete() | returned);
        locked = Columns.ALL;
      }
      needed.add(clause.condition());
      needed.addAll(action == null ? List.of() : action.scalars());
      clauses.add(new Change.Clause(clause.condition(), action));
    }
    target.lock = locked == 0 ? null : RowLock.toWrite(locked);
    List<ColumnRef> columns = new ArrayList<>();
    Junction.and(modify.returning()).collectColumns(columns);
    for (ColumnRef column : columns) {
      if (column.slot() != target.slot) {
        needed.add(column);
      }
    }
    String verb = modify.verb().name();
    return new Change(
        verb.charAt(0) + verb.substring(1).toLowerCase(Locale.ROOT),
        table,
        planner.nodes.plan(modify.source(), new Demand(List.of(), needed, Goal.ANY)).operator(),
        clauses,
        modify.verb() == BoundChange.Verb.MERGE
            ? Change.Repeats.REFUSED
            : modify.joined() ? Change.Repeats.IGNORED : Change.Repeats.IMPOSSIBLE,
        modify.onConflict() == null ? null : upsert(modify.onConflict()),
        target.slot,
        modify.returning());
  }

  private long columnsIn(List<Scalar> scalars) {
    return Junction.and(scalars).columnsOf(target.slot);
  }

  private Update update(List<Modify.Assignment> set) {
    List<Update.Assignment> assignments = new ArrayList<>(set.size());
    for (Modify.Assignment assignment : set) {
      assignments.add(
          new Update.Assignment(assignment.position(), assignment.value(), assignment.sum()));
    }
    Update update = new Update(table, target.slot, modify.target().keySlot(), assignments);
    target.read(update.needed() | (returned & ~update.written()));
    return update;
  }

  private Upsert upsert(Modify.OnConflict clause) {
    List<StoredIndex> arbiters = arbiters(clause);
    Update update = clause.set().isEmpty() ? null : update(clause.set());
    if (update != null) {
      target.read(columnsIn(update.scalars()) | clause.where().columnsOf(target.slot));
    }
    return new Upsert(
        arbiters,
        target.target(),
        clause.excludedSlot(),
        update,
        clause.where(),
        clause.startsSideChanges());
  }

  /** Finds the unique indexes that an {@code ON CONFLICT} clause is about. */
  private List<StoredIndex> arbiters(Modify.OnConflict clause) {
    String constraint = clause.constraint();
    boolean any = clause.keys().isEmpty() && constraint == null;
    List<StoredIndex> found = new ArrayList<>();
    for (StoredIndex index : table.indexes()) {
      Index definition = index.definition();
      if (definition.isUnique()
          && index.width() > 0
          && (any
              || (constraint == null
                  ? isInferred(index, clause)
                  : definition.isConstraint() && definition.name().equals(constraint)))) {
        found.add(index);
      }
    }
    if (!found.isEmpty() || any) {
      return found;
    } else if (constraint == null) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "there is no unique or exclusion constraint matching the ON CONFLICT specification");
    }
    throw table.definition().constraints().containsKey(constraint)
        ? SqlState.WRONG_OBJECT_TYPE.error(
            "constraint in ON CONFLICT clause has no associated index")
        : SqlState.UNDEFINED_OBJECT.error(
            "constraint \"" + constraint + "\" for table \"" + table.name() + "\" does not exist");
  }

  private boolean isInferred(StoredIndex index, Modify.OnConflict clause) {
    BitSet used = new BitSet();
    for (int i = 0; i < index.width(); i++) {
      BitSet same = matching(index.part(i), clause.keys());
      if (same.isEmpty()) {
        return false;
      }
      used.or(same);
    }
    for (Scalar needed :
        index.predicate() == null ? List.<Scalar>of() : Junction.conjuncts(index.predicate())) {
      if (matching(needed, Junction.conjuncts(clause.keysWhere())).isEmpty()) {
        return false;
      }
    }
    return used.cardinality() == clause.keys().size();
  }

  private BitSet matching(Scalar stored, List<Scalar> written) {
    BitSet places = new BitSet();
    for (int i = 0; i < written.size(); i++) {
      places.set(i, planner.matches(stored, written.get(i), target.slot));
    }
    return places;
  }
}
