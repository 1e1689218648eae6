package org.weftdb.sql.bind;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * The way into the binder for what the catalog stores. Whatever such a tree takes from its
 * connection, be it a name on the search path or the time zone of a literal, it takes now.
 */
public final class DefinitionBinder {
  /** What a name in a view of format 1 means: a relation, and what the text calls its columns. */
  public record OldName(Entry relation, List<String> columns) {}

  private final Environment environment;
  private final Binding.Purpose purpose;
  private final List<String> searchPath;

  /** Makes one for a connection's DDL. */
  public DefinitionBinder(Environment environment) {
    this(environment, Binding.Purpose.DEFINITION, environment.searchPath());
  }

  private DefinitionBinder(Environment environment, Binding.Purpose purpose, List<String> path) {
    this.environment = environment;
    this.purpose = purpose;
    this.searchPath = path;
  }

  /** Returns one for the texts of format 1, which accepts what that release accepted. */
  public static DefinitionBinder forUpgrade(Environment environment, List<String> searchPath) {
    return new DefinitionBinder(environment, Binding.Purpose.UPGRADE, searchPath);
  }

  private Binding binding() {
    Binding binding = new Binding(environment, Parameters.none(), purpose);
    binding.searchPath = searchPath;
    return binding;
  }

  /** Binds the query of a view, in which some names may have their meanings already. */
  public BoundQuery view(Query query, Map<QualifiedName, OldName> oldNames) {
    Binding binding = binding();
    binding.oldNames = oldNames;
    return new QueryBinder(binding, null).bindKnown(query);
  }

  /** Binds a part of an index. */
  public BoundExpr indexPart(Table table, Expr expr) {
    ExprBinder exprs = over(table, "index expressions");
    BoundExpr value = exprs.binding.coercions.known(withoutSubquery(exprs, expr));
    while (value.is(Op.COLLATE)) {
      // Every collation that there is sorts alike.
      value = value.operands().get(0);
    }
    return sortable(value);
  }

  /** Returns an expression, if an index can hold its values. */
  public static BoundExpr sortable(BoundExpr value) {
    if (value.type().kind() == Kind.JSON || value.type().kind() == Kind.ROW) {
      throw SqlState.UNDEFINED_OBJECT.error(
          "data type "
              + value.type().name()
              + " has no default operator class for access method \"btree\"");
    }
    return value;
  }

  /** Binds the condition of a partial index. */
  public BoundExpr indexPredicate(Table table, Expr expr) {
    ExprBinder exprs = over(table, "index expressions");
    return exprs.binding.coercions.argument(withoutSubquery(exprs, expr), Type.BOOLEAN, "WHERE");
  }

  /** Binds the condition of a check constraint. */
  public BoundExpr check(Table table, Expr expr) {
    ExprBinder exprs = over(table, "check constraints");
    return exprs.binding.coercions.argument(withoutSubquery(exprs, expr), Type.BOOLEAN, "CHECK");
  }

  /** Binds what turns a row into a column's value, as a generated column and {@code USING} do. */
  public BoundExpr computed(Table table, Expr expr, Column column) {
    ExprBinder exprs = over(table, "transform expressions");
    return exprs.binding.coercions.assign(withoutSubquery(exprs, expr), column);
  }

  /** Binds a column's default. */
  public BoundExpr defaultValue(Table table, Expr expr, Column column) {
    ExprBinder exprs = over(table, "DEFAULT expressions");
    BoundExpr value = withoutSubquery(exprs, expr);
    if (!columnsIn(value).isEmpty()) {
      throw SqlError.unsupported("a column reference in a DEFAULT expression");
    }
    return exprs.binding.coercions.assign(value, column);
  }

  /** Binds the default of a procedure's parameter. */
  public BoundExpr parameterDefault(Expr expr, Type type) {
    Binding binding = binding();
    // In format 1 it was part of the call, and found its sequence on the caller's search path.
    binding.findsRelationsLate = binding.isUpgrade();
    BoundExpr value =
        new ExprBinder(binding, Scope.open(null, binding, "DEFAULT expressions")).bind(expr);
    return Casts.allowed(value.type(), type, Casts.Context.ASSIGNMENT)
        ? binding.coercions.to(value, type)
        : value;
  }

  /** Converts what a column was assigned before, as it was written, to the column's new type. */
  public BoundExpr reassigned(BoundExpr value, Column column) {
    return value.is(Op.COERCION)
        ? reassigned(value.operands().get(0), column)
        : binding().coercions.assign(value, column);
  }

  /** Returns the ids of the columns that an expression of a table reads; 0 is the whole row. */
  public static Set<Integer> columnsIn(BoundExpr expression) {
    Set<Integer> columns = new LinkedHashSet<>();
    for (BoundExpr reference : OuterReferences.in(List.of(expression), 1).found) {
      columns.add(((BoundExpr.Variable) reference).column());
    }
    return columns;
  }

  private ExprBinder over(Table table, String clause) {
    Binding binding = binding();
    int range = binding.newRange();
    Range row =
        Range.of(
            range, table.name().name(), table.name().schema(), Field.of(table.columns(), range));
    return new ExprBinder(
        binding, Scope.open(null, binding, clause).with(List.of(row), row.fields()));
  }

  private static BoundExpr withoutSubquery(ExprBinder exprs, Expr expr) {
    String clause = exprs.scope.block().clause;
    BoundExpr value = exprs.bind(expr);
    if (!exprs.binding.subquerySources.isEmpty()) {
      throw SqlError.unsupported("a subquery in " + clause);
    }
    return value;
  }
}
