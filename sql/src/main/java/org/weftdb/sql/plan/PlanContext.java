package org.weftdb.sql.plan;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Parameter;

/** What the planner needs of the statement that it works for. */
public interface PlanContext {
  /** Returns a new place among the frame's states. */
  int newState();

  /**
   * Returns the value of a lifted literal, or null for a true parameter. The plan is from then on
   * good for that value alone.
   */
  @Nullable Constant pin(Parameter parameter);

  /** Notes that the plan should be made again if a table's size changes much. */
  void dependOnSize(Keyspace keyspace);
}
