package org.weftdb.sql.translate;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.LogicalStatement;

/** The way into the translator, and what all parts of one statement share there. */
public final class Translator {
  final Environment environment;
  final FrameLayout layout;
  final List<LogicalStatement.SideChange> sideChanges = new ArrayList<>();

  boolean writes;
  boolean draws;

  /** How many times the rows of a change in {@code WITH} have been named. */
  int sideChangeReads;

  private int depth;
  private int sources;

  public Translator(Environment environment, FrameLayout layout) {
    this.environment = environment;
    this.layout = layout;
  }

  /** Translates a statement. */
  public LogicalStatement translate(BoundStatement statement) {
    Ranges ranges = new Ranges(this);
    Relation relation =
        statement instanceof BoundQuery query
            ? QueryTranslator.translate(query, ranges)
            : new ChangeTranslator((BoundChange) statement, ranges).translate();
    return new LogicalStatement(relation.rows(), relation.columns(), sideChanges, writes, draws);
  }

  /** Translates an expression of a table whose row is in a slot. */
  public Scalar translate(BoundExpr expression, Table table, int slot) {
    Ranges ranges = new Ranges(this);
    ranges.define(0, table.columns(), table.name(), slot);
    return ranges.exprs.scalar(expression);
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

  void countSource() {
    environment.checkStopped();
    Limits.checkRowSources(++sources);
  }
}
