package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.type.Type;

/** Compiles blocks and branches, and hands the other statements on. */
final class Blocks {
  private final RoutineBuilder builder;
  private final BodyTokens tokens;
  private final Host host;
  private int depth;

  Blocks(RoutineBuilder builder, Host host) {
    this.builder = builder;
    this.tokens = builder.tokens;
    this.host = host;
  }

  void routine(String name, List<Procedure.Parameter> parameters) {
    builder.open(name, null);
    for (Procedure.Parameter parameter : parameters) {
      Variable variable =
          new Variable(parameter.name(), builder.newSlot(), parameter.type(), false, false);
      builder.parameters.add(variable);
      if (!parameter.name().isEmpty()) {
        builder.declare(parameter.name(), variable);
      }
    }
    Variable found = new Variable("found", Routine.FOUND, Type.BOOLEAN, false, false);
    builder.scopes.getFirst().variables().putIfAbsent(found.name(), found);
    if (tokens.sees("#")) {
      throw SqlError.unsupported("a compiler option such as #variable_conflict");
    }
    block(label());
    tokens.take(";");
    if (tokens.peek().kind() != Lexeme.END) {
      throw tokens.expected("the end of the body");
    }
    builder.close();
  }

  /** Compiles statements up to the word that ends their list. */
  void statements() {
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep("the body");
    }
    while (Stream.of("end", "else", "elsif", "elseif", "when", "exception")
        .noneMatch(tokens::sees)) {
      statement();
      tokens.expect(";");
    }
    depth--;
  }

  /** Passes the label after an {@code END}, if there is one. */
  void endLabel(String label) {
    if (tokens.peek().isName() && !tokens.name().equals(label)) {
      throw SqlState.SYNTAX_ERROR.error("the end label differs from the block's label");
    }
  }

  private void statement() {
    String label = label();
    builder.beginStatement();
    if (tokens.sees("declare") || tokens.sees("begin")) {
      block(label);
    } else if (Loops.starts(tokens)) {
      new Loops(builder, this).loop(label);
    } else if (!label.isEmpty()) {
      throw tokens.expected("a block or a loop");
    } else if (tokens.take("if")) {
      conditional();
    } else if (tokens.take("case")) {
      choice();
    } else if (tokens.sees("exit") || tokens.sees("continue")) {
      new Loops(builder, this).leave();
    } else if (tokens.take("return")) {
      if (!tokens.sees(";")) {
        throw SqlState.SYNTAX_ERROR.error("RETURN cannot have a parameter in a procedure");
      }
      builder.jump("RETURN", builder.scopes.getLast().exit());
    } else if (tokens.sees("raise") || tokens.sees("assert")) {
      new Raises(builder).compile();
    } else if (!tokens.take("null")) {
      new Statements(builder).compile();
    }
  }

  private String label() {
    if (!tokens.take("<<")) {
      return "";
    }
    String label = tokens.name();
    tokens.expect(">>");
    return label;
  }

  private void block(String label) {
    RoutineBuilder.Scope scope = builder.open(label, null);
    if (tokens.take("declare")) {
      new Declarations(builder, host).compile();
    }
    tokens.expect("begin");
    Handler outer = builder.catching;
    Handler handler = hasHandlers() ? newHandler(outer) : null;
    builder.catching = handler == null ? outer : handler;
    statements();
    builder.catching = outer;
    if (handler != null) {
      tokens.expect("exception");
      clauses(handler, scope.exit());
    }
    tokens.expect("end");
    endLabel(label);
    builder.close();
  }

  /** Looks ahead for an {@code EXCEPTION} of the block whose statements start here. */
  private boolean hasHandlers() {
    int open = 0;
    for (int i = tokens.position(); open >= 0 && tokens.at(i).kind() != Lexeme.END; i++) {
      BodyTokens.Token token = tokens.at(i);
      BodyTokens.Token before = tokens.at(i - 1);
      if (before.is(".") || before.is("end")) {
        continue;
      }
      if (open == 0 && token.is("exception") && !before.is("raise")) {
        return true;
      } else if (token.is("begin") || token.is("case")) {
        open++;
      } else if (token.is("end") && !tokens.at(i + 1).is("if") && !tokens.at(i + 1).is("loop")) {
        open--;
      }
    }
    return false;
  }

  private Handler newHandler(@Nullable Handler outer) {
    int slot = builder.newSlot();
    builder.emit("BEGIN", marking(slot)).setting(slot).asOpaque();
    return new Handler(
        outer,
        slot,
        builder.newSlot(),
        new Variable("sqlstate", builder.newSlot(), Type.TEXT, true, false),
        new Variable("sqlerrm", builder.newSlot(), Type.TEXT, true, false),
        new ArrayList<>());
  }

  private static Step.Action marking(int slot) {
    return (host, values) -> {
      values[slot] = host.savepoint();
      return false;
    };
  }

  private void clauses(Handler handler, Step.Label exit) {
    builder.declare("sqlstate", handler.state());
    builder.declare("sqlerrm", handler.message());
    Handler outer = builder.handling;
    builder.handling = handler;
    do {
      builder.jump("END", exit);
      tokens.expect("when");
      List<String> codes = new ArrayList<>();
      do {
        codes.add(tokens.take("others") ? "" : Raises.condition(tokens));
      } while (tokens.take("or"));
      tokens.expect("then");
      Step.Label start = new Step.Label();
      builder.place(start);
      handler.clauses().add(new Handler.Clause(codes, start));
      statements();
    } while (tokens.sees("when"));
    builder.handling = outer;
  }

  private void conditional() {
    Step.Label end = new Step.Label();
    do {
      branch(builder.expression("then"), end);
      builder.beginStatement();
    } while (tokens.take("elsif") || tokens.take("elseif"));
    if (tokens.take("else")) {
      statements();
    }
    tokens.expect("end", "if");
    builder.place(end);
  }

  private void branch(Fragment condition, Step.Label end) {
    Step.Label otherwise = new Step.Label();
    builder.jumpIf(condition, false, otherwise);
    tokens.expect("then");
    statements();
    if (!tokens.sees("end", "if")) {
      builder.jump("end of branch", end);
    }
    builder.place(otherwise);
  }

  /** The value that a simple {@code CASE} tests is kept as the one field of a record. */
  private void choice() {
    RoutineBuilder.Scope scope = builder.open("", null);
    Variable subject = new Variable("case", builder.newSlot(), null, false, false);
    boolean simple = !tokens.sees("when");
    if (simple) {
      int from = tokens.position();
      tokens.skipTo("when");
      String sql = "SELECT (" + tokens.text(from, tokens.position()) + ") AS subject";
      Fragment value = builder.fragment(Parser.statement(sql), from, tokens.position());
      List<Target> into = List.of(new Target(subject, null, null));
      builder.emit(Statements.quietlyInto(value, into)).using(value).storing(into);
    }
    do {
      builder.beginStatement();
      tokens.expect("when");
      branch(simple ? membership(subject) : builder.expression("then"), scope.exit());
    } while (tokens.sees("when"));
    if (tokens.take("else")) {
      statements();
    } else {
      builder.emit("no ELSE", Blocks::caseNotFound);
    }
    tokens.expect("end", "case");
    builder.close();
  }

  private Fragment membership(Variable subject) {
    int from = tokens.position();
    tokens.skipTo("then");
    Statement test =
        Parser.statement(
            "SELECT \"case subject\" IN (" + tokens.text(from, tokens.position()) + ")");
    Fragment written = builder.fragment(test, from, tokens.position());
    List<Fragment.Mention> mentions = new ArrayList<>(written.mentions);
    mentions.add(new Fragment.Mention("case subject", subject, "subject"));
    return new Fragment((Dml) test, mentions, written.records);
  }

  private static boolean caseNotFound(Host host, @Nullable Object[] values) {
    throw SqlState.CASE_NOT_FOUND
        .error("case not found")
        .hint("CASE statement is missing ELSE part.");
  }
}
