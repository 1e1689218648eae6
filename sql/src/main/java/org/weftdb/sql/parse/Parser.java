package org.weftdb.sql.parse;

import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.parse.grammar.Parse;

/** Parses text that holds exactly one thing, with its literals left in place. */
public final class Parser {
  /** How deep a tree can be. A query within a query counts as several levels. */
  public static final int MAX_DEPTH = Parse.MAX_DEPTH;

  private Parser() {}

  /** Parses a statement. */
  public static Statement statement(String sql) {
    return whole(sql).statement();
  }

  /** Parses a value expression. */
  public static Expr expression(String sql) {
    return whole(sql).expression();
  }

  /** Parses a query. */
  public static Query query(String sql) {
    return whole(sql).query();
  }

  /** Parses the name of a type. */
  public static TypeName typeName(String sql) {
    return whole(sql).typeName();
  }

  private static Parse whole(String sql) {
    return new Parse(sql, 0, sql.length(), Source.NO_OFFSETS);
  }
}
