package org.weftdb.engine;

import java.util.List;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.Identifiers;

/** For clients that write SQL: names as Weft and PostgreSQL read them. */
public final class SqlNames {
  private SqlNames() {}

  /** Returns a name as SQL, in quotes only if it needs them. */
  public static String quote(String name) {
    return Identifiers.quote(name);
  }

  /** Returns the folded parts of a dotted name. */
  public static List<String> parse(String text) {
    try {
      return Identifiers.parse(text);
    } catch (SqlError e) {
      throw DatabaseException.of(e);
    }
  }
}
