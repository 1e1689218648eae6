package org.weftdb.sql.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.system.SystemView;
import org.weftdb.sql.system.SystemViews;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Translates one {@code FROM} clause. */
final class FromTranslator {
  private final Ranges ranges;
  private final Translator translator;

  /** For each range, the slots that were made for it and for all within it. */
  private final Map<Integer, BitSet> slots = new HashMap<>();

  FromTranslator(Ranges ranges) {
    this.ranges = ranges;
    this.translator = ranges.translator;
  }

  Logical all(List<BoundFrom> items) {
    Logical rows = items.isEmpty() ? new Logical.OneRow() : item(items.get(0), false);
    for (int i = 1; i < items.size(); i++) {
      rows =
          new Logical.Join(Logical.JoinType.INNER, rows, item(items.get(i), false), Constant.TRUE);
    }
    return rows;
  }

  /** Locks rows of this clause's tables, each with the strongest lock that is asked for. */
  Logical lock(Logical rows, List<BoundQuery.Locking> locking) {
    translator.writes = true;
    List<Logical.LockClause> clauses = new ArrayList<>();
    for (Query.Strength strength : Query.Strength.values()) {
      for (BoundQuery.Locking clause : locking) {
        if (clause.strength() == strength) {
          BitSet covered = new BitSet();
          for (int range : clause.ranges().isEmpty() ? slots.keySet() : clause.ranges()) {
            covered.or(requireNonNull(slots.get(range)));
          }
          clauses.add(new Logical.LockClause(covered, strength, clause.waiting()));
        }
      }
    }
    return new Logical.Lock(rows, clauses);
  }

  private Logical item(BoundFrom from, boolean nullable) {
    translator.countSource();
    int first = translator.layout.slots();
    Logical rows =
        from instanceof BoundFrom.Relation relation
            ? relation(relation, nullable)
            : other(from, nullable);
    BitSet made = new BitSet();
    made.set(first, translator.layout.slots());
    slots.put(from.range(), made);
    return rows;
  }

  private Logical other(BoundFrom from, boolean nullable) {
    if (from instanceof BoundFrom.Join join) {
      return join(join, nullable);
    } else if (from instanceof BoundFrom.Derived derived) {
      return derived(
          from.range(),
          QueryTranslator.translate(derived.query(), ranges).renamed(derived.columns()),
          nullable);
    } else if (from instanceof BoundFrom.Call call) {
      return call(call);
    } else if (from instanceof BoundFrom.WithReader reader) {
      Relation relation =
          requireNonNull(ranges.withItems.get(reader.item())).apply(ranges.newSlot());
      ranges.define(from.range(), relation.renamed(reader.columns()).columns());
      return relation.rows();
    }
    return system((BoundFrom.SystemRelation) from);
  }

  private Logical relation(BoundFrom.Relation relation, boolean nullable) {
    Entry entry = translator.environment.catalog().entry(relation.id());
    if (entry instanceof Table table) {
      return scan(relation, table, Logical.NO_SLOT, ranges);
    } else if (entry instanceof View view) {

      Relation query = QueryTranslator.translate(view.query(), new Ranges(translator));

      return derived(relation.range(), query.renamed(Column.names(view.columns())), nullable);
    }
    Sequence sequence = (Sequence) entry;
    int slot = ranges.newSlot();
    ranges.define(relation.range(), Sequence.STATE, sequence.name(), slot);
    return new Logical.SystemScan(
        sequence.name().name(),
        environment -> {
          Sequences.Position position = environment.sequences().position(sequence);
          return List.<Object[]>of(new Object[] {position.value(), 0L, position.called()});
        },
        slot);
  }

  static Logical.Scan scan(BoundFrom.Relation relation, Table table, int keySlot, Ranges ranges) {
    int slot = ranges.newSlot();
    ranges.define(relation.range(), table.columns(), table.name(), slot);
    return new Logical.Scan(
        table, relation.alias() == null ? table.name().name() : relation.alias(), slot, keySlot);
  }

  /** Returns a query as a source of rows, and makes it the meaning of a range. */
  Logical derived(int range, Relation query, boolean nullable) {
    int slot = ranges.newSlot();
    ranges.define(range, query.columnsIn(slot));
    return new Logical.Derived(query.rows(), query.values(), nullable, slot);
  }

  private Logical system(BoundFrom.SystemRelation relation) {
    SystemView view =
        requireNonNull(
            SystemViews.find(
                relation.schema(), relation.name(), List.of(), translator.environment.catalog()));
    int slot = ranges.newSlot();
    List<OutputColumn> present = Ranges.columns(view.columns(), view.name(), slot);
    // A later release may have put more columns among those that a stored tree knows.
    ranges.define(
        relation.range(),
        relation.columns().stream()
            .map(name -> present.get(Column.find(view.columns(), name)))
            .toList());
    return new Logical.SystemScan(relation.name(), view.rows(), slot);
  }

  private Logical call(BoundFrom.Call call) {
    boolean sets = call.calls().get(0).is(Op.SET_FUNCTION);
    List<FunctionCall> functions = new ArrayList<>();
    List<Scalar> row = sets ? new ArrayList<>() : ranges.exprs.scalars(call.calls());
    List<Type> types = Scalar.types(row);
    for (BoundExpr set : sets ? call.calls() : List.<BoundExpr>of()) {
      FunctionCall function = ranges.exprs.call((BoundExpr.Operation) set);
      functions.add(function);
      types.addAll(
          function.type().kind() == Kind.ROW ? function.type().fields() : List.of(function.type()));
    }
    if (call.ordinality()) {
      row.add(new Constant(Type.BIGINT, 1L));
      types.add(Type.BIGINT);
    }
    int slot = ranges.newSlot();
    List<OutputColumn> columns = new ArrayList<>();
    for (String name : call.columns()) {
      columns.add(
          new OutputColumn(
              name,
              new ColumnRef(types.get(columns.size()), slot, columns.size(), name),
              null,
              null));
    }
    ranges.define(call.range(), columns);
    return sets
        ? new Logical.FunctionScan(functions, slot)
        : new Logical.Values(List.of(row), slot);
  }

  private Logical join(BoundFrom.Join join, boolean nullable) {
    From.JoinKind kind = join.kind();
    boolean full = kind == From.JoinKind.FULL;
    Logical left = item(join.left(), nullable || full || kind == From.JoinKind.RIGHT);
    Logical right = item(join.right(), nullable || full || kind == From.JoinKind.LEFT);
    Scalar on = ranges.exprs.condition(join.on());
    if (kind == From.JoinKind.RIGHT) {
      return new Logical.Join(Logical.JoinType.LEFT, right, left, on);
    }
    return new Logical.Join(
        full
            ? Logical.JoinType.FULL
            : kind == From.JoinKind.LEFT ? Logical.JoinType.LEFT : Logical.JoinType.INNER,
        left,
        right,
        on);
  }
}
