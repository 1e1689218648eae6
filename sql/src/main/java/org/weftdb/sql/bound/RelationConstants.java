package org.weftdb.sql.bound;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** Makes and reads the expressions that name a relation by its id. */
public final class RelationConstants {
  private RelationConstants() {}

  /** Returns a {@code regclass} constant. */
  public static BoundExpr of(int relation) {
    return BoundExpr.Operation.of(
        Op.RELATION, Type.TEXT, List.of(new BoundExpr.Literal(Type.INTEGER, relation)));
  }

  /** Returns the id in a {@code regclass} constant, or 0 for any other expression. */
  public static int idIn(BoundExpr expression) {
    return expression.is(Op.RELATION)
        ? (Integer) requireNonNull(((BoundExpr.Literal) expression.operands().get(0)).value())
        : 0;
  }

  /** Returns {@code nextval} of a sequence, converted to a type. */
  public static BoundExpr nextValue(int sequence, Type type) {
    BoundExpr call =
        new BoundExpr.Operation(Op.FUNCTION, "nextval", Type.BIGINT, List.of(of(sequence)));
    return type.equals(Type.BIGINT)
        ? call
        : BoundExpr.Operation.of(Op.COERCION, type, List.of(call));
  }

  /** Returns the sequence whose next value an expression is, or 0. */
  public static int drawnFrom(@Nullable BoundExpr expression) {
    if (!(expression instanceof BoundExpr.Operation operation)) {
      return 0;
    }
    return operation.op() == Op.COERCION
        ? drawnFrom(operation.operands().get(0))
        : operation.op() == Op.FUNCTION && operation.name().equals("nextval")
            ? idIn(operation.operands().get(0))
            : 0;
  }
}
