package org.weftdb.sql.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.InList;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Like;
import org.weftdb.sql.expr.Not;
import org.weftdb.sql.expr.NotDistinct;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.RowField;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Comparisons;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Makes the tests that bound operations stand for, out of the few kinds that can be evaluated. */
final class Predicates {
  private Predicates() {}

  static Scalar of(BoundExpr.Operation operation, List<Scalar> operands, FrameLayout layout) {
    String name = operation.name();
    Scalar first = operands.get(0);
    Op op = operation.op();
    if (op == Op.COMPARISON || op == Op.RECORD_COMPARISON) {
      Comparison.Sign sign = requireNonNull(Comparison.Sign.of(name));
      return op == Op.COMPARISON
          ? compare(sign, first, operands.get(1))
          : new Comparison(sign, first, operands.get(1));
    } else if (op == Op.IN) {
      return InList.of(operands, layout);
    } else if (op == Op.LIKE) {
      Scalar like = new Like(first, operands.get(1), name.endsWith("*"));
      return name.startsWith("!") ? new Not(like) : like;
    } else if (op == Op.DISTINCT) {
      return new Not(new NotDistinct(first, operands.get(1)));
    } else if (op == Op.NOT) {
      return operation.operands().get(0).is(Op.DISTINCT) ? first.operand(0) : new Not(first);
    }
    boolean negated = name.startsWith("IS NOT ");
    if (name.endsWith("NULL") || name.endsWith("UNKNOWN")) {
      return new NullTest(first, !negated);
    }
    Scalar test = new NotDistinct(first, name.endsWith("TRUE") ? Constant.TRUE : Constant.FALSE);
    return negated ? new Not(test) : test;
  }

  /** Converts a value only if the code for {@code type} cannot take it as it is. */
  static Scalar toFamily(Scalar value, Type type) {
    if (type.kind() != Kind.ROW || !(value instanceof Composite)) {
      return Comparisons.fits(value.type(), type) ? value : ExprTranslator.convert(value, type);
    }
    if (value.operands().size() != type.fields().size()) {
      // A whole row in a view has gained or lost columns since the view was made.
      return value;
    }
    List<Scalar> fields = new ArrayList<>();
    for (Scalar field : value.operands()) {
      fields.add(toFamily(field, type.fields().get(fields.size())));
    }
    return new Composite(type, Scalar.array(fields));
  }

  static Scalar compare(Comparison.Sign sign, Scalar left, Scalar right) {
    Type type = Comparisons.typeFor(sign.symbol(), left.type(), right.type());
    return type.kind() == Kind.ROW
        ? compareRows(sign, fields(left), fields(right))
        : new Comparison(sign, toFamily(left, type), toFamily(right, type));
  }

  private static List<Scalar> fields(Scalar row) {
    List<Scalar> fields = new ArrayList<>();
    for (int i = 0; i < row.type().fields().size(); i++) {
      fields.add(row instanceof Composite ? row.operand(i) : new RowField(row, i));
    }
    return fields;
  }

  private static Scalar compareRows(Comparison.Sign sign, List<Scalar> left, List<Scalar> right) {
    List<Scalar> terms = new ArrayList<>();
    if (sign == Comparison.Sign.EQUAL || sign == Comparison.Sign.UNEQUAL || left.size() < 2) {
      for (int i = 0; i < left.size(); i++) {
        terms.add(compare(sign, left.get(i), right.get(i)));
      }
      return sign == Comparison.Sign.UNEQUAL ? Junction.or(terms) : Junction.and(terms);
    }
    boolean less = sign == Comparison.Sign.LESS || sign == Comparison.Sign.AT_MOST;
    Comparison.Sign strict = less ? Comparison.Sign.LESS : Comparison.Sign.GREATER;
    List<Scalar> branches = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      terms.add(compare(i == left.size() - 1 ? sign : strict, left.get(i), right.get(i)));
      branches.add(Junction.and(terms));
      terms.set(i, compare(Comparison.Sign.EQUAL, left.get(i), right.get(i)));
    }
    return Junction.or(branches);
  }
}
