package org.weftdb.sql.deparse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.ast.From;

/** Prints a {@code FROM} clause. */
final class FromPrinter {
  private final QueryPrinter queries;
  private final SqlWriter out;
  private final RangeNames names;

  /**
   * The columns of each join's {@code USING}, which would else be worked out for each one above.
   */
  private final IdentityHashMap<BoundFrom, List<String>> merged = new IdentityHashMap<>();

  FromPrinter(QueryPrinter queries) {
    this.queries = queries;
    this.out = queries.out;
    this.names = queries.names;
  }

  void print(List<BoundFrom> items) {
    for (int i = 0; i < items.size(); i++) {
      BoundFrom item = items.get(i);
      (i == 0 ? out.clause(2).add(" FROM ") : out.add(", ")).item(i == 0, () -> item(item));
    }
  }

  private void item(BoundFrom from) {
    if (from instanceof BoundFrom.Join join) {
      join(join);
      return;
    }
    RangeNames.Named named = names.of(from.range());
    if (from instanceof BoundFrom.Relation relation) {
      Entry entry = queries.deparser.catalog.entry(relation.id());
      String name = entry.name().name();
      out.add(
          names.isHidden(name)
              ? RelationNames.write(entry.name(), false)
              : queries.deparser.name(entry));
      alias(named, relation.alias() == null ? name : null, named.columns());
    } else if (from instanceof BoundFrom.SystemRelation system) {
      boolean bare = system.schema().equals(Schema.BUILT_IN) && !names.isHidden(system.name());
      out.add(RelationNames.write(new QualifiedName(system.schema(), system.name()), bare));
      alias(named, system.alias() == null ? system.name() : null, system.columns());
    } else if (from instanceof BoundFrom.WithReader reader) {
      BoundStatement.WithItem item = names.withItem(reader);
      out.name(item.name());
      alias(
          named,
          reader.alias() == null ? item.name() : null,
          reader.columns().isEmpty() ? RangeNames.columns(item) : List.of());
    } else if (from instanceof BoundFrom.Derived derived) {
      out.add(derived.lateral() ? "LATERAL (" : "(");
      queries.print(derived.query(), true);
      out.add(")");
      alias(
          named,
          null,
          derived.columns().isEmpty() ? RangeNames.outputs(derived.query()) : List.of());
    } else {
      call((BoundFrom.Call) from);
      alias(named, null, List.of());
    }
  }

  /** Prints a range's names, unless they are those that it has anyway. */
  private void alias(RangeNames.Named named, @Nullable String usual, List<String> usualColumns) {
    boolean renames = !named.columns().equals(usualColumns);
    if (renames || !named.name().equals(usual)) {
      out.add(" ").name(named.name()).names(renames ? named.columns() : List.of());
    }
  }

  private void call(BoundFrom.Call call) {
    out.add(call.calls().stream().anyMatch(ExprPrinter::readsRow) ? "LATERAL " : "");
    BoundExpr first = call.calls().get(0);
    if (call.calls().size() > 1) {
      out.add("UNNEST(")
          .list(call.calls(), ", ", each -> queries.exprs.print(each.operands().get(0)))
          .add(")");
    } else {
      // What is no call in print, such as a cast that was written as one, needs a function round
      // it.
      boolean callable = CallPrinter.looksLikeCall(first);
      out.add(callable ? "" : "COALESCE(");
      queries.exprs.print(first);
      out.add(callable ? "" : ")");
    }
    out.add(call.ordinality() ? " WITH ORDINALITY" : "");
  }

  private void join(BoundFrom.Join join) {
    boolean inner = join.kind() == From.JoinKind.INNER;
    out.add("(");
    item(join.left());
    out.clause(SqlWriter.ITEM)
        .add(!inner ? " " + join.kind() : join.on() == null ? " CROSS" : "")
        .add(" JOIN ");
    item(join.right());
    List<String> using = using(join);
    if (!using.isEmpty()) {
      out.add(" USING ").names(using);
    } else if (join.on() != null) {
      out.add(" ON ");
      queries.exprs.printEnclosed(join.on());
    } else if (!inner) {
      out.add(" ON TRUE");
    }
    out.add(")");
  }

  /**
   * Returns the columns of {@code USING}, or none if their names no longer say what it joins on.
   */
  private List<String> using(BoundFrom.Join join) {
    BoundExpr on = join.on();
    if (!join.using() || on == null) {
      return List.of();
    }
    List<String> columns = new ArrayList<>();
    for (BoundExpr equality : on.is(Op.AND) ? on.operands() : List.of(on)) {
      if (!(ExprPrinter.written(equality.operands().get(0)) instanceof BoundExpr.Variable left
          && ExprPrinter.written(equality.operands().get(1)) instanceof BoundExpr.Variable right)) {
        return List.of();
      }
      String name = names.column(left);
      if (name == null
          || !name.equals(names.column(right))
          || !meanings(join.left(), name).equals(List.of(left.range()))
          || !meanings(join.right(), name).equals(List.of(right.range()))) {
        return List.of();
      }
      columns.add(name);
    }
    return columns;
  }

  /** Returns the ranges whose columns a bare name could mean in an item, as it is printed. */
  private List<Integer> meanings(BoundFrom from, String column) {
    if (!(from instanceof BoundFrom.Join join)) {
      return names.of(from.range()).columns().contains(column) ? List.of(from.range()) : List.of();
    }
    List<Integer> left = meanings(join.left(), column);
    List<Integer> right = meanings(join.right(), column);
    if (!left.isEmpty()
        && !right.isEmpty()
        && join.kind() != From.JoinKind.FULL
        && isMerged(join, column)) {
      return join.kind() == From.JoinKind.RIGHT ? right : left;
    }
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private boolean isMerged(BoundFrom.Join join, String column) {
    List<String> known = merged.get(join);
    if (known == null) {
      known = using(join);
      merged.put(join, known);
    }
    return known.contains(column);
  }
}
