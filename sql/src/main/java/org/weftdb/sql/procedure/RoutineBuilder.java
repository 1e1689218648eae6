package org.weftdb.sql.procedure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.QuestionMarks;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** A routine while it is compiled: its tokens, the names in scope, and the steps so far. */
final class RoutineBuilder {
  /** A block or a loop. {@code CONTINUE} goes to {@code again}, which a block lacks. */
  record Scope(
      String label, Map<String, Variable> variables, Step.Label exit, Step.@Nullable Label again) {}

  private static final int LONGEST_TEXT = 72;

  final BodyTokens tokens;
  final List<Step> steps = new ArrayList<>();
  final List<Variable> parameters = new ArrayList<>();

  /** Innermost first. */
  final Deque<Scope> scopes = new ArrayDeque<>();

  /** What catches the errors of the steps that are emitted now, and whose clause they are in. */
  @Nullable Handler catching;

  @Nullable Handler handling;

  /** The position of the statement being compiled. */
  private int statementStart;

  private int variableCount = Routine.FIRST_PARAMETER;

  RoutineBuilder(String body) {
    this.tokens = new BodyTokens(QuestionMarks.asOperators(body));
  }

  int variableCount() {
    return variableCount;
  }

  int newSlot() {
    return variableCount++;
  }

  Scope open(String label, Step.@Nullable Label again) {
    if (scopes.size() > Limits.NESTING) {
      throw Limits.tooDeep("the body");
    }
    scopes.push(new Scope(label, new HashMap<>(), new Step.Label(), again));
    return scopes.getFirst();
  }

  void close() {
    place(scopes.pop().exit());
  }

  void declare(String name, Variable variable) {
    if (scopes.getFirst().variables().putIfAbsent(name, variable) != null) {
      throw SqlState.SYNTAX_ERROR.error("duplicate declaration of \"" + name + "\"");
    }
  }

  /** Returns the variable of a name, in the scope of a label if that is not null. */
  @Nullable Variable find(@Nullable String label, String name) {
    for (Scope scope : scopes) {
      if ((label == null || label.equals(scope.label())) && scope.variables().containsKey(name)) {
        return scope.variables().get(name);
      }
    }
    return null;
  }

  /** Notes that a statement, or a clause that makes steps, starts at the next token. */
  void beginStatement() {
    statementStart = tokens.position();
  }

  /** Adds a step for the statement as far as it has been read. */
  Step emit(Step.Action action) {
    String text = tokens.text(statementStart, tokens.position()).replaceAll("\\s+", " ");
    return emit(
        text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text, action);
  }

  Step emit(String text, Step.Action action) {
    Step step = new Step(tokens.at(statementStart).line(), text, action);
    step.handler = catching;
    steps.add(step);
    return step;
  }

  void jump(String text, Step.Label label) {
    emit(text, (host, values) -> true).jumpingTo(label);
  }

  /** Adds a jump that is taken if a condition's being true is {@code when}. */
  void jumpIf(Fragment condition, boolean when, Step.Label label) {
    emit((host, values) -> Boolean.TRUE.equals(condition.value(Type.BOOLEAN, host, values)) == when)
        .using(condition)
        .jumpingTo(label);
  }

  void place(Step.Label label) {
    label.index = steps.size();
  }

  /** Reads an expression that ends at a semicolon or at one of {@code stops}. */
  Fragment expression(String... stops) {
    int from = tokens.position();
    tokens.skipTo(stops);
    if (from == tokens.position()) {
      throw tokens.expected("an expression");
    }
    return fragment(parse("SELECT ", from, tokens.position()), from, tokens.position());
  }

  /** Parses some tokens as a statement, so that an error has their line in the body. */
  Statement parse(String prefix, int from, int to) {
    return Parser.statement(tokens.linesBetween(1, from) + prefix + tokens.text(from, to));
  }

  /** Returns a statement with the variables that its tokens may name. */
  Fragment fragment(Statement statement, int from, int to) {
    return fragment(statement, IntStream.range(from, to));
  }

  Fragment fragment(Statement statement, IntStream positions) {
    if (!(statement instanceof Dml dml)) {
      throw SqlState.SYNTAX_ERROR.error("a query or a change of rows is needed here");
    }
    Map<String, Fragment.Mention> named = new LinkedHashMap<>();
    Set<String> records = new HashSet<>();
    int numbered = 0;
    for (int i : positions.toArray()) {
      BodyTokens.Token token = tokens.at(i);
      if (token.kind() == Lexeme.PARAMETER) {
        numbered = Math.max(numbered, parameter(token).slot() - Routine.FIRST_PARAMETER + 1);
      } else if (token.isName() && !tokens.at(i - 1).is(".")) {
        Fragment.Mention mention = mention(dottedName(i));
        if (mention != null && mention.variable().type() == null && mention.field() == null) {
          records.add(mention.written());
        } else if (mention != null) {
          named.put(mention.written(), mention);
        }
      }
    }
    List<Fragment.Mention> mentions = new ArrayList<>();
    parameters.subList(0, numbered).forEach(p -> mentions.add(new Fragment.Mention("", p, null)));
    mentions.addAll(named.values());
    return new Fragment(dml, mentions, records);
  }

  /** Returns the parameter that a {@code $n} names. */
  Variable parameter(BodyTokens.Token token) {
    for (int i = 0; i < parameters.size(); i++) {
      if (token.is("$" + (i + 1))) {
        return parameters.get(i);
      }
    }
    throw SqlState.UNDEFINED_PARAMETER.error("there is no parameter " + token.value());
  }

  /** Reads a variable's name, which may have its block's label before it. */
  Variable variable() {
    if (tokens.peek().kind() == Lexeme.PARAMETER) {
      return parameter(tokens.next());
    }
    String name = tokens.name();
    Variable variable = find(null, name);
    if ((variable == null || variable.type() != null) && tokens.take(".")) {
      variable = find(name, tokens.name());
    }
    if (variable == null) {
      throw SqlState.SYNTAX_ERROR.error("\"" + name + "\" is not a known variable");
    }
    return variable;
  }

  /** Reads a variable, a record's field or an array's element that is to be stored in. */
  Target target() {
    Variable variable = variable();
    variable.checkAssignable();
    Type type = variable.type();
    String field = type == null && tokens.take(".") ? tokens.name() : null;
    Fragment subscript = null;
    if (type != null && type.kind() == Kind.ARRAY && tokens.take("[")) {
      subscript = tokens.sees(":") ? null : expression("]", ":");
      if (tokens.sees(":")) {
        throw SqlError.unsupported("assigning to a slice");
      }
      tokens.expect("]");
    }
    if (tokens.sees("[")) {
      throw SqlError.unsupported(
          "assigning by subscript to anything but an array variable's element");
    }
    return new Target(variable, field, subscript);
  }

  /** Reads one record, or any number of other targets. */
  List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    do {
      targets.add(target());
    } while (tokens.take(","));
    if (targets.size() > 1 && targets.stream().anyMatch(Target::isRecord)) {
      throw SqlState.SYNTAX_ERROR.error("a record cannot be one of several targets");
    }
    return targets;
  }

  /** Returns what the first parts of a dotted name mean, as {@code [label.]variable[.field]}. */
  Fragment.@Nullable Mention mention(List<String> parts) {
    Variable variable = find(null, parts.get(0));
    int length = 1;
    if (parts.size() > 1 && (variable == null || variable.type() != null)) {
      variable = find(parts.get(0), parts.get(length++));
    }
    if (variable == null) {
      return null;
    }
    String field = variable.type() == null && parts.size() > length ? parts.get(length++) : null;
    return new Fragment.Mention(String.join(".", parts.subList(0, length)), variable, field);
  }

  private List<String> dottedName(int start) {
    List<String> parts = new ArrayList<>(List.of(tokens.at(start).value()));
    for (int i = start + 2; tokens.at(i - 1).is(".") && tokens.at(i).isName(); i += 2) {
      parts.add(tokens.at(i).value());
    }
    return parts;
  }
}
