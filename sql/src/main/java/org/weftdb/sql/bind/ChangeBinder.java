package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.parse.ast.With;

/** Binds {@code INSERT}, {@code UPDATE}, {@code DELETE} and {@code MERGE}. */
final class ChangeBinder {
  private final Binding binding;
  private final List<BoundStatement.WithItem> with = new ArrayList<>();
  private final Scope empty;
  private final Table table;
  private final BoundFrom.Relation relation;
  private final FromBinder.Bound target;
  private final AssignmentBinder assignments;
  private final @Nullable List<String> generatedKeys;

  private ChangeBinder(
      Binding binding,
      @Nullable Scope parent,
      @Nullable With clause,
      From.Table name,
      @Nullable List<String> generatedKeys) {
    this.binding = binding;
    this.generatedKeys = generatedKeys;
    empty = Scope.open(WithBinder.bind(clause, binding, parent, with), binding, "FROM");
    Entry entry = Binder.relation(name.name(), binding.catalog, binding.searchPath, true);
    if (!(entry instanceof Table definition)) {
      throw entry instanceof View
          ? SqlError.unsupported("changing the rows of a view")
          : SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a table");
    }
    table = definition;
    relation =
        new BoundFrom.Relation(binding.newRange(), table.id(), FromBinder.nameOf(name.alias()));
    target =
        FromBinder.Bound.of(
            relation,
            Field.of(table.columns(), relation.range()),
            name.alias(),
            table.name().name(),
            table.name().schema());
    assignments = new AssignmentBinder(binding, table);
  }

  /** Binds a change. Without {@code RETURNING} it returns its {@code generatedKeys}, if given. */
  static BoundChange bind(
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

  private List<BoundStatement.Output> returning(List<SelectItem> items, ExprBinder exprs) {
    if (!items.isEmpty() || generatedKeys == null) {
      return binding.coercions.typed(exprs.in("RETURNING").items(items), List.of());
    }
    List<Field> fields = new ArrayList<>(generatedKeys.isEmpty() ? target.fields() : List.of());
    for (String name : generatedKeys) {
      boolean exact = Column.find(table.columns(), name) >= 0;
      fields.add(target.fields().get(table.position(exact ? name : name.toLowerCase(Locale.ROOT))));
    }
    return Field.outputs(fields);
  }

  /** Binds an update or, if there is nothing to {@code set}, a delete. */
  private BoundChange change(
      @Nullable List<Dml.Assignment> set,
      List<From> others,
      @Nullable Expr condition,
      List<SelectItem> items) {
    FromBinder.Bound joined = new FromBinder(binding, empty).all(others);
    ExprBinder exprs = over(others.isEmpty() ? target : target.and(joined));
    BoundExpr where = exprs.condition(condition, "WHERE");
    List<BoundStatement.Output> returning = returning(items, exprs);
    BoundChange.Verb verb = set == null ? BoundChange.Verb.DELETE : BoundChange.Verb.UPDATE;
    BoundChange.Clause clause =
        new BoundChange.Clause(
            true, null, verb, List.of(), set == null ? List.of() : assignments.set(set, exprs));
    return new BoundChange(
        verb, with, relation, joined.items(), where, null, List.of(clause), null, returning);
  }

  private BoundChange insert(Dml.Insert insert) {
    Query query = insert.source();
    BoundQuery source = null;
    List<List<BoundExpr>> rows = new ArrayList<>();
    if (query == null) {
      rows.add(assignments.row(List.of(), List.of(), insert.overriding()));
    } else if (query.body() instanceof Query.Values values
        && query.with() == null
        && query.orderBy().isEmpty()
        && query.limit() == null
        && query.offset() == null
        && query.locking().isEmpty()) {
      QueryBinder.checkRows(values);
      ExprBinder exprs = over(FromBinder.Bound.NOTHING).in("VALUES");
      for (List<Expr> written : values.rows()) {
        rows.add(
            assignments.row(
                insert.columns(),
                AssignmentBinder.bindOrDefault(written, exprs),
                insert.overriding()));
      }
    } else {
      source =
          binding.coercions.typed(
              new QueryBinder(binding, empty).bind(query), assignments.types(insert.columns()));
      rows.add(
          assignments.row(
              insert.columns(),
              Field.values(Field.ofOutputs(source.outputs(), source.range())),
              insert.overriding()));
    }
    List<BoundStatement.Output> returning = returning(insert.returning(), over(target));
    return new BoundChange(
        BoundChange.Verb.INSERT,
        with,
        relation,
        List.of(),
        null,
        source,
        List.of(new BoundChange.Clause(false, null, BoundChange.Verb.INSERT, rows, List.of())),
        insert.onConflict() == null ? null : onConflict(insert.onConflict()),
        returning);
  }

  private BoundChange.OnConflict onConflict(Dml.OnConflict clause) {
    if (clause.keys().isEmpty() && clause.constraint() == null && !clause.set().isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error(
          "ON CONFLICT DO UPDATE requires inference specification or constraint name");
    }
    int subqueries = binding.subquerySources.size();
    ExprBinder index = over(target).in("index expressions");
    List<BoundExpr> keys = new ArrayList<>();
    for (Expr key : clause.keys()) {
      keys.add(binding.coercions.known(index.bind(key)));
    }
    BoundExpr keysWhere = index.condition(clause.keysWhere(), "WHERE");
    if (binding.subquerySources.size() > subqueries) {
      throw SqlError.unsupported("a subquery in index expressions");
    }
    int excluded = binding.newRange();
    if (clause.set().isEmpty()) {
      return new BoundChange.OnConflict(
          keys, keysWhere, clause.constraint(), excluded, List.of(), null);
    }
    Range proposed = Range.of(excluded, "excluded", null, Field.of(table.columns(), excluded));
    ExprBinder exprs =
        over(target.and(new FromBinder.Bound(List.of(), List.of(proposed), proposed.fields())));
    return new BoundChange.OnConflict(
        keys,
        keysWhere,
        clause.constraint(),
        excluded,
        assignments.set(clause.set(), exprs),
        exprs.condition(clause.where(), "WHERE"));
  }

  private BoundChange merge(Dml.Merge merge) {
    FromBinder.Bound source =
        new FromBinder(binding, empty).bind(merge.source(), FromBinder.Bound.NOTHING, false);
    ExprBinder both = over(target.and(source));
    BoundExpr on = both.condition(merge.on(), "JOIN conditions");
    List<BoundChange.Clause> clauses = new ArrayList<>();
    Set<Boolean> closed = new HashSet<>();
    for (Dml.MergeWhen when : merge.whens()) {
      if (closed.contains(when.matched())) {
        throw SqlState.SYNTAX_ERROR.error(
            "unreachable WHEN clause specified after unconditional WHEN clause");
      }
      if (when.condition() == null) {
        closed.add(when.matched());
      }
      clauses.add(clause(when, when.matched() ? both : over(source)));
    }
    return new BoundChange(
        BoundChange.Verb.MERGE, with, relation, source.items(), on, null, clauses, null, List.of());
  }

  private BoundChange.Clause clause(Dml.MergeWhen when, ExprBinder exprs) {
    BoundExpr condition = exprs.condition(when.condition(), "MERGE WHEN conditions");
    BoundChange.Verb action =
        when.action() instanceof Dml.MergeDelete ? BoundChange.Verb.DELETE : null;
    List<List<BoundExpr>> rows = List.of();
    List<BoundChange.Assignment> set = List.of();
    if (when.action() instanceof Dml.MergeUpdate update) {
      action = BoundChange.Verb.UPDATE;
      set = assignments.set(update.set(), exprs);
    } else if (when.action() instanceof Dml.MergeInsert insert) {
      action = BoundChange.Verb.INSERT;
      rows =
          List.of(
              assignments.row(
                  insert.columns(),
                  AssignmentBinder.bindOrDefault(insert.values(), exprs.in("VALUES")),
                  insert.overriding()));
    }
    return new BoundChange.Clause(when.matched(), condition, action, rows, set);
  }
}
