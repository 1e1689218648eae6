package org.weftdb.sql.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.catalog.CatalogRead;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.Explanation;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.ParameterLayout;
import org.weftdb.sql.expr.Scalar;

/**
 * A query or change that is ready to run. Immutable.
 *
 * @param query the rows of a query, which {@code outputs} then reads; null for a change
 * @param sideChanges the changes in {@code WITH}
 * @param writes whether it changes or locks rows
 * @param draws whether it calls a function that changes the database
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read by every statement.
public record Plan(
    @Nullable Operator query,
    Scalar[] outputs,
    @Nullable Change change,
    List<SideChange> sideChanges,
    List<ResultColumn> columns,
    ParameterLayout inputs,
    int slots,
    int states,
    boolean writes,
    boolean draws,
    CatalogRead[] reads,
    List<Size> sizes) {
  /**
   * A change whose returned rows are kept, as an array, in a slot, and whether anything reads them.
   */
  public record SideChange(Change change, int slot, boolean isRead) {}

  /** How many rows a table had when the plan was made. */
  public record Size(Keyspace keyspace, long rows) {}

  /** Whether a table has grown or shrunk so much that another plan may be better. */
  public boolean isOutgrown() {
    for (int i = 0; i < sizes.size(); i++) {
      long then = sizes.get(i).rows + 16;
      long now = sizes.get(i).keyspace.estimatedSize() + 16;
      if (now > 4 * then || then > 8 * now) {
        return true;
      }
    }
    return false;
  }

  /** Returns a frame for one run. */
  public Frame newFrame(Environment environment, @Nullable Object[] parameters, Object[] literals) {
    Frame frame =
        new Frame(environment, slots, states, inputs.values(parameters, literals, environment));
    for (Scalar output : outputs) {
      // As in PostgreSQL, an output that is bound to fail does so even if there are no rows.
      if (!output.has(~Scalar.PARAMETER)) {
        output.eval(frame);
      }
    }
    return frame;
  }

  /** Adds this to an explanation. */
  public void explain(Explanation out) {
    if (change != null) {
      change.explain(out, 0);
    } else {
      out.add(requireNonNull(query), 0);
      out.addSubqueries(Arrays.asList(outputs), 1);
    }
    for (SideChange side : sideChanges) {
      side.change.explain(out, 1);
    }
  }
}
