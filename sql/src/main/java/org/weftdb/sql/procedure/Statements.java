package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.Script;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** Compiles assignments, and the statements that run SQL. */
final class Statements {
  private static final int DEEPEST_CALL = 100;
  private static final List<String> UNSUPPORTED =
      List.of("open", "fetch", "move", "close", "commit", "rollback");

  private final Assembly assembly;
  private final Tokens tokens;

  Statements(Assembly assembly) {
    this.assembly = assembly;
    this.tokens = assembly.tokens;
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
      Target target = assembly.target();
      if (!tokens.take(":=")) {
        tokens.expect("=");
      }
      Fragment value = assembly.expression();
      assembly
          .emit(Declarations.assigning(value, target))
          .using(value)
          .storing(List.of(target))
          .picking(target, value.variable(true));
    } else if (tokens.take("perform")) {
      sql(assembly.expression(), List.of(), false);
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
    List<Target> targets = into ? assembly.targets() : List.of();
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
    if (into || statement instanceof Dml) {
      IntStream positions = IntStream.concat(IntStream.range(from, cut), IntStream.range(rest, to));
      sql(assembly.fragment(statement, positions), into ? targets : null, strict);
    } else if (statement instanceof Statement.Call call) {
      call(call, assembly.fragment(Arguments.query(call), from + 1, to));
    } else {
      assembly.emit(commanding(text)).asOpaque();
    }
  }

  private static Step.Action commanding(String sql) {
    return (host, values) -> {
      host.runCommand(sql);
      return false;
    };
  }

  /** Adds a step whose rows go to targets, or are dropped if there are none, or must not be. */
  private void sql(Fragment fragment, @Nullable List<Target> targets, boolean strict) {
    assembly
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
    if (plan.columns().isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error("INTO used with a command that cannot return data");
    }
    int wanted = strict || !fragment.isQuery() ? 2 : 1;
    List<@Nullable Object[]> rows = new ArrayList<>(wanted);
    host.run(plan, frame, row -> rows.add(row) && rows.size() < wanted);
    if (rows.size() > 1) {
      throw SqlState.TOO_MANY_ROWS.error("query returned more than one row");
    } else if (strict && rows.isEmpty()) {
      throw SqlState.NO_DATA_FOUND.error("query returned no rows");
    }
    Target.setAll(targets, plan.columns(), rows.isEmpty() ? null : rows.get(0), host, values);
    return rows.size();
  }

  private void diagnostics() {
    tokens.take("current");
    if (!tokens.take("diagnostics")) {
      throw SqlError.unsupported("GET STACKED DIAGNOSTICS");
    }
    Target target = assembly.target();
    if (!(tokens.take("=") || tokens.take(":=")) || !tokens.take("row_count")) {
      throw SqlError.unsupported("GET DIAGNOSTICS of anything but ROW_COUNT");
    }
    assembly
        .emit(
            (host, values) -> {
              target.set(values[Routine.ROW_COUNT], Type.BIGINT, host, values);
              return false;
            })
        .reading(Routine.ROW_COUNT)
        .storing(List.of(target));
  }

  private void dynamic() {
    Fragment text = assembly.expression("into", "using");
    List<Target> targets = new ArrayList<>();
    List<Fragment> arguments = new ArrayList<>();
    boolean strict = false;
    while (!tokens.sees(";")) {
      if (targets.isEmpty() && tokens.take("into")) {
        strict = tokens.take("strict");
        targets.addAll(assembly.targets());
      } else {
        tokens.expect(arguments.isEmpty() ? "using" : ",");
        arguments.add(assembly.expression(",", "into"));
      }
    }
    boolean exactlyOne = strict;
    assembly
        .emit(
            (host, values) -> {
              if (!(text.value(Type.TEXT, host, values) instanceof String script)) {
                throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
                    "query string argument of EXECUTE is null");
              }
              for (Source source : Script.split(script)) {
                host.nextStatement();
                if (source.verbatim().parse() instanceof Dml dml) {
                  values[Routine.ROW_COUNT] =
                      runDynamic(dml, arguments, targets, exactlyOne, host, values);
                } else {
                  host.runCommand(source.text());
                }
              }
              return false;
            })
        .asOpaque();
  }

  /** The arguments are variables past the routine's own, in a longer copy of those. */
  private static long runDynamic(
      Dml dml,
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
    long count = run(new Fragment(dml, mentions), targets, strict, host, longer);
    System.arraycopy(longer, 0, values, 0, values.length);
    return count;
  }

  private void call(Statement.Call call, Fragment arguments) {
    List<@Nullable Variable> variables = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      Expr value = argument instanceof Expr.NamedArgument named ? named.value() : argument;
      variables.add(
          value instanceof Expr.Column column && column.parts().size() == 1
              ? assembly.find(null, column.parts().get(0))
              : null);
    }
    assembly
        .emit(
            (host, values) -> {
              Routine callee = Routine.find(call.procedure(), host);
              Plan plan = arguments.plan(host, values);
              @Nullable Object[] inner =
                  Arguments.bind(callee, call, plan, arguments.frame(plan, host, values), host);
              int depth = (Integer) Objects.requireNonNull(values[Routine.DEPTH]) + 1;
              if (depth > DEEPEST_CALL) {
                throw Limits.tooDeep("the call");
              }
              inner[Routine.DEPTH] = depth;
              host.checkStopped();
              callee.run(host, inner);
              int[] sources = Arguments.sources(callee, call);
              for (int i = 0; i < sources.length; i++) {
                Procedure.Parameter parameter = callee.parameters.get(i);
                if (parameter.out()) {
                  Variable receiver = sources[i] < 0 ? null : variables.get(sources[i]);
                  if (receiver == null || receiver.constant()) {
                    throw SqlState.SYNTAX_ERROR.error(
                        "procedure parameter \""
                            + parameter.name()
                            + "\" is an output parameter but corresponding argument is not writable");
                  }
                  receiver.set(values, inner[Routine.FIRST_PARAMETER + i], parameter.type(), host);
                }
              }
              return false;
            })
        .asOpaque();
  }
}
