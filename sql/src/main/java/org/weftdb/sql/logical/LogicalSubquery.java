package org.weftdb.sql.logical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** A query as a value, before it is planned. Its operands are the outer columns that it reads. */
public final class LogicalSubquery extends Scalar {
  private final BoundExpr.Use use;
  private final Logical rows;
  private final Scalar value;

  /**
   * Makes one that gives the existence of a row, the value in its one row, or an array of those.
   */
  public LogicalSubquery(BoundExpr.Use use, Logical rows, Scalar value) {
    super(
        use == BoundExpr.Use.ARRAY ? value.type().array() : value.type(),
        SUBQUERY,
        array(ColumnUse.of(new Logical.Project(rows, List.of(value), Logical.NO_SLOT)).outer()));
    this.use = use;
    this.rows = rows;
    this.value = value;
  }

  public BoundExpr.Use use() {
    return use;
  }

  public Logical rows() {
    return rows;
  }

  public Scalar value() {
    return value;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    throw new IllegalStateException("a subquery must be planned before it is run");
  }

  @Override
  public boolean isLike(Scalar other) {
    return this == other;
  }

  @Override
  protected String label() {
    return "SubPlan";
  }
}
