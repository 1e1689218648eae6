package org.weftdb.sql.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.LogicalSubquery;
import org.weftdb.sql.logical.TreeRewriter;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Tables;

/** Goes once through a tree from the leaves up, and at each place applies rules until none fits. */
@SuppressWarnings("ReferenceEquality") // A rule that does not apply returns what it was given.
public final class Optimizer extends TreeRewriter {
  private final List<Rule> rules;
  private final Environment environment;
  private final Tables tables;
  private final FrameLayout layout;
  private final Map<Integer, List<Scalar>> replacedSlots = new HashMap<>();

  /** Makes one for one statement. */
  public Optimizer(List<Rule> rules, Environment environment, Tables tables, FrameLayout layout) {
    this.rules = rules;
    this.environment = environment;
    this.tables = tables;
    this.layout = layout;
  }

  public Environment environment() {
    return environment;
  }

  public FrameLayout layout() {
    return layout;
  }

  /** Returns a table with its indexes and constraints. */
  public StoredTable table(Logical.Scan scan) {
    return tables.table(scan.table().id(), false);
  }

  /** Has all that reads the columns of a slot, which is still to come, read some values instead. */
  public void replaceSlot(int slot, List<Scalar> values) {
    replacedSlots.put(slot, values);
  }

  @Override
  public Logical input(Logical input) {
    Logical node = input.map(this);
    for (int next = 0; next < rules.size(); ) {
      Logical better = rules.get(next).rewrite(node, this);
      next = better == node ? next + 1 : 0;
      node = better;
    }
    return node;
  }

  @Override
  public Scalar scalar(Scalar given) {
    if (given instanceof ColumnRef column) {
      List<Scalar> values = replacedSlots.isEmpty() ? null : replacedSlots.get(column.slot());
      return values == null ? column : values.get(column.position());
    }
    if (given.size() == 1 && !given.has(Scalar.SUBQUERY)) {
      return given;
    }
    Scalar scalar = below(given);
    for (int next = 0; next < rules.size() && scalar.size() > 1; ) {
      Scalar better = rules.get(next).rewrite(scalar, this);
      next = better == scalar ? next + 1 : 0;
      scalar = better;
    }
    return scalar;
  }

  @Override
  protected Scalar subquery(LogicalSubquery subquery) {
    return new LogicalSubquery(subquery.use(), input(subquery.rows()), scalar(subquery.value()));
  }
}
