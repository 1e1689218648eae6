package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.CatalogRead;
import org.weftdb.sql.catalog.EntryVersion;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.compile.QueryCompiler;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;

/** A compiled procedure or {@code DO} block. Any number of threads can run it. */
public final class Routine {
  /** The variables that every routine has, before its parameters. */
  static final int FOUND = 0;

  static final int ROW_COUNT = 1;
  static final int DEPTH = 2;
  static final int FIRST_PARAMETER = 3;

  final String name;
  final List<Procedure.Parameter> parameters;
  final List<Step> steps;

  private final int variableCount;
  private final Map<Integer, Plan> defaults = new ConcurrentHashMap<>();
  private final List<ResultColumn> columns = new ArrayList<>();

  private final CatalogRead[] dependencies;
  private final List<String> searchPath;

  /** What its steps touch, as of the plans that they had when that was last worked out. */
  volatile @Nullable Footprint footprint;

  private Routine(
      String name,
      List<Procedure.Parameter> parameters,
      String body,
      Host host,
      @Nullable CatalogKey key) {
    this.name = name;
    this.parameters = parameters;
    this.searchPath = host.searchPath();
    List<CatalogRead> read = new ArrayList<>();
    List<CatalogRead> outer = host.catalog().recordInto(read);
    RoutineBuilder builder = new RoutineBuilder(body);
    try {
      if (key != null) {
        host.catalog().read(key, false);
      }
      new Blocks(builder, host).routine(name, parameters);
    } catch (SqlError e) {
      throw e.where("compilation of " + title() + " near line " + builder.tokens.line());
    } finally {
      host.catalog().recordInto(outer);
    }
    this.steps = List.copyOf(builder.steps);
    this.variableCount = builder.variableCount();
    this.dependencies = read.toArray(new CatalogRead[0]);
    for (int i = 0; i < parameters.size(); i++) {
      Procedure.Parameter parameter = parameters.get(i);

      if (parameter.out()) {
        String label =
            parameter.name().isEmpty() ? "column" + (columns.size() + 1) : parameter.name();
        columns.add(new ResultColumn(label, parameter.type(), null, null));
      }
    }
  }

  /** Compiles a procedure. */
  public static Routine of(Procedure procedure, Host host) {
    return new Routine(
        procedure.name().name(),
        procedure.parameters(),
        procedure.body(),
        host,
        CatalogKey.of(procedure));
  }

  /** Compiles a {@code DO} block. */
  public static Routine of(Statement.Do block, Host host) {
    checkLanguage(block.language());
    return new Routine("", List.of(), block.body(), host, null);
  }

  /** Returns the procedure that a call names, compiled. */
  public static Routine find(Name name, Host host) {
    Catalog catalog = host.catalog();
    CatalogKey.Space space = CatalogKey.Space.PROCEDURE;
    for (String schema : name.schemas(host.searchPath())) {
      EntryVersion version =
          catalog.read(new CatalogKey(space, new QualifiedName(schema, name.name())), false);
      if (version.entry() instanceof Procedure procedure) {
        if (version.compiled() instanceof Routine known && known.isCurrent(host)) {
          return known;
        }
        Routine compiled = of(procedure, host);
        version.setCompiled(compiled);
        return compiled;
      }
    }
    throw SqlState.UNDEFINED_FUNCTION
        .error("procedure " + name + " does not exist")
        .suggest(name.name(), catalog.glanceAtNames(space));
  }

  /** Refuses any language but PL/pgSQL, which null also means. */
  public static void checkLanguage(@Nullable String language) {
    if (language != null && !language.equalsIgnoreCase("plpgsql")) {
      throw SqlError.unsupported("the language " + language);
    }
  }

  /** Whether it was compiled from what the transaction sees. */
  public boolean isCurrent(Host host) {
    return searchPath.equals(host.searchPath()) && host.catalog().isCurrent(dependencies);
  }

  /** Returns the columns of the row that a call gives: its {@code OUT} parameters. */
  public List<ResultColumn> columns() {
    return columns;
  }

  /** Returns the variables at the start of a routine that has no arguments yet. */
  public @Nullable Object[] newVariables() {
    @Nullable Object[] values = new Object[variableCount];
    values[FOUND] = false;
    values[ROW_COUNT] = 0L;
    values[DEPTH] = 0;
    return values;
  }

  /** Returns the default of the parameter at a position, which has one. */
  @Nullable Object defaultOf(int position, Host host) {
    Procedure.Parameter parameter = parameters.get(position);
    BoundExpr bound = Objects.requireNonNull(parameter.defaultValue());
    Plan plan = defaults.get(position);
    if (plan == null || !host.catalog().isCurrent(plan.reads())) {
      plan = QueryCompiler.plan(BoundQuery.of(List.of(new BoundStatement.Output("", bound))), host);
      defaults.put(position, plan);
    }
    Object value =
        plan.outputs()[0].eval(new Frame(host, plan.slots(), plan.states(), Frame.NULLS));
    return Variable.convert(value, bound.type(), parameter.type(), host);
  }

  /** Runs every step in order, in the host's transaction. */
  public void run(Host host, @Nullable Object[] values) {
    for (int index = 0; index < steps.size(); ) {
      index = step(index, host, values);
    }
  }

  /** Returns the values of the {@code OUT} parameters. */
  public @Nullable Object[] outputs(@Nullable Object[] values) {
    @Nullable Object[] row = new Object[columns.size()];
    for (int i = 0, column = 0; i < parameters.size(); i++) {
      if (parameters.get(i).out()) {
        row[column++] = values[FIRST_PARAMETER + i];
      }
    }
    return row;
  }

  /** Runs one step, and returns the index of the next. */
  public int step(int index, Host host, @Nullable Object[] values) {
    Step step = steps.get(index);
    try {
      host.nextStatement();
      if (!step.action.run(host, values)) {
        return index + 1;
      }
    } catch (SqlError e) {
      int handling = step.handler == null ? -1 : step.handler.handle(e, values);
      if (handling < 0) {
        throw e.where(title() + " line " + step.line);
      }
      return handling;
    }
    int target = Objects.requireNonNull(step.target).index;
    if (target <= index) {
      host.checkStopped();
    }
    return target;
  }

  private String title() {
    return name.isEmpty() ? "DO block" : "procedure " + name;
  }
}
