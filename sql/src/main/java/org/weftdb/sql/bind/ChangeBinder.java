package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Action;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.exec.Update;
import org.weftdb.sql.exec.Upsert;
import org.weftdb.sql.exec.ValuesScan;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.parse.ast.With;
import org.weftdb.sql.plan.Goal;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.plan.Planner;
import org.weftdb.sql.plan.TableInput;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;

/** Binds {@code INSERT}, {@code UPDATE}, {@code DELETE} and {@code MERGE}. */
final class ChangeBinder {
  /** A change, and the columns of the rows that it returns. */
  record Bound(Change change, List<Field> returning) {}

  private final Binding binding;
  private final Scope empty;
  private final StoredTable table;
  private final TableInput input;
  private final FromBinder.Bound target;
  private final Assignments assignments;
  private final int keySlot;
  private final @Nullable List<String> generatedKeys;

  private ChangeBinder(
      Binding binding,
      @Nullable Scope parent,
      @Nullable With with,
      From.Table name,
      @Nullable List<String> generatedKeys) {
    this.binding = binding;
    this.generatedKeys = generatedKeys;
    binding.writes = true;
    empty = Scope.open(WithBinder.bind(with, binding, parent), binding, "FROM");
    Entry entry = Binder.relation(name.name(), binding.catalog, binding.searchPath, true);
    if (!(entry instanceof Table definition)) {
      throw entry instanceof View
          ? SqlError.unsupported("changing the rows of a view")
          : SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a table");
    }
    table = TableCompiler.compiled(binding.environment, CatalogKey.of(entry), true);
    input =
        new TableInput(
            table, name.alias() == null ? table.name() : name.alias().name(), binding.newSlot());
    keySlot = binding.newSlot();
    input.keepKeyIn(keySlot);
    target =
        FromBinder.Bound.of(input, Field.of(entry.name(), definition.columns(), input.slot()))
            .named(name.alias(), table.name(), entry.name().schema());
    assignments = new Assignments(binding, input, keySlot);
  }

  /** Binds a change. Without {@code RETURNING} it returns its {@code generatedKeys}, if given. */
  static Bound bind(
      Dml statement,
      Binding binding,
      @Nullable Scope parent,
      @Nullable List<String> generatedKeys) {
    if (statement instanceof Dml.Insert insert) {
      return new ChangeBinder(binding, parent, insert.with(), insert.table(), generatedKeys)
          .insert(insert);
    } else if (statement instanceof Dml.Update update) {
      return new ChangeBinder(binding, parent, update.with(), update.table(), generatedKeys)
          .change(update.set(), update.from(), update.where(), update.returning());
    } else if (statement instanceof Dml.Delete delete) {
      return new ChangeBinder(binding, parent, delete.with(), delete.table(), generatedKeys)
          .change(null, delete.using(), delete.where(), delete.returning());
    }
    Dml.Merge merge = (Dml.Merge) statement;
    return new ChangeBinder(binding, parent, merge.with(), merge.table(), null).merge(merge);
  }

  private ExprBinder over(FromBinder.Bound names) {
    return new ExprBinder(binding, empty.with(names.ranges(), names.fields()));
  }

  private List<Field> returning(List<SelectItem> items, ExprBinder exprs) {
    if (!items.isEmpty() || generatedKeys == null) {
      return binding.coercions.known(exprs.in("RETURNING").items(items));
    }
    List<Field> fields = new ArrayList<>(generatedKeys.isEmpty() ? target.fields() : List.of());
    for (String name : generatedKeys) {
      boolean exact = Column.find(table.definition().columns(), name) >= 0;
      fields.add(
          target
              .fields()
              .get(table.definition().position(exact ? name : name.toLowerCase(Locale.ROOT))));
    }
    return fields;
  }

  private long columnsIn(List<Scalar> scalars) {
    long columns = 0;
    for (Scalar scalar : scalars) {
      columns |= scalar.columnsOf(input.slot());
    }
    return columns;
  }

  /** Binds an update or, if there is nothing to {@code set}, a delete. */
  private Bound change(
      @Nullable List<Dml.Assignment> set,
      List<From> others,
      @Nullable Expr condition,
      List<SelectItem> items) {
    FromBinder.Bound all =
        others.isEmpty() ? target : target.and(new FromBinder(binding, empty).all(others));
    ExprBinder exprs = over(all);
    Scalar where = exprs.condition(condition, "WHERE");
    List<Field> returning = returning(items, exprs);
    long returned = columnsIn(Field.values(returning));
    Action action;
    if (set == null) {
      action = new Action.Delete(table, input.slot(), keySlot);
      input.read(table.neededToDelete() | returned);
      input.setLock(RowLock.toWrite(Columns.ALL));
    } else {
      Update update = assignments.update(set, exprs, returned | where.columnsOf(input.slot()));
      action = update;
      input.read(update.needed() | (returned & ~update.written()));
      if (update.locked() != 0) {
        input.setLock(RowLock.toWrite(update.locked()));
      }
    }
    List<Scalar> needed = new ArrayList<>(action.scalars());
    for (Field field : returning) {
      List<ColumnRef> columns = new ArrayList<>();
      field.value().collectColumns(columns);
      for (ColumnRef column : columns) {
        if (column.slot() != input.slot()) {
          needed.add(column);
        }
      }
    }
    Operator source =
        Planner.plan(new Input.Inner(List.of(all.input()), where), needed, Goal.ANY, binding)
            .plan();
    return bound(
        set == null ? "Delete" : "Update",
        source,
        List.of(new Change.Clause(Constant.TRUE, action)),
        others.isEmpty() ? Change.Repeats.IMPOSSIBLE : Change.Repeats.IGNORED,
        null,
        returning);
  }

  private Bound bound(
      String verb,
      Operator source,
      List<Change.Clause> clauses,
      Change.Repeats repeats,
      @Nullable Upsert upsert,
      List<Field> returning) {
    return new Bound(
        new Change(
            verb, table, source, clauses, repeats, upsert, input.slot(), Field.values(returning)),
        returning);
  }

  private Bound insert(Dml.Insert insert) {
    Query query = insert.source();
    Operator source = ValuesScan.ONE_ROW;
    List<Scalar> row;
    if (query == null) {
      row = assignments.row(List.of(), List.of(), insert.overriding());
    } else if (query.body() instanceof Query.Values values
        && query.with() == null
        && query.orderBy().isEmpty()
        && query.limit() == null
        && query.offset() == null
        && query.locking().isEmpty()) {
      QueryBinder.checkRows(values);
      ExprBinder exprs = over(FromBinder.Bound.NOTHING).in("VALUES");
      List<List<Scalar>> rows = new ArrayList<>();
      for (List<Expr> written : values.rows()) {
        rows.add(
            assignments.row(
                insert.columns(), Assignments.bindOrDefault(written, exprs), insert.overriding()));
      }
      row = rows.get(0);
      if (rows.size() > 1) {
        int slot = binding.newSlot();
        source = new ValuesScan(rows, slot);
        row = Field.values(Field.inSlot(target.fields(), slot));
      }
    } else {
      Relation relation = new QueryBinder(binding, empty).bind(query, false);
      source = relation.plan();
      row = assignments.row(insert.columns(), Field.values(relation.fields()), insert.overriding());
    }
    List<Field> returning = returning(insert.returning(), over(target));
    Upsert upsert =
        insert.onConflict() == null
            ? null
            : upsert(insert.onConflict(), columnsIn(Field.values(returning)));
    return bound(
        "Insert",
        source,
        List.of(new Change.Clause(Constant.TRUE, new Action.Insert(table, row))),
        Change.Repeats.IMPOSSIBLE,
        upsert,
        returning);
  }

  private Upsert upsert(Dml.OnConflict clause, long returned) {
    List<StoredIndex> arbiters =
        Arbiters.find(clause, table, target.ranges().get(0).name(), binding);
    int excludedSlot = binding.newSlot();
    if (clause.set().isEmpty()) {
      return new Upsert(arbiters, input.target(), excludedSlot, null, Constant.TRUE, false);
    }
    int sideChangeReads = binding.sideChangeReads;
    List<Field> excluded = Field.inSlot(target.fields(), excludedSlot);
    ExprBinder exprs =
        over(
            target.and(
                FromBinder.Bound.of(FromBinder.Bound.NOTHING.input(), excluded)
                    .named(null, "excluded", null)));
    Update update = assignments.update(clause.set(), exprs, Columns.ALL);
    Scalar condition = exprs.condition(clause.where(), "WHERE");
    input.read(
        update.needed()
            | (returned & ~update.written())
            | columnsIn(update.scalars())
            | condition.columnsOf(input.slot()));
    return new Upsert(
        arbiters,
        input.target(),
        excludedSlot,
        update,
        condition,
        sideChangeReads == 0 && binding.sideChangeReads > 0);
  }

  private Bound merge(Dml.Merge merge) {
    FromBinder.Bound source =
        new FromBinder(binding, empty).bind(merge.source(), FromBinder.Bound.NOTHING, false);
    ExprBinder both = over(target.and(source));
    Scalar on = both.condition(merge.on(), "JOIN conditions");
    List<Change.Clause> clauses = new ArrayList<>();
    List<Scalar> needed = new ArrayList<>();
    Set<Boolean> closed = new HashSet<>();
    long locked = 0;
    for (Dml.MergeWhen when : merge.whens()) {
      if (closed.contains(when.matched())) {
        throw SqlState.SYNTAX_ERROR.error(
            "unreachable WHEN clause specified after unconditional WHEN clause");
      }
      if (when.condition() == null) {
        closed.add(when.matched());
      }
      ExprBinder exprs = when.matched() ? both : over(source);
      Scalar condition = exprs.condition(when.condition(), "MERGE WHEN conditions");
      Action action = null;
      if (when.action() instanceof Dml.MergeUpdate set) {
        Update update = assignments.update(set.set(), exprs, Columns.ALL);
        input.read(update.needed());
        locked |= update.locked();
        action = update;
      } else if (when.action() instanceof Dml.MergeInsert insert) {
        action =
            new Action.Insert(
                table,
                assignments.row(
                    insert.columns(),
                    Assignments.bindOrDefault(insert.values(), exprs.in("VALUES")),
                    insert.overriding()));
        locked |= Columns.EXISTENCE;
      } else if (when.action() instanceof Dml.MergeDelete) {
        action = new Action.Delete(table, input.slot(), keySlot);
        input.read(table.neededToDelete());
        locked = Columns.ALL;
      }
      needed.add(condition);
      needed.addAll(action == null ? List.of() : action.scalars());
      clauses.add(
          new Change.Clause(
              Junction.and(List.of(new NullTest(input.key(), !when.matched()), condition)),
              action));
    }
    if (locked != 0) {
      input.setLock(RowLock.toWrite(locked));
    }
    Operator plan =
        Planner.plan(new Input.Outer(source.input(), input, on, false), needed, Goal.ANY, binding)
            .plan();
    return bound("Merge", plan, clauses, Change.Repeats.REFUSED, null, List.of());
  }
}
