package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds the expressions that make arrays and take them apart. */
final class ArrayBinder {
  private final ExprBinder exprs;
  private final Coercions coercions;

  ArrayBinder(ExprBinder exprs) {
    this.exprs = exprs;
    this.coercions = exprs.binding.coercions;
  }

  BoundExpr constructed(Expr.Array array) {
    if (array.elements().isEmpty()) {
      throw SqlState.INDETERMINATE_DATATYPE
          .error("cannot determine type of empty array")
          .hint("Cast it, as in ARRAY[]::integer[].");
    }
    List<BoundExpr> elements = coercions.common(exprs.bindAll(array.elements()), "ARRAY");
    return BoundExpr.Operation.of(Op.ARRAY, elements.get(0).type().array(), elements);
  }

  /** Binds an array under a cast, which applies to each element. */
  BoundExpr constructed(Expr.Array array, Type type) {
    List<BoundExpr> elements = new ArrayList<>();
    for (Expr element : array.elements()) {
      elements.add(coercions.explicit(exprs.bind(element), type.element()));
    }
    return BoundExpr.Operation.of(Op.ARRAY, type, elements);
  }

  /** A subscript of {@code jsonb} is a path of one step. */
  BoundExpr element(Expr.Subscript subscript) {
    BoundExpr array = exprs.bind(subscript.array());
    if (array.type().kind() != Kind.JSONB) {
      return exprs.operators.call("[]", List.of(subscripted(array), index(subscript.index(), 0)));
    }
    BoundExpr step = coercions.to(exprs.bind(subscript.index()), Type.TEXT);
    return exprs.operators.call(
        "#>", List.of(array, BoundExpr.Operation.of(Op.ARRAY, Type.TEXT.array(), List.of(step))));
  }

  BoundExpr slice(Expr.Slice slice) {
    return exprs.operators.call(
        "[:]",
        List.of(
            subscripted(exprs.bind(slice.array())),
            index(slice.from(), 1),
            index(slice.to(), Integer.MAX_VALUE)));
  }

  BoundExpr quantified(Expr.QuantifiedArray quantified) {
    BoundExpr value = exprs.bind(quantified.value());
    BoundExpr array = exprs.bind(quantified.array());
    if (array.type().kind() == Kind.UNKNOWN) {
      array = coercions.to(array, coercions.known(value).type().plain().array());
    }
    if (array.type().kind() != Kind.ARRAY) {
      throw SqlState.WRONG_OBJECT_TYPE.error("op ANY/ALL (array) requires array on right side");
    }
    return exprs.operators.quantified(quantified.operator(), quantified.all(), value, array);
  }

  private static BoundExpr subscripted(BoundExpr array) {
    if (array.type().kind() != Kind.ARRAY) {
      throw SqlState.DATATYPE_MISMATCH.error(
          "cannot subscript type "
              + array.type().name()
              + " because it does not support subscripting");
    }
    return array;
  }

  private BoundExpr index(@Nullable Expr index, int ifAbsent) {
    return index == null
        ? new BoundExpr.Literal(Type.INTEGER, ifAbsent)
        : coercions.argument(exprs.bind(index), Type.INTEGER, "an array subscript");
  }
}
