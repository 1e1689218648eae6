package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.List;

/** Questions about the part of a tree that is a {@code FROM} clause with its conditions. */
public final class Joins {
  private Joins() {}

  /** Whether a node is only sources of rows, joins of them, and conditions on those. */
  public static boolean isJoin(Logical node) {
    if (node instanceof Logical.Filter filter) {
      return isJoin(filter.input());
    }
    return node instanceof Logical.Scan
        || node instanceof Logical.OneRow
        || node instanceof Logical.Join
        || node instanceof Logical.Derived
        || node instanceof Logical.Values
        || node instanceof Logical.FunctionScan
        || node instanceof Logical.WithScan
        || node instanceof Logical.KeptScan
        || node instanceof Logical.SystemScan;
  }

  /** Returns the tables that a join reads itself, and not through a subquery. */
  public static List<Logical.Scan> tables(Logical join) {
    List<Logical.Scan> tables = new ArrayList<>();
    addTables(join, tables);
    return tables;
  }

  private static void addTables(Logical node, List<Logical.Scan> into) {
    if (node instanceof Logical.Scan scan) {
      into.add(scan);
    } else if (node instanceof Logical.Filter filter) {
      addTables(filter.input(), into);
    } else if (node instanceof Logical.Join join) {
      addTables(join.left(), into);
      addTables(join.right(), into);
    }
  }
}
