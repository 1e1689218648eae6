package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.KeyWriter;

/**
 * A query as a value. Its operands are the outer columns that it reads, and it runs again only when
 * their rows change.
 */
public final class Subquery extends Scalar {

  private static final Object NULL = new Object();

  private final BoundExpr.Use use;
  private final Operator plan;
  private final Scalar value;
  private final Memo memo;

  /**
   * Makes one that gives the existence of a row, the value in its one row, or an array of those.
   */
  public Subquery(
      BoundExpr.Use use, Operator plan, Scalar value, List<ColumnRef> outer, int state) {
    super(
        use == BoundExpr.Use.EXISTS
            ? Type.BOOLEAN
            : use == BoundExpr.Use.ARRAY ? value.type().array() : value.type(),
        SUBQUERY,
        array(outer));
    this.use = use;
    this.plan = plan;
    this.value = value;
    this.memo = new Memo(state, outer);
  }

  public Operator plan() {
    return plan;
  }

  public Scalar value() {
    return value;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object result = memo.get(frame);
    if (result == null) {
      KeyWriter outer = frame.keyWriter;
      frame.keyWriter = new KeyWriter();
      result = run(frame);
      frame.keyWriter = outer;
      memo.put(frame, result);
    }
    return result == NULL ? null : result;
  }

  private Object run(Frame frame) {
    Rows rows = plan.open(frame);
    if (use == BoundExpr.Use.EXISTS) {
      return rows.next();
    }
    if (use == BoundExpr.Use.VALUE) {
      if (!rows.next()) {
        return NULL;
      }
      Object only = value.eval(frame);
      if (rows.next()) {
        throw SqlState.CARDINALITY_VIOLATION.error(
            "more than one row returned by a subquery used as an expression");
      }
      return only == null ? NULL : only;
    }
    List<@Nullable Object> values = new ArrayList<>();
    MemoryReservation memory = new MemoryReservation("a subquery");
    while (rows.next()) {
      Object element = value.eval(frame);
      memory.hold(element);
      values.add(element);
    }
    return values.toArray();
  }

  @Override
  public boolean isLike(Scalar other) {
    return other instanceof Subquery that && plan == that.plan;
  }

  @Override
  protected String label() {
    return use == BoundExpr.Use.EXISTS ? "EXISTS" : "SubPlan";
  }
}
