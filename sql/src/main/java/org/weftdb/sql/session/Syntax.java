package org.weftdb.sql.session;

import java.util.BitSet;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.grammar.NodePlaces;
import org.weftdb.sql.parse.grammar.Parse;

/**
 * A statement's tree, and what follows from that alone. It says nothing of any database, so all in
 * a JVM share the latest: a test suite gives the same script to one new database after another.
 */
final class Syntax {
  private static final int MOST_CHARACTERS = 200_000;

  private static final TextCache<Syntax> BY_SHAPE = new TextCache<>(MOST_CHARACTERS);

  final Statement statement;
  final Prepared.Kind kind;
  final int parameterCount;
  final BitSet typedByContext;

  /**
   * Whether it may only read, for all that its syntax says. Of a query, binding has the last word.
   */
  final boolean readOnly;

  final NodePlaces places;
  final boolean returnsRows;

  private Syntax(Source source) {
    Parse parse = source.parser();
    this.statement = parse.statement();
    this.places = parse.places();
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
            || (statement instanceof Statement.Explain explain
                && (!explain.analyze() || explain.statement() instanceof Query))
            || statement instanceof Control.Show
            || (statement instanceof Query select && select.locking().isEmpty());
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
}
