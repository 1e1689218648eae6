package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.RowField;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.Modify;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.type.Type;

/** Translates {@code INSERT}, {@code UPDATE}, {@code DELETE} and {@code MERGE}. */
final class ChangeTranslator {
  private final BoundChange change;
  private final Ranges ranges;
  private final ExprTranslator exprs;
  private final Table table;

  ChangeTranslator(BoundChange change, Ranges ranges) {
    this.change = change;
    this.ranges = ranges;
    this.exprs = ranges.exprs;
    this.table = ranges.translator.environment.catalog().table(change.target().id());
  }

  /** Returns a {@link Modify}, and the columns that it returns. */
  Relation translate() {
    ranges.translator.writes = true;
    if (!change.with().isEmpty()) {
      new WithTranslator(ranges).define(change.with());
    }
    Logical.Scan target = FromTranslator.scan(change.target(), table, ranges.newSlot(), ranges);
    List<Modify.Clause> clauses = new ArrayList<>();
    Logical source =
        change.verb() == BoundChange.Verb.INSERT ? inserted(clauses) : changed(target, clauses);
    List<OutputColumn> returning = ranges.outputs(change.outputs());
    return new Relation(
        new Modify(
            change.verb(),
            target,
            source,
            !change.from().isEmpty(),
            clauses,
            change.onConflict() == null ? null : onConflict(change.onConflict()),
            OutputColumn.values(returning)),
        returning);
  }

  private Logical inserted(List<Modify.Clause> clauses) {
    BoundQuery query = change.source();
    Logical source =
        query == null
            ? new Logical.OneRow()
            : new FromTranslator(ranges)
                .derived(query.range(), QueryTranslator.translate(query, ranges), false);
    List<List<Scalar>> rows = exprs.rows(change.clauses().get(0).rows());
    List<Scalar> row = rows.get(0);
    if (rows.size() > 1) {
      source = new Logical.Values(rows, ranges.newSlot());
      row = OutputColumn.values(Ranges.columns(table.columns(), table.name(), source.slot()));
    }
    clauses.add(new Modify.Clause(Constant.TRUE, BoundChange.Verb.INSERT, row, List.of()));
    return source;
  }

  private Logical changed(Logical.Scan target, List<Modify.Clause> clauses) {
    Logical others = change.from().isEmpty() ? null : new FromTranslator(ranges).all(change.from());
    Scalar condition = exprs.condition(change.condition());
    boolean merge = change.verb() == BoundChange.Verb.MERGE;
    for (BoundChange.Clause clause : change.clauses()) {
      Scalar test = exprs.condition(clause.condition());
      if (merge) {
        Scalar key = new ColumnRef(Type.BYTEA, target.keySlot(), 0, "key");
        test = Junction.and(List.of(new NullTest(key, !clause.matched()), test));
      }
      List<Scalar> row = clause.rows().isEmpty() ? List.of() : exprs.scalars(clause.rows().get(0));
      clauses.add(new Modify.Clause(test, clause.action(), row, set(clause.set())));
    }
    if (others == null) {
      return new Logical.Filter(target, condition);
    }
    return merge
        ? new Logical.Join(Logical.JoinType.LEFT, others, target, condition)
        : new Logical.Join(Logical.JoinType.INNER, target, others, condition);
  }

  private List<Modify.Assignment> set(List<BoundChange.Assignment> set) {
    List<Modify.Assignment> assignments = new ArrayList<>();
    for (BoundChange.Assignment assignment : set) {
      Scalar value = exprs.scalar(assignment.value());
      List<Integer> positions = assignment.positions();
      for (int i = 0; i < positions.size(); i++) {
        Type type = table.columns().get(positions.get(i)).type();
        Scalar own =
            positions.size() == 1 ? value : ExprTranslator.convert(new RowField(value, i), type);
        assignments.add(new Modify.Assignment(positions.get(i), own, null));
      }
    }
    return assignments;
  }

  private Modify.OnConflict onConflict(BoundChange.OnConflict clause) {
    int slot = ranges.newSlot();
    ranges.define(clause.excluded(), table.columns(), table.name(), slot);
    int readsBefore = ranges.translator.sideChangeReads;
    List<Modify.Assignment> set = set(clause.set());
    Scalar where = exprs.condition(clause.where());
    return new Modify.OnConflict(
        exprs.scalars(clause.keys()),
        exprs.condition(clause.keysWhere()),
        clause.constraint(),
        slot,
        set,
        where,
        readsBefore == 0 && ranges.translator.sideChangeReads > 0);
  }
}
