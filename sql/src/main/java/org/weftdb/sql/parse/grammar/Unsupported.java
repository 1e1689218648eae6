package org.weftdb.sql.parse.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;

/**
 * Recognizes, by their words, the statements and clauses of PostgreSQL's that Weft does not have.
 */
final class Unsupported {
  private static final int LONGEST_CLAUSE = 9;

  private static final String[] STATEMENTS = {
    "close",
    "cluster",
    "commit prepared",
    "copy",
    "deallocate",
    "declare",
    "execute",
    "fetch",
    "grant",
    "import foreign schema",
    "listen",
    "load",
    "move",
    "notify",
    "prepare",
    "reassign owned",
    "refresh materialized view",
    "reindex",
    "reset role",
    "revoke",
    "rollback prepared",
    "security label",
    "set constraints",
    "set role",
    "set session authorization",
    "set transaction snapshot",
    "unlisten",
    "alter system",
    "alter default privileges",
    "create recursive view",
    "drop owned"
  };

  private static final String[] OBJECTS = {
    "access method",
    "aggregate",
    "cast",
    "collation",
    "constraint trigger",
    "conversion",
    "database",
    "domain",
    "event trigger",
    "extension",
    "foreign data wrapper",
    "foreign table",
    "function",
    "group",
    "language",
    "large object",
    "materialized view",
    "operator",
    "policy",
    "publication",
    "role",
    "routine",
    "rule",
    "server",
    "statistics",
    "subscription",
    "tablespace",
    "text search",
    "transform",
    "trigger",
    "user"
  };

  private static final String[] VERBS = {
    "create or replace", "create", "alter", "drop", "comment on"
  };

  /**
   * What the grammar fails within, each with the name of its feature. An underscore is any token.
   * These are looked for only after a syntax error, so they cannot hide anything that parses.
   */
  private static final String[][] CLAUSES = {
    {"ROWS FROM", "rows from ("},
    {"ONLY with parentheses", "only ("},
    {"an alias after USING", "using ( _ ) as", "using ( _ , _ ) as", "using ( _ , _ , _ ) as"},
    {"this function in FROM", "from current_schema", "from current_user", "from current_date"},
    {"OPERATOR(...)", "operator ( _ ."},
    {
      "IS NORMALIZED",
      "is normalized",
      "is not normalized",
      "is _ normalized",
      "is not _ normalized"
    },
    {
      "XML",
      "is document",
      "is not document",
      "xmlelement ( _ _",
      "xmlparse ( _ _",
      "xmlserialize ( _ _"
    },
    {"COLLATION FOR", "collation for ("},
    {"UESCAPE", "uescape _"},
    {"NATIONAL CHARACTER", "national char _", "national character _"},
    {"EXPLAIN of this statement", "explain create", "explain analyze create", "explain execute"},
    {
      "DISCARD other than ALL",
      "discard plans",
      "discard sequences",
      "discard temp",
      "discard temporary"
    },
    {"a role", "session authorization", "set _ role _", "schema authorization _"},
    {"SET XML OPTION", "set xml option"},
    {"SET FROM CURRENT", "set _ from current"},
    {"EXECUTE", "as execute"},
    {"a temporary view", "or replace temp", "or replace temporary"},
    {"a recursive view", "or replace recursive"},
    {"a procedure's SECURITY", "security definer", "security invoker"},
    {"a procedure's SET", "language _ set _"},
    {"%TYPE in a parameter", "% type"},
    {"DROP EXPRESSION", "drop expression"},
    {
      "a column's options", "alter _ set (", "column _ set (", "alter _ reset (", "column _ reset ("
    },
    {"SET LOGGED or UNLOGGED", "set logged", "set unlogged"},
    {"OWNER TO among other actions", ", owner to", "owner to _ ,"},
    {"moving a tablespace", "all in tablespace"},
    {"a composite type", "add attribute", "drop attribute", "alter attribute", "rename attribute"},
    {"a domain", "on domain _"}
  };

  private Unsupported() {}

  /** Throws if the token at which the grammar failed is part of one of the clauses. */
  static void checkClause(Token first, Token found) {
    if (found.kind == GrammarConstants.EOF) {
      return;
    }
    Deque<Token> recent = new ArrayDeque<>();
    for (Token token = first; token.start <= found.start; token = token.following()) {
      recent.addLast(token);
      if (recent.size() > LONGEST_CLAUSE) {
        recent.removeFirst();
      }
    }
    for (int before = recent.size() - 1; before >= 0; before--) {
      Token start = recent.removeFirst();
      for (String[] clause : CLAUSES) {
        for (int i = 1; i < clause.length; i++) {
          if (clause[i].split(" ", -1).length > before && past(start, clause[i]) != null) {
            throw SqlError.unsupported(clause[0]);
          }
        }
      }
    }
  }

  /** Throws if the statement that begins with {@code first} is one of them. */
  static void checkStatement(Token first) {
    for (String phrase : STATEMENTS) {
      if (past(first, phrase) != null) {
        throw SqlError.unsupported(phrase.toUpperCase(Locale.ROOT));
      }
    }
    for (String verb : VERBS) {
      Token object = past(first, verb);
      for (int i = 0; object != null && i < OBJECTS.length; i++) {
        if (past(object, OBJECTS[i]) != null) {
          throw SqlError.unsupported((verb + " " + OBJECTS[i]).toUpperCase(Locale.ROOT));
        }
      }
    }
  }

  /** Returns the token after a phrase, or null if the phrase does not start here. */
  private static @Nullable Token past(Token first, String phrase) {
    Token token = first;
    for (int from = 0; from < phrase.length(); token = token.following()) {
      int space = phrase.indexOf(' ', from);
      int to = space < 0 ? phrase.length() : space;
      boolean same =
          token.image.length() == to - from
              && phrase.startsWith(token.image, from)
              && token.isBare();
      if (!same && phrase.charAt(from) != '_') {
        return null;
      }
      from = to + 1;
    }
    return token;
  }
}
