package org.weftdb.sql.session;

import java.util.BitSet;
import java.util.Set;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/**
 * A statement's tree, and what follows from that alone. It says nothing of any database, so all in
 * a JVM share the latest: a test suite gives the same script to one new database after another.
 */
final class Syntax {
  private static final int MOST_CHARACTERS = 200_000;
  private static final Set<String> WRITING =
      Set.of("update", "share", "insert", "delete", "merge", "nextval", "setval");
  private static final TextCache<Syntax> BY_SHAPE = new TextCache<>(MOST_CHARACTERS);

  final Statement statement;
  final Prepared.Kind kind;
  final int parameterCount;
  final BitSet typedByContext;
  final boolean readOnly;
  final boolean returnsRows;

  private Syntax(Source source) {
    this.statement = source.parse();
    this.parameterCount = source.parameterCount();
    this.typedByContext =
        parameterCount == 0 ? new BitSet(0) : ContextTyping.parametersOf(statement);
    boolean query =
        statement instanceof Query
            || statement instanceof Statement.Explain
            || statement instanceof Control.Show;
    boolean setting = statement instanceof Control.Set || statement instanceof Control.ResetAll;
    this.kind =
        query
            ? Prepared.Kind.QUERY
            : statement instanceof Dml
                ? Prepared.Kind.CHANGE
                : statement instanceof Control && !setting
                    ? Prepared.Kind.CONTROL
                    : Prepared.Kind.COMMAND;
    this.readOnly =
        setting
            || statement instanceof Statement.Analyze
            || (statement instanceof Statement.Explain explain && !explain.analyze())
            || (query && !mayWrite(source.text()));
    this.returnsRows =
        query
            || (statement instanceof Dml.Insert insert && !insert.returning().isEmpty())
            || (statement instanceof Dml.Update update && !update.returning().isEmpty())
            || (statement instanceof Dml.Delete delete && !delete.returning().isEmpty());
  }

  static Syntax of(Source source) {
    Syntax syntax = BY_SHAPE.get(source.shape());
    if (syntax == null) {
      syntax = new Syntax(source);
      BY_SHAPE.put(source.shape(), syntax);
    }
    return syntax;
  }

  /** A query that writes or locks has one of a few words. One that only seems to loses little. */
  private static boolean mayWrite(String text) {
    Lexer lexer = new Lexer(text);
    for (Lexeme kind = lexer.next(); kind != Lexeme.END; kind = lexer.next()) {
      if (kind == Lexeme.WORD && WRITING.contains(lexer.name())) {
        return true;
      }
    }
    return false;
  }
}
