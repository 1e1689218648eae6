package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.error.PostgresNames;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * The names that an expression can see, innermost first.
 *
 * @param fields what bare names and {@code *} mean
 */
record Scope(
    @Nullable Scope parent,
    QueryBlock block,
    List<Range> ranges,
    List<Field> fields,
    Map<String, WithName> withNames) {
  /** Returns a new query's scope, which has no names of its own yet. */
  static Scope open(@Nullable Scope parent, Binding binding, String clause) {
    return new Scope(parent, new QueryBlock(binding, clause), List.of(), List.of(), Map.of());
  }

  Scope with(List<Range> ranges, List<Field> fields) {
    return new Scope(parent, block, ranges, fields, withNames);
  }

  Scope with(Map<String, WithName> withNames) {
    return new Scope(parent, block, ranges, fields, withNames);
  }

  @Nullable WithName withName(String name) {
    WithName withName = withNames.get(name);
    return withName != null || parent == null ? withName : parent.withName(name);
  }

  @Nullable Field find(String name) {
    Field field = only(fields, name);
    return field != null || parent == null ? field : parent.find(name);
  }

  static @Nullable Field only(List<Field> fields, String name) {
    Field found = null;
    for (Field field : fields) {
      if (field.name().equals(name)) {
        if (found != null) {
          throw SqlState.AMBIGUOUS_COLUMN.error("column reference \"" + name + "\" is ambiguous");
        }
        found = field;
      }
    }
    return found;
  }

  @Nullable Range findRange(@Nullable String schema, String name) {
    Range found = null;
    for (Range range : ranges) {
      if (range.name().equals(name) && (schema == null || schema.equals(range.schema()))) {
        if (found != null) {
          throw SqlState.AMBIGUOUS_ALIAS.error("table reference \"" + name + "\" is ambiguous");
        }
        found = range;
      }
    }
    return found != null || parent == null ? found : parent.findRange(schema, name);
  }

  Range range(@Nullable String schema, String name) {
    Range range = findRange(schema, name);
    if (range == null) {
      throw SqlState.UNDEFINED_TABLE
          .error("missing FROM-clause entry for table \"" + name + "\"")
          .suggest(name, ranges.stream().map(Range::name).toList());
    }
    return range;
  }

  /** Returns the field that a variable of this scope's own is, or those of a whole row. */
  List<Field> fieldsOf(BoundExpr.Variable variable) {
    List<Field> found = new ArrayList<>();
    for (Range range : ranges) {
      for (Field field : range.fields()) {
        if (field.value() instanceof BoundExpr.Variable own
            && own.range() == variable.range()
            && (own.column() == variable.column()
                || variable.column() == BoundExpr.Variable.WHOLE_ROW)) {
          found.add(field);
        }
      }
    }
    // Only a column that USING has merged, in a join with an alias, has no name left.
    return found.isEmpty() && variable.column() != BoundExpr.Variable.WHOLE_ROW
        ? List.of(new Field("?column?", variable))
        : found;
  }

  /** Makes the error for a column that is not among some. */
  static SqlError noColumn(String written, String name, List<Field> known) {
    if (List.of("ctid", "xmin", "xmax", "cmin", "cmax", "tableoid").contains(name)) {
      return SqlError.unsupported("the system column " + name);
    }
    for (Field field : known) {
      QualifiedName view = field.systemView();
      List<String> theirs = view != null ? PostgresNames.details("view", view.name()) : null;
      if (theirs != null && theirs.contains(name)) {
        return SqlError.unsupported("the column " + name + " of " + view);
      }
    }
    return SqlState.UNDEFINED_COLUMN
        .error("column \"" + written + "\" does not exist")
        .suggest(name, known.stream().map(Field::name).toList());
  }
}
