package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.List;

/**
 * A whole query or change.
 *
 * @param outputs read from each row of the root; for a change, they are also its own {@code
 *     returning}
 * @param sideChanges the changes in {@code WITH}
 * @param writes whether it changes or locks rows
 * @param draws whether it calls a function that changes the database, such as {@code nextval}
 */
public record LogicalStatement(
    Logical root,
    List<OutputColumn> outputs,
    List<SideChange> sideChanges,
    boolean writes,
    boolean draws) {

  /** A change whose returned rows are kept in a slot, and whether anything reads them. */
  public record SideChange(Modify change, int slot, boolean isRead) {}

  /** Returns this with its trees and outputs replaced. */
  public LogicalStatement map(Rewriter rewriter) {
    List<SideChange> sides = new ArrayList<>(sideChanges.size());
    for (SideChange side : sideChanges) {
      sides.add(new SideChange((Modify) rewriter.input(side.change), side.slot, side.isRead));
    }
    Logical rows = rewriter.input(root);
    List<OutputColumn> columns = new ArrayList<>(outputs.size());
    for (OutputColumn output : outputs) {
      columns.add(output.withValue(rewriter.scalar(output.value())));
    }
    return new LogicalStatement(rows, columns, sides, writes, draws);
  }
}
