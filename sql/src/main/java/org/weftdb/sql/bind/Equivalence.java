package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.bound.Op;

/**
 * Tells whether two expressions of one scope are the same, as grouping and sorting need to know.
 */
final class Equivalence {
  private final Binding binding;

  Equivalence(Binding binding) {
    this.binding = binding;
  }

  /** Returns the place of an expression among others, or else of the first like it, or -1. */
  @SuppressWarnings("ReferenceEquality") // Of two calls of random(), a position names just one.
  int indexOf(List<BoundExpr> expressions, BoundExpr wanted) {
    int first = -1;
    for (int i = 0; i < expressions.size(); i++) {
      if (expressions.get(i) == wanted) {
        return i;
      }
      first = first < 0 && same(expressions.get(i), wanted) ? i : first;
    }
    return first;
  }

  boolean same(BoundExpr one, BoundExpr other) {
    BoundExpr a = bare(one);
    BoundExpr b = bare(other);
    if (!alike(a, b)) {
      return false;
    }
    List<BoundExpr> left = a.operands();
    List<BoundExpr> right = b.operands();
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      same = same(left.get(i), right.get(i));
    }
    return same;
  }

  /** Returns an expression without what changes neither its value nor its order. */
  private static BoundExpr bare(BoundExpr expression) {
    return expression instanceof BoundExpr.Operation operation
            && (operation.op() == Op.COLLATE
                || (operation.name().equals("+") && operation.operands().size() == 1))
        ? bare(operation.operands().get(0))
        : expression;
  }

  private boolean alike(BoundExpr a, BoundExpr b) {
    if (a instanceof BoundExpr.Variable x) {
      return b instanceof BoundExpr.Variable y
          && x.range() == y.range()
          && x.column() == y.column();
    } else if (a instanceof BoundExpr.Parameter x) {
      return b instanceof BoundExpr.Parameter y && x.index() == y.index();
    } else if (!a.type().equals(b.type())) {
      return false;
    } else if (a instanceof BoundExpr.Literal x) {
      return b instanceof BoundExpr.Literal y && Objects.deepEquals(x.value(), y.value());
    } else if (a instanceof BoundExpr.Operation x) {
      return b instanceof BoundExpr.Operation y
          && x.name().equals(y.name())
          && (x.op() == y.op() || (converts(x) && converts(y)));
    } else if (a instanceof BoundExpr.Aggregate x) {
      return b instanceof BoundExpr.Aggregate y && outline(x).equals(outline(y));
    }
    BoundExpr.Subquery x = (BoundExpr.Subquery) a;
    return b instanceof BoundExpr.Subquery y
        && x.use() == y.use()
        && Objects.equals(
            binding.subquerySources.get(x.query()), binding.subquerySources.get(y.query()));
  }

  private static boolean converts(BoundExpr.Operation operation) {
    return operation.op() == Op.CAST || operation.op() == Op.COERCION;
  }

  /** Returns all that tells one call from another, its operands aside. */
  private static List<Object> outline(BoundExpr.Aggregate call) {
    List<Object> outline =
        new ArrayList<>(
            List.of(call.name(), call.query(), call.distinct(), call.arguments().size()));
    List<BoundKey> keys = new ArrayList<>(call.order());
    BoundWindow window = call.window();
    if (window != null) {
      outline.add(window.partition().size());
      keys.addAll(window.order());
      BoundWindow.Extent frame = window.frame();
      if (frame != null) {
        outline.add(
            List.of(frame.unit(), frame.start().kind(), frame.end().kind(), frame.exclusion()));
      }
    }
    for (BoundKey key : keys) {
      outline.add(List.of(key.descending(), key.nullsFirst()));
    }
    return outline;
  }
}
