package org.weftdb.sql.parse.grammar;

import java.util.Locale;
import org.weftdb.sql.error.SqlError;

/** Recognizes, by their first words, the statements of PostgreSQL's that Weft does not have. */
final class Unsupported {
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

  private Unsupported() {}

  /** Throws if the statement that begins with {@code first} is one of them. */
  static void checkStatement(Token first) {
    refuse(first, "", STATEMENTS);
    for (String verb : VERBS) {
      if (verb.startsWith(first.image)) {
        refuse(first, verb + " ", OBJECTS);
      }
    }
  }

  private static void refuse(Token first, String prefix, String[] phrases) {
    for (String phrase : phrases) {
      if ((!prefix.isEmpty() || phrase.startsWith(first.image))
          && beginsWith(first, prefix + phrase)) {
        throw SqlError.unsupported((prefix + phrase).toUpperCase(Locale.ROOT));
      }
    }
  }

  private static boolean beginsWith(Token first, String phrase) {
    Token token = first;
    for (String word : phrase.split(" ", -1)) {
      if (!token.is(word)) {
        return false;
      }
      token = token.following();
    }
    return true;
  }
}
