package org.weftdb.sql.session;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.Parameters;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.compile.QueryCompiler;
import org.weftdb.sql.ddl.DdlRunner;
import org.weftdb.sql.exec.Explanation;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Type;

/** Runs the statements that are neither queries nor changes of rows. */
final class Commands implements DdlRunner.Queries {
  private final StatementEnvironment session;
  private final Parsed parsed;
  private final @Nullable Object[] parameters;

  Commands(StatementEnvironment session, Parsed parsed, @Nullable Object[] parameters) {
    this.session = session;
    this.parsed = parsed;
    this.parameters = parameters;
  }

  /** Returns the columns that a command gives, if any. */
  static List<ResultColumn> columns(Statement statement) {
    List<String> labels =
        statement instanceof Statement.Explain
            ? List.of("QUERY PLAN")
            : !(statement instanceof Control.Show show)
                ? List.of()
                : show.name().equals("all") ? List.of("name", "setting") : List.of(show.name());
    return labels.stream().map(label -> new ResultColumn(label, Type.TEXT, null, null)).toList();
  }

  Result run() {
    Statement statement = parsed.shape.syntax.statement;
    if (Calls.runs(statement)) {
      return Calls.run(session, parsed, parameters);
    } else if (statement instanceof Statement.Explain explain) {
      return explain(explain);
    } else if (statement instanceof Control.Show show) {
      return Executor.rows(
          columns(show),
          show.name().equals("all")
              ? KnownSettings.names().stream()
                  .map(name -> new Object[] {name, session.setting(name)})
                  .toList()
              : List.<Object[]>of(new Object[] {session.setting(show.name())}));
    } else if (statement instanceof Control.Set set) {
      List<String> values =
          set.name().equals("search_path")
              ? set.values().stream()
                  .filter(name -> !name.isEmpty())
                  .map(Identifiers::quote)
                  .toList()
              : set.values();
      session.settings.set(
          set.name(), set.values().isEmpty() ? null : String.join(", ", values), set.local(), true);
    } else if (statement instanceof Control.ResetAll reset) {
      session.settings.resetAll();
      if (reset.discard()) {
        session.sequences().forget();
      }
    } else if (statement instanceof Statement.Analyze analyze) {
      // The planner reads the tables' sizes as they are, so there are no statistics to gather.
      analyze
          .tables()
          .forEach(name -> Binder.relation(name, session.catalog(), session.searchPath(), false));
    } else if (session.catalog().transaction().isReadOnly()) {
      throw Executor.readOnly();
    } else if (statement instanceof Ddl.CreateProcedure create) {
      Calls.create(create, session);
    } else {
      return Executor.count(new DdlRunner(session, session.newWrites()).run(statement, this));
    }
    return Executor.count(0);
  }

  private Result explain(Statement.Explain explain) {
    Plan plan = parsed.plan(session, parameters);
    Frame frame = plan.newFrame(session, parameters, parsed.literals);
    long start = System.nanoTime();
    if (explain.analyze()) {
      frame.measures = new IdentityHashMap<>();
      Result result = Executor.run(plan, frame, session, false);
      while (result.next() != null) {
        frame.tick();
      }
    }
    long elapsedNanos = System.nanoTime() - start;
    Explanation explanation = new Explanation(frame.measures);
    plan.explain(explanation);
    if (explain.analyze()) {
      explanation.title(
          String.format(Locale.ROOT, "Execution Time: %.3f ms", elapsedNanos / 1e6), 0);
    }
    return Executor.rows(
        columns(explain), explanation.lines().stream().map(line -> new Object[] {line}).toList());
  }

  @Override
  public Plan plan(Query query) {
    return QueryCompiler.plan(
        query,
        session,
        new Parameters(Arrays.stream(parameters).map(Type::ofValue).toList(), parsed.literals),
        parsed.literals,
        null);
  }

  @Override
  public Supplier<@Nullable Object @Nullable []> run(Plan plan) {
    return Executor.run(plan, plan.newFrame(session, parameters, parsed.literals), session, false)
        ::next;
  }
}
