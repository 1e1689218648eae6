package org.weftdb.sql.deparse;

import java.time.ZoneId;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entries;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The way into the deparser. */
public final class Deparser {
  final Entries catalog;
  final ZoneId zone;
  private final List<String> searchPath;

  /** Makes one that leaves out the schema of whatever a search path finds. */
  public Deparser(Entries catalog, List<String> searchPath, ZoneId zone) {
    this.catalog = catalog;
    this.searchPath = searchPath;
    this.zone = zone;
  }

  /** Returns one for what a connection sees. */
  public static Deparser of(Environment environment) {
    return new Deparser(environment.catalog(), environment.searchPath(), environment.zone());
  }

  /** Returns an entry's name. */
  public String name(Entry entry) {
    return RelationNames.write(
        entry.name(), entry instanceof Schema || catalog.isVisible(entry, searchPath));
  }

  /** Returns a type as a cast or a declaration names it. */
  public String type(Type type) {
    if (type.kind() == Kind.ARRAY) {
      return type(type.element()) + "[]";
    }
    // A bare "character" would have a length of 1.
    return type.kind() == Kind.ENUM
        ? name(catalog.entry(type.labels().id()))
        : type.equals(Type.CHAR) ? "bpchar" : type.toString();
  }

  /** Returns an expression of a table, or of none, as {@code pg_get_expr} does. */
  public String expression(BoundExpr expression, @Nullable Table table) {
    QueryPrinter printer = new QueryPrinter(this);
    if (table != null) {
      printer.names.defineOnly(table);
    }
    printer.exprs.printAssigned(expression);
    return printer.out.toString();
  }

  /** Returns a column's default or its generating expression, or null if it has neither. */
  public @Nullable String valueOf(Column column, Entry relation) {
    return column.expression() == null || column.isIdentity()
        ? null
        : expression(column.expression(), (Table) relation);
  }

  /** Returns a view's query, as {@code pg_get_viewdef} does but for the semicolon. */
  public String query(View view) {
    if (view.isUnbound()) {
      return expression(view.query().outputs().get(0).value(), null);
    }
    QueryPrinter printer = new QueryPrinter(this);
    printer.print(view.query(), Column.names(view.columns()), true);
    return printer.out.toString();
  }

  /** Returns what a part of an index holds, in parentheses if it needs them there. */
  public String indexPart(Index index, int place, Table table) {
    BoundKey part = index.parts().get(place);
    String text = expression(part.value(), table);
    return part.value() instanceof BoundExpr.Variable || CallPrinter.looksLikeCall(part.value())
        ? text
        : "(" + text + ")";
  }

  /** Returns the statement that creates an index, as {@code pg_get_indexdef} does. */
  public String index(Index index, Table table) {
    StringJoiner parts = new StringJoiner(", ", " USING btree (", ")");
    for (int i = 0; i < index.parts().size(); i++) {
      parts.add(indexPart(index, i, table) + ExprPrinter.direction(index.parts().get(i)));
    }
    StringJoiner included = new StringJoiner(", ", " INCLUDE (", ")").setEmptyValue("");
    table.names(index.included()).forEach(column -> included.add(Identifiers.quote(column)));
    return (index.isUnique() ? "CREATE UNIQUE INDEX " : "CREATE INDEX ")
        + Identifiers.quote(index.name())
        + " ON "
        + RelationNames.write(table.name(), false)
        + parts
        + included
        + (index.nullsDistinct() ? "" : " NULLS NOT DISTINCT")
        + (index.predicate() == null ? "" : " WHERE " + expression(index.predicate(), table));
  }
}
