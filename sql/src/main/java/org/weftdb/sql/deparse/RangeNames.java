package org.weftdb.sql.deparse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entries;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.parse.Identifiers;

/** What the ranges of a tree, and their columns, are called in its text. */
final class RangeNames {
  /**
   * A range's names.
   *
   * @param relation if it is a stored one, its columns, which variables find by id
   */
  record Named(String name, List<String> columns, @Nullable List<Column> relation) {}

  private final Entries catalog;
  private final Map<Integer, Named> ranges = new HashMap<>();
  private final Map<Integer, BoundStatement.WithItem> withItems = new HashMap<>();

  /** The names of the ranges, and of the {@code WITH} items, of the queries being printed. */
  private final List<String> taken = new ArrayList<>();

  private final List<String> withNames = new ArrayList<>();
  private boolean qualifies = true;

  RangeNames(Entries catalog) {
    this.catalog = catalog;
  }

  /** Makes a table range 0, whose columns need no qualifier. */
  void defineOnly(Table table) {
    qualifies = false;
    ranges.put(0, new Named(table.name().name(), Column.names(table.columns()), table.columns()));
  }

  /** Names a query's ranges, each unlike any that is in sight, for as long as it is printed. */
  void within(BoundQuery query, Runnable printer) {
    int outerRanges = taken.size();
    int outerItems = withNames.size();
    for (BoundStatement.WithItem item : query.with()) {
      withItems.put(item.id(), item);
      withNames.add(item.name());
    }
    if (query.body() instanceof BoundQuery.Select select) {
      select.from().forEach(this::define);
    }
    printer.run();
    taken.subList(outerRanges, taken.size()).clear();
    withNames.subList(outerItems, withNames.size()).clear();
  }

  private void define(BoundFrom from) {
    if (from instanceof BoundFrom.Join join) {
      define(join.left());
      define(join.right());
    } else if (from instanceof BoundFrom.Relation relation) {
      Entry entry = catalog.entry(relation.id());
      List<Column> columns = entry instanceof Sequence ? Sequence.STATE : entry.columns();
      define(from, relation.alias(), entry.name().name(), Column.names(columns), columns);
    } else if (from instanceof BoundFrom.SystemRelation system) {
      define(from, system.alias(), system.name(), system.columns(), null);
    } else if (from instanceof BoundFrom.Derived derived) {
      define(
          from,
          derived.alias(),
          "unnamed_subquery",
          renamed(outputs(derived.query()), derived.columns()),
          null);
    } else if (from instanceof BoundFrom.WithReader reader) {
      BoundStatement.WithItem item = withItem(reader);
      define(from, reader.alias(), item.name(), renamed(columns(item), reader.columns()), null);
    } else {
      BoundFrom.Call call = (BoundFrom.Call) from;
      define(from, call.alias(), "", call.columns(), null);
    }
  }

  private void define(
      BoundFrom from,
      @Nullable String alias,
      String otherwise,
      List<String> columns,
      @Nullable List<Column> relation) {
    List<String> distinct = new ArrayList<>();
    for (String column : columns) {
      distinct.add(relation != null ? column : unlike(distinct, column));
    }
    String name = unlike(taken, alias == null ? otherwise : alias);
    taken.add(name);
    ranges.put(from.range(), new Named(name, distinct, relation));
  }

  private static String unlike(List<String> others, String wanted) {
    String name = wanted;
    for (int attempt = 1; others.contains(name); attempt++) {
      // A longer name would be cut when it is read.
      name = wanted.substring(0, Math.min(wanted.length(), 55)) + "_" + attempt;
    }
    return name;
  }

  static List<String> outputs(BoundStatement statement) {
    return statement.outputs().stream().map(BoundStatement.Output::name).toList();
  }

  static List<String> columns(BoundStatement.WithItem item) {
    return renamed(outputs(item.body()), item.columns());
  }

  private static List<String> renamed(List<String> names, List<String> first) {
    List<String> all = new ArrayList<>(first);
    all.addAll(names.subList(first.size(), names.size()));
    return all;
  }

  BoundStatement.WithItem withItem(BoundFrom.WithReader reader) {
    return requireNonNull(withItems.get(reader.item()));
  }

  /** Whether a relation's bare name would be taken for that of a {@code WITH} item. */
  boolean isHidden(String relation) {
    return withNames.contains(relation);
  }

  /** Whether any range that has been met has a column of a name. */
  boolean isColumn(String name) {
    return ranges.values().stream().anyMatch(range -> range.columns.contains(name));
  }

  Named of(int range) {
    return requireNonNull(ranges.get(range));
  }

  /** Returns the name of a variable's column, or null for a whole row. */
  @Nullable String column(BoundExpr.Variable variable) {
    Named range = of(variable.range());
    return variable.column() == BoundExpr.Variable.WHOLE_ROW
        ? null
        : range.columns.get(
            range.relation == null
                ? variable.column() - 1
                : Column.find(range.relation, variable.column()));
  }

  /** Returns a variable as SQL. */
  String text(BoundExpr.Variable variable) {
    String column = column(variable);
    String range = Identifiers.quote(of(variable.range()).name);
    return column == null
        ? range + ".*"
        : (qualifies ? range + "." : "") + Identifiers.quote(column);
  }
}
