package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Budget;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.KeyWriter;

/**
 * A query as a value. Its operands are the outer columns that it reads, and it runs again only when
 * their rows change.
 */
public final class Subquery extends Scalar {
  /** What is made of the rows. */
  public enum Use {
    EXISTS,
    /** The one row's value, or null. */
    VALUE,
    /** An array of each row's value. */
    ARRAY
  }

  private static final Object NULL = new Object();

  private final Use use;
  private final Operator plan;
  private final Scalar value;
  private final Memo memo;
  private final Object source;

  /** Makes one that is the same expression as any other with an equal {@code source}. */
  public Subquery(
      Use use, Operator plan, Scalar value, List<ColumnRef> outer, int state, Object source) {
    super(
        use == Use.EXISTS ? Type.BOOLEAN : use == Use.ARRAY ? value.type().array() : value.type(),
        SUBQUERY,
        array(outer));
    this.use = use;
    this.plan = plan;
    this.value = value;
    this.memo = new Memo(state, outer);
    this.source = source;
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
    if (use == Use.EXISTS) {
      return rows.next();
    }
    if (use == Use.VALUE) {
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
    Budget budget = new Budget("a subquery");
    while (rows.next()) {
      Object element = value.eval(frame);
      budget.hold(element);
      values.add(element);
    }
    return values.toArray();
  }

  @Override
  public boolean isLike(Scalar other) {
    return super.isLike(other) && source.equals(((Subquery) other).source);
  }

  @Override
  protected String label() {
    return use == Use.EXISTS ? "EXISTS" : "SubPlan";
  }
}
