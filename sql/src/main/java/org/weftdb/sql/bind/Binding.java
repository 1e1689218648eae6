package org.weftdb.sql.bind;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.ast.Query;

/** What all parts of one statement share while it is bound. */
final class Binding {
  /** What becomes of the tree. */
  enum Purpose {
    /** It is planned and run. */
    STATEMENT,
    /** It is stored in the catalog. */
    DEFINITION,
    /** It is stored in place of a text of format 1, which a laxer binder accepted. */
    UPGRADE
  }

  final Environment environment;
  final Catalog catalog;
  final Parameters parameters;
  final Purpose purpose;
  final Coercions coercions;

  /** The syntax of each subquery in an expression, by which two are known to be the same. */
  final IdentityHashMap<BoundQuery, Query> subquerySources = new IdentityHashMap<>(2);

  List<String> searchPath;

  /**
   * In an upgrade, what a view's relations are, by their names as written, with "" for no schema.
   */
  Map<QualifiedName, DefinitionBinder.OldName> oldNames = Map.of();

  /** Whether a literal that names a relation is looked up each time that it is evaluated. */
  boolean findsRelationsLate;

  /** How many subqueries of expressions enclose what is being bound. */
  int subqueries;

  private int ranges;
  private int depth;
  private int sources;

  Binding(Environment environment, Parameters parameters, Purpose purpose) {
    this.environment = environment;
    this.catalog = environment.catalog();
    this.parameters = parameters;
    this.purpose = purpose;
    this.searchPath = environment.searchPath();
    this.coercions = new Coercions(this);
  }

  boolean isUpgrade() {
    return purpose == Purpose.UPGRADE;
  }

  int newRange() {
    return ranges++;
  }

  /** Returns the range that comes next. Whatever is bound from now on has that or a higher one. */
  int nextRange() {
    return ranges;
  }

  void enterQuery() {
    countSource();
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep("the query, with its views,");
    }
  }

  void leaveQuery() {
    depth--;
  }

  boolean isOutermost() {
    return depth <= 1;
  }

  void countSource() {
    environment.checkStopped();
    Limits.checkRowSources(++sources);
  }
}
