package org.weftdb.sql.parse;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;

/** Splits SQL text into statements. */
public final class Script {
  private Script() {}

  /** Returns the statements between semicolons, without the empty ones. Nothing is parsed yet. */
  public static List<Source> split(String sql) {
    if (sql.length() > Limits.SCRIPT_LENGTH) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error(
          "SQL text can have at most " + Limits.SCRIPT_LENGTH + " characters");
    }
    Lifter lifter = new Lifter(sql);
    List<Source> statements = new ArrayList<>(1);
    for (Source source = lifter.next(); source != null; source = lifter.next()) {
      statements.add(source);
    }
    return statements;
  }
}
