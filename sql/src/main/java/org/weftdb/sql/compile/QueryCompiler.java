package org.weftdb.sql.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.Parameters;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.CatalogRead;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.ParameterLayout;
import org.weftdb.sql.logical.LogicalStatement;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.rule.Rules;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.plan.Planner;
import org.weftdb.sql.table.Tables;
import org.weftdb.sql.translate.Translator;

/**
 * Makes plans: it binds, translates, optimizes and plans, and notes what it reads of the catalog.
 */
public final class QueryCompiler {
  private QueryCompiler() {}

  /**
   * Plans a statement.
   *
   * @param literals the values that its lifted literals have just now
   * @param generatedKeys the columns that a change returns unasked: all if empty, none if null
   */
  public static Plan plan(
      Dml statement,
      Environment environment,
      Parameters parameters,
      Object[] literals,
      @Nullable List<String> generatedKeys) {
    List<CatalogRead> reads = new ArrayList<>();
    List<CatalogRead> outer = environment.catalog().recordInto(reads);
    try {
      BoundStatement bound = Binder.bind(statement, environment, parameters, generatedKeys);
      return plan(bound, environment, parameters.inputs(), literals, reads);
    } finally {
      environment.catalog().recordInto(outer);
    }
  }

  /** Plans a stored query. */
  public static Plan plan(BoundQuery query, Environment environment) {
    List<CatalogRead> reads = new ArrayList<>();
    List<CatalogRead> outer = environment.catalog().recordInto(reads);
    try {
      return plan(query, environment, Parameters.none().inputs(), new Object[0], reads);
    } finally {
      environment.catalog().recordInto(outer);
    }
  }

  private static Plan plan(
      BoundStatement bound,
      Environment environment,
      ParameterLayout inputs,
      Object[] literals,
      List<CatalogRead> reads) {
    FrameLayout layout = new FrameLayout();
    Tables tables = new CompiledTables(environment);
    LogicalStatement logical = new Translator(environment, layout).translate(bound);
    LogicalStatement optimized = logical.map(new Optimizer(Rules.ALL, environment, tables, layout));
    return new Planner(environment, tables, layout, inputs, literals).plan(optimized, reads);
  }
}
