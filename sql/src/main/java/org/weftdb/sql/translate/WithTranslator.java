package org.weftdb.sql.translate;

import java.util.List;
import java.util.function.IntFunction;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.LogicalStatement;
import org.weftdb.sql.logical.Modify;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.logical.WithQuery;

/** Translates the items of a {@code WITH} clause, for their readers to find. */
final class WithTranslator {
  private final Ranges ranges;
  private final Translator translator;

  WithTranslator(Ranges ranges) {
    this.ranges = ranges;
    this.translator = ranges.translator;
  }

  void define(List<BoundStatement.WithItem> items) {
    for (BoundStatement.WithItem item : items) {
      ranges.withItems.put(
          item.id(),
          item.body() instanceof BoundQuery query
              ? query(item, query)
              : change(item, (BoundChange) item.body()));
    }
  }

  private IntFunction<Relation> query(BoundStatement.WithItem item, BoundQuery query) {
    Relation body =
        (item.readsItself() ? recursion(item, query) : QueryTranslator.translate(query, ranges))
            .renamed(item.columns());
    WithQuery shared =
        new WithQuery(
            item.name(), new Logical.Project(body.rows(), body.values(), ranges.newSlot()));
    return slot -> new Relation(new Logical.WithScan(shared, slot), body.columnsIn(slot));
  }

  private Relation recursion(BoundStatement.WithItem item, BoundQuery query) {
    define(query.with());
    BoundQuery.SetOperation union = (BoundQuery.SetOperation) query.body();
    Relation first =
        QueryTranslator.translate(union.inputs().get(0), ranges).renamed(item.columns());
    int keptSlot = ranges.newSlot();
    ranges.withItems.put(
        item.id(),
        slot ->
            new Relation(
                new Logical.KeptScan(item.name(), keptSlot, true, slot), first.columnsIn(slot)));
    Relation step = QueryTranslator.translate(union.inputs().get(1), ranges);
    int slot = ranges.newSlot();
    List<OutputColumn> columns = first.columnsIn(slot);
    return new Relation(
        new Logical.Recursion(
            QueryTranslator.into(slot, columns, first),
            QueryTranslator.into(slot, columns, step),
            union.all(),
            OutputColumn.values(columns),
            keptSlot,
            slot),
        columns);
  }

  private IntFunction<Relation> change(BoundStatement.WithItem item, BoundChange change) {
    Relation returned = new ChangeTranslator(change, ranges).translate().renamed(item.columns());
    Modify modify = (Modify) returned.rows();
    int keptSlot = ranges.newSlot();
    int place = translator.sideChanges.size();
    translator.sideChanges.add(new LogicalStatement.SideChange(modify, keptSlot, false));
    return slot -> {
      translator.sideChanges.set(place, new LogicalStatement.SideChange(modify, keptSlot, true));
      translator.sideChangeReads++;
      return new Relation(
          new Logical.KeptScan(item.name(), keptSlot, false, slot), returned.columnsIn(slot));
    };
  }
}
