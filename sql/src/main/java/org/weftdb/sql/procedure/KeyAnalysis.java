package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.exec.Action;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Scan;
import org.weftdb.sql.exec.Subquery;
import org.weftdb.sql.exec.Update;
import org.weftdb.sql.exec.Upsert;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Tables;

/** Works out all that a plan may touch: its scans, its writes, their indexes and foreign keys. */
final class KeyAnalysis {
  final List<Reach> found = new ArrayList<>();

  /** Whether it calls a function that has effects, or gives another value each time. */
  boolean isVolatile;

  /** Whether it leaves work for the commit. */
  boolean defers;

  private final Tables tables;
  private final Set<Operator> visited = new HashSet<>();
  private final Set<StoredTable> cascaded = new HashSet<>();

  /** By slot, the columns that a scan's key fixes. */
  private final Map<Integer, Map<Integer, Scalar>> fixedBySlot = new HashMap<>();

  KeyAnalysis(Plan plan, Tables tables) {
    this.tables = tables;
    visit(Arrays.asList(plan.outputs()));
    if (plan.query() != null) {
      visit(plan.query());
    }
    if (plan.change() != null) {
      visit(plan.change());
    }
    plan.sideChanges().forEach(side -> visit(side.change()));
  }

  private void visit(Operator operator) {
    if (!visited.add(operator)) {
      return;
    }
    if (operator instanceof Scan scan) {
      StoredIndex index = scan.range().index();
      List<Scalar> fields = scan.range().fixedFields();
      Map<Integer, Scalar> fixed = new HashMap<>();
      for (int i = 0; i < fields.size(); i++) {
        fixed.put(index.position(i), fields.get(i));
      }
      fixed.remove(-1);
      fixedBySlot.put(scan.target().slot(), fixed);
      long columns = scan.target().columns();
      boolean whole = scan.range().isPoint() && fields.size() == index.width();
      found.add(new Reach(index, fields, whole, index.isPrimary() ? columns : Columns.ALL, 0));
      if (!index.isPrimary()) {
        add(scan.target().table().primary(), fixed, columns, 0);
      }
    }
    operator.inputs().forEach(this::visit);
    visit(operator.scalars());
  }

  private void visit(List<Scalar> scalars) {
    for (Scalar scalar : scalars) {
      isVolatile |= scalar.has(Scalar.VOLATILE);
      if (scalar instanceof Subquery subquery) {
        visit(subquery.plan());
        visit(List.of(subquery.value()));
      } else if (scalar.has(Scalar.SUBQUERY)) {
        visit(scalar.operands());
      }
    }
  }

  private void visit(Change change) {
    visit(change.source());
    visit(change.scalars());
    StoredTable table = change.table();
    Map<Integer, Scalar> scanned = fixedBySlot.getOrDefault(change.slot(), Map.of());
    for (Action action : change.actions()) {
      if (action instanceof Update update) {
        change(table, scanned, update.assigned());
      } else if (action instanceof Action.Insert) {
        Map<Integer, Scalar> values = new HashMap<>();
        action.scalars().forEach(value -> values.put(values.size(), value));
        for (int i = 0; i < table.width(); i++) {
          if (table.definition().columns().get(i).generation() == Column.Generation.STORED) {
            values.remove(i);
          }
        }
        insert(table, values, change.upsert());
      } else {
        table.indexes().forEach(index -> add(index, scanned, 0, Columns.ALL));
        cascade(table);
      }
    }
  }

  private void insert(StoredTable table, Map<Integer, Scalar> values, @Nullable Upsert upsert) {
    table.indexes().forEach(index -> add(index, values, 0, Columns.ALL));
    readParents(table, Columns.ALL);
    Update update = upsert == null ? null : upsert.update();
    if (upsert != null && update != null) {
      Map<Integer, Scalar> fixed = new HashMap<>();
      if (upsert.arbiters().equals(List.of(table.primary()))) {
        for (int i = 0; i < table.primary().width(); i++) {
          fixed.put(table.primary().position(i), values.get(table.primary().position(i)));
        }
      }
      add(table.primary(), fixed, Columns.ALL, 0);
      change(table, fixed, update.assigned());
    }
  }

  /** Adds the update of some columns of rows of which others are known. */
  private void change(StoredTable table, Map<Integer, Scalar> fixed, long changed) {
    Map<Integer, Scalar> kept = new HashMap<>(fixed);
    kept.keySet().removeIf(column -> Columns.contains(changed, column));
    boolean moves = (table.primary().columnsRead() & changed) != 0;
    for (StoredIndex index : table.indexes()) {
      if (moves || (index.columnsRead() & changed) != 0) {
        add(index, kept, 0, Columns.ALL);
      } else if (index.isPrimary()) {
        add(index, kept, 0, changed);
      }
    }
    readParents(table, changed);
    if ((table.neededToDelete() & changed) != 0) {
      cascade(table);
    }
  }

  private void readParents(StoredTable table, long changed) {
    for (ForeignKey key : table.definition().foreignKeys()) {
      int[] positions = table.definition().positions(key.columns());
      if (IntStream.of(positions).anyMatch(column -> Columns.contains(changed, column))) {
        defers |= key.deferred();
        for (StoredIndex index : tables.table(key.parent(), false).indexes()) {
          if (index.definition().isUnique()) {
            add(index, Map.of(), Columns.EXISTENCE, 0);
          }
        }
      }
    }
  }

  /** Adds whatever the removal of a table's keys may lead to. */
  private void cascade(StoredTable parent) {
    if (cascaded.add(parent)) {
      for (int id : parent.definition().children()) {
        StoredTable child = tables.table(id, false);
        child.indexes().forEach(index -> add(index, Map.of(), 0, Columns.ALL));
        readParents(child, Columns.ALL);
        cascade(child);
      }
    }
  }

  private void add(StoredIndex index, Map<Integer, Scalar> columns, long reads, long writes) {
    List<Scalar> fields = new ArrayList<>();
    while (fields.size() < index.width() && columns.get(index.position(fields.size())) != null) {
      fields.add(columns.get(index.position(fields.size())));
    }
    boolean whole =
        index.definition().isUnique() && !fields.isEmpty() && fields.size() == index.width();
    Reach reach = new Reach(index, fields, whole, reads, writes);
    for (int i = 0; i < found.size(); i++) {
      Reach other = found.get(i);
      if (other.index() == index && other.fields().equals(fields) && other.whole() == whole) {
        found.set(
            i, new Reach(index, fields, whole, reads | other.reads(), writes | other.writes()));
        return;
      }
    }
    found.add(reach);
  }
}
