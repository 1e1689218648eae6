package org.weftdb.sql.parse.grammar;

import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.ast.TypeName;

/** One run of the parser over part of a script, which must hold one thing and nothing else. */
public final class Parse {
  /** How deep a tree can be. */
  public static final int MAX_DEPTH = 1000;

  private final Token first;
  private final Grammar grammar;

  /**
   * Reads the tokens.
   *
   * @param lifted the offsets, in rising order, of the literals that are to be {@link Expr.Lifted}
   */
  public Parse(String script, int start, int end, int[] lifted) {
    Tokens tokens = new Tokens(script, start, end, lifted);
    first = tokens.first();
    grammar = new Grammar(tokens);
    grammar.script = script;
  }

  /** Parses a statement. */
  public Statement statement() {
    Unsupported.checkStatement(first);
    return run(Statement.class);
  }

  /** Returns where the nodes that were parsed begin. */
  public NodePlaces places() {
    return grammar.places;
  }

  /** Parses a value expression. */
  public Expr expression() {
    return run(Expr.class);
  }

  /** Parses a query. */
  public Query query() {
    return run(Query.class);
  }

  /** Parses the name of a type. */
  public TypeName typeName() {
    return run(TypeName.class);
  }

  private <T> T run(Class<T> goal) {
    try {
      return goal.cast(grammar.Whole(goal));
    } catch (ParseException e) {
      Unsupported.checkClause(first, e.found);
      throw SyntaxErrors.of(grammar.script, e);
    } catch (StackOverflowError e) {
      // The caller's thread may have less stack than MAX_DEPTH needs.
      throw Nesting.tooDeep();
    }
  }
}
