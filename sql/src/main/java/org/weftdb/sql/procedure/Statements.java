package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.Script;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** Compiles assignments, and the statements that run SQL. */
final class Statements {
  private static final List<String> UNSUPPORTED =
      List.of("open", "fetch", "move", "close", "commit", "rollback");

  private final RoutineBuilder builder;
  private final BodyTokens tokens;

  Statements(RoutineBuilder builder) {
    this.builder = builder;
    this.tokens = builder.tokens;
  }

  /** Returns an action that stores a query's row, and leaves {@code FOUND} alone. */
  static Step.Action quietlyInto(Fragment query, List<Target> targets) {
    return (host, values) -> {
      run(query, targets, false, host, values);
      return false;
    };
  }

  void compile() {
    if (isAssignment()) {
      Target target = builder.target();
      if (!tokens.take(":=")) {
        tokens.expect("=");
      }
      Fragment value = builder.expression();
      builder
          .emit(Declarations.assigning(value, target))
          .using(value)
          .storing(List.of(target))
          .picking(target, value.variable(true));
    } else if (tokens.take("perform")) {
      sql(builder.expression(), List.of(), false);
    } else if (tokens.take("get")) {
      diagnostics();
    } else if (tokens.take("execute")) {
      dynamic();
    } else if (UNSUPPORTED.stream().anyMatch(tokens::sees)) {
      throw SqlError.unsupported(
          tokens.next().value().toUpperCase(Locale.ROOT) + " in a procedure");
    } else {
      other();
    }
  }

  private boolean isAssignment() {
    int after = tokens.position() + 1;
    while (tokens.at(after).is(".")) {
      after += 2;
    }
    return Stream.of(":=", "=", "[").anyMatch(tokens.at(after)::is);
  }

  private void other() {
    int from = tokens.position();
    tokens.skipTo("into");
    while (tokens.sees("into")
        && Stream.of("insert", "merge").anyMatch(tokens.at(tokens.position() - 1)::is)) {
      tokens.next();
      tokens.skipTo("into");
    }
    int cut = tokens.position();
    if (cut == from) {
      throw tokens.expected("a statement");
    }
    boolean into = tokens.take("into");
    boolean strict = into && tokens.take("strict");
    List<Target> targets = into ? builder.targets() : List.of();
    int rest = tokens.position();
    tokens.skipTo();
    int to = tokens.position();
    String text =
        tokens.linesBetween(1, from)
            + tokens.text(from, cut)
            + " "
            + tokens.linesBetween(tokens.at(cut - 1).line(), rest)
            + tokens.text(rest, to);
    Statement statement = Parser.statement(text);
    if (into && !(statement instanceof Dml)) {
      throw SqlError.unsupported("INTO with anything but a query or a change of rows");
    } else if (statement instanceof Dml) {
      IntStream positions = IntStream.concat(IntStream.range(from, cut), IntStream.range(rest, to));
      sql(builder.fragment(statement, positions), into ? targets : null, strict);
    } else if (statement instanceof Statement.Call call) {
      NestedCall.compile(call, builder.fragment(CallArguments.query(call), from + 1, to), builder);
    } else {
      builder.emit(commanding(text)).setting(Routine.ROW_COUNT).asOpaque();
    }
  }

  private static Step.Action commanding(String sql) {
    return (host, values) -> {
      values[Routine.ROW_COUNT] = host.runCommand(sql);
      return false;
    };
  }

  /** Adds a step whose rows go to targets, or are dropped if there are none, or must not be. */
  private void sql(Fragment fragment, @Nullable List<Target> targets, boolean strict) {
    builder
        .emit(
            (host, values) -> {
              long count = run(fragment, targets, strict, host, values);
              values[Routine.FOUND] = count > 0;
              values[Routine.ROW_COUNT] = count;
              return false;
            })
        .using(fragment)
        .storing(targets == null ? List.of() : targets)
        .setting(Routine.FOUND)
        .setting(Routine.ROW_COUNT);
  }

  private static long run(
      Fragment fragment,
      @Nullable List<Target> targets,
      boolean strict,
      Host host,
      @Nullable Object[] values) {
    Plan plan = fragment.plan(host, values);
    Frame frame = fragment.frame(plan, host, values);
    if (targets == null && !plan.columns().isEmpty()) {
      throw SqlState.SYNTAX_ERROR
          .error("query has no destination for result data")
          .hint("If you want to discard the results of a SELECT, use PERFORM instead.");
    }
    if (targets == null || targets.isEmpty()) {
      return host.run(plan, frame, row -> true);
    }
    Target.requireColumns(plan.columns());
    int wanted = strict || !fragment.isQuery() ? 2 : 1;
    List<@Nullable Object[]> rows = new ArrayList<>(wanted);
    host.run(plan, frame, row -> rows.add(row) && rows.size() < wanted);
    checkCount(rows.size(), strict);
    Target.setAll(targets, plan.columns(), rows.isEmpty() ? null : rows.get(0), host, values);
    return rows.size();
  }

  /** Unlike a statement that is written out, one under {@code EXECUTE} runs past its first row. */
  private static long runWhole(
      Fragment fragment,
      List<Target> targets,
      boolean strict,
      Host host,
      @Nullable Object[] values) {
    Plan plan = fragment.plan(host, values);
    List<@Nullable Object[]> first = new ArrayList<>(1);
    if (!targets.isEmpty()) {
      Target.requireColumns(plan.columns());
    }
    long count =
        host.run(
            plan, fragment.frame(plan, host, values), row -> !first.isEmpty() || first.add(row));
    if (!targets.isEmpty()) {
      if (strict) {
        checkCount(count, true);
      }
      Target.setAll(targets, plan.columns(), first.isEmpty() ? null : first.get(0), host, values);
    }
    return count;
  }

  private static void checkCount(long rows, boolean needsOne) {
    if (rows > 1) {
      throw SqlState.TOO_MANY_ROWS.error("query returned more than one row");
    } else if (needsOne && rows == 0) {
      throw SqlState.NO_DATA_FOUND.error("query returned no rows");
    }
  }

  private void diagnostics() {
    tokens.take("current");
    if (!tokens.take("diagnostics")) {
      throw SqlError.unsupported("GET STACKED DIAGNOSTICS");
    }
    do {
      rowCount(builder.target());
    } while (tokens.take(","));
  }

  private void rowCount(Target target) {
    if (!(tokens.take("=") || tokens.take(":=")) || !tokens.take("row_count")) {
      throw SqlError.unsupported("GET DIAGNOSTICS of anything but ROW_COUNT");
    }
    builder
        .emit(
            (host, values) -> {
              target.set(values[Routine.ROW_COUNT], Type.BIGINT, host, values);
              return false;
            })
        .reading(Routine.ROW_COUNT)
        .storing(List.of(target));
  }

  private void dynamic() {
    Fragment text = builder.expression("into", "using");
    List<Target> targets = new ArrayList<>();
    List<Fragment> arguments = new ArrayList<>();
    boolean strict = false;
    while (!tokens.sees(";")) {
      if (targets.isEmpty() && tokens.take("into")) {
        strict = tokens.take("strict");
        targets.addAll(builder.targets());
      } else {
        tokens.expect(arguments.isEmpty() ? "using" : ",");
        arguments.add(builder.expression(",", "into"));
      }
    }
    boolean exactlyOne = strict;
    builder
        .emit(
            (host, values) -> {
              if (!(text.value(Type.TEXT, host, values) instanceof String script)) {
                throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
                    "query string argument of EXECUTE is null");
              }
              List<Source> sources = Script.split(script);
              for (int i = 0; i < sources.size(); i++) {
                Source source = sources.get(i);
                List<Target> into = i == sources.size() - 1 ? targets : List.of();
                host.nextStatement();
                Statement statement = source.verbatim().parse();
                if (statement instanceof Dml || statement instanceof Statement.Call) {
                  values[Routine.ROW_COUNT] =
                      runDynamic(statement, arguments, into, exactlyOne, host, values);
                } else if (into.isEmpty() && arguments.isEmpty()) {
                  values[Routine.ROW_COUNT] = host.runCommand(source.text());
                } else {
                  throw SqlError.unsupported(
                      "INTO or USING with anything but a query, a change of rows or a call");
                }
              }
              return false;
            })
        .asOpaque();
  }

  /** The arguments are variables past the routine's own, in a longer copy of those. */
  private static long runDynamic(
      Statement statement,
      List<Fragment> arguments,
      List<Target> targets,
      boolean strict,
      Host host,
      @Nullable Object[] values) {
    @Nullable Object[] longer = Arrays.copyOf(values, values.length + arguments.size());
    List<Fragment.Mention> mentions = new ArrayList<>();
    for (Fragment argument : arguments) {
      Typed typed = argument.typed(host, values);
      int slot = values.length + mentions.size();
      longer[slot] = typed.value();
      mentions.add(
          new Fragment.Mention("", new Variable("", slot, typed.type(), true, false), null));
    }
    long count =
        statement instanceof Statement.Call call
            ? NestedCall.runInto(
                call, new Fragment(CallArguments.query(call), mentions), targets, host, longer)
            : runWhole(new Fragment((Dml) statement, mentions), targets, strict, host, longer);
    System.arraycopy(longer, 0, values, 0, values.length);
    return count;
  }
}
