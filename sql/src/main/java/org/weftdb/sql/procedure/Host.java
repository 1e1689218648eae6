package org.weftdb.sql.procedure;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.Tables;

/** What a routine needs of its connection, beyond what an expression does. */
public interface Host extends Environment, Tables {

  /** Returns what undoes the transaction's writes and changes of settings from now on. */
  Runnable savepoint();

  /** Starts another statement in the same transaction. */
  void nextStatement();

  /**
   * Runs a plan, and returns the number of rows that it changed, or that it gave.
   *
   * @param rows takes each row, and returns whether it wants another
   */
  long run(Plan plan, Frame frame, Predicate<@Nullable Object[]> rows);

  /** Runs one statement that is no query or change of rows, and returns how many rows it made. */
  long runCommand(String sql);
}
