package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.function.Comparisons;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.function.Signature;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Chooses what an operator means for its operands' types. */
final class OperatorBinder {
  private final Binding binding;
  private final Coercions coercions;

  OperatorBinder(Binding binding) {
    this.binding = binding;
    this.coercions = binding.coercions;
  }

  static BoundExpr condition(Op op, String name, List<BoundExpr> operands) {
    return new BoundExpr.Operation(op, name, Type.BOOLEAN, operands);
  }

  /** Returns the {@code AND} or {@code OR} of one or more conditions. */
  static BoundExpr junction(Op op, List<BoundExpr> terms) {
    return terms.size() == 1 ? terms.get(0) : condition(op, "", terms);
  }

  BoundExpr binary(String symbol, BoundExpr left, BoundExpr right) {
    if (Comparison.Sign.of(symbol) != null) {
      return compare(symbol, left, right);
    }
    Type a = (isUnknown(left) ? right : left).type();
    Type b = (isUnknown(right) ? left : right).type();
    if (symbol.length() == 1
        && "+-*/%".contains(symbol)
        && a.kind().isNumber()
        && b.kind().isNumber()
        && (!symbol.equals("%") || (a.kind().isExact() && b.kind().isExact()))) {
      Type type = Comparisons.wider(a, b);
      return new BoundExpr.Operation(
          Op.ARITHMETIC, symbol, type, List.of(toFamily(left, type), toFamily(right, type)));
    }
    if (symbol.startsWith("~~") || symbol.startsWith("!~~")) {
      if (left.type().kind() == Kind.BYTEA) {
        throw SqlError.unsupported("LIKE on bytea");
      }
      if (!isStringOrUnknown(left) || !isStringOrUnknown(right)) {
        throw Functions.undefined(symbol, List.of(left.type(), right.type()));
      }
      return condition(
          Op.LIKE, symbol, List.of(coercions.known(left), coercions.to(right, Type.TEXT)));
    }
    return call(symbol, List.of(left, right));
  }

  BoundExpr unary(String symbol, BoundExpr operand) {
    Type type = operand.type();
    if (symbol.equals("+") ? type.kind().isNumber() : symbol.equals("-") && type.kind().isExact()) {
      return new BoundExpr.Operation(
          Op.ARITHMETIC, symbol, symbol.equals("+") ? type : type.plain(), List.of(operand));
    }
    return call(symbol, List.of(operand));
  }

  /** Binds a call of a function that gives one value, or a set. */
  BoundExpr call(String name, List<BoundExpr> arguments) {
    Signature signature = Functions.resolve(binding.catalog, name, BoundExpr.types(arguments));
    return new BoundExpr.Operation(
        signature.form() == SqlFunction.Form.SET ? Op.SET_FUNCTION : Op.FUNCTION,
        name,
        signature.result(),
        convert(arguments, signature));
  }

  List<BoundExpr> convert(List<BoundExpr> arguments, Signature signature) {
    List<BoundExpr> converted = new ArrayList<>();
    for (BoundExpr argument : arguments) {
      int place = converted.size();
      converted.add(
          signature.function().parameter(place).equals("regclass")
              ? coercions.toRelation(argument)
              : coercions.to(argument, signature.parameters().get(place)));
    }
    return converted;
  }

  private static boolean isUnknown(BoundExpr value) {
    return value.type().kind() == Kind.UNKNOWN;
  }

  private static boolean isStringOrUnknown(BoundExpr value) {
    return isUnknown(value) || value.type().kind().isString();
  }

  /** Converts a value only if the code for {@code type} cannot take it as it is. */
  BoundExpr toFamily(BoundExpr value, Type type) {
    if (value.is(Op.ROW) && type.kind() == Kind.ROW) {
      List<BoundExpr> fields = new ArrayList<>();
      for (BoundExpr field : value.operands()) {
        fields.add(toFamily(field, type.fields().get(fields.size())));
      }
      return BoundExpr.Operation.of(Op.ROW, type, fields);
    }
    return Comparisons.fits(value.type(), type) ? value : coercions.to(value, type);
  }

  /** Binds a comparison. The fields of a row that is not written out are converted later. */
  BoundExpr compare(String symbol, BoundExpr left, BoundExpr right) {
    Type type = Comparisons.typeFor(symbol, left.type(), right.type());
    List<BoundExpr> operands = new ArrayList<>(2);
    for (BoundExpr side : List.of(left, right)) {
      operands.add(
          side.type().kind() == Kind.ROW && !side.is(Op.ROW) ? side : toFamily(side, type));
    }
    return condition(Op.COMPARISON, symbol, operands);
  }

  BoundExpr distinct(BoundExpr left, BoundExpr right) {
    Type type = Comparisons.typeFor("=", left.type(), right.type());
    return condition(Op.DISTINCT, "", List.of(toFamily(left, type), toFamily(right, type)));
  }

  /** Binds {@code value IN (items)}, whose own ranges start at {@code firstOwn}. */
  BoundExpr in(BoundExpr value, List<BoundExpr> items, int firstOwn) {
    Type type = value.type();
    boolean uniform = true;
    for (BoundExpr item : items) {
      Type own = Comparisons.typeFor("=", value.type(), item.type());
      uniform &=
          !isUnknown(value)
              && (own.kind() == Kind.ROW
                  || !own.kind().isString()
                  || own.kind() == Comparisons.typeFor("=", value.type(), value.type()).kind());
      type = uniform ? Comparisons.typeFor("=", type, own) : type;
    }
    List<BoundExpr> operands = new ArrayList<>();
    if (items.size() == 1 || !uniform) {
      for (BoundExpr item : items) {
        operands.add(compare("=", value, item));
      }
      return junction(Op.OR, operands);
    }
    if (value.type().kind() == Kind.REAL
        && OuterReferences.in(items, firstOwn).found.isEmpty()
        && items.stream().noneMatch(item -> item.type().kind() == Kind.DOUBLE)) {
      type = Type.REAL;
    }
    operands.add(toFamily(value, type));
    for (BoundExpr item : items) {
      operands.add(toFamily(item, type));
    }
    return condition(Op.IN, "", operands);
  }

  /** Binds {@code value op ANY|ALL (array)}. */
  BoundExpr quantified(String symbol, boolean all, BoundExpr value, BoundExpr array) {
    Type element = array.type().element();
    Op op = all ? Op.ALL : Op.ANY;
    if (symbol.equals(all ? "<>" : "=")) {
      Type type = Comparisons.typeFor(symbol, value.type(), element);
      boolean fits = Comparisons.fits(element, type) || type.kind() == Kind.ROW;
      return condition(
          op,
          symbol,
          List.of(toFamily(value, type), fits ? array : coercions.to(array, type.array())));
    }
    BoundExpr test =
        binary(symbol, held(value), BoundExpr.Operation.of(Op.ELEMENT, element, List.of()));
    return condition(
        op, symbol, List.of(value, array, coercions.argument(test, Type.BOOLEAN, "ANY or ALL")));
  }

  /**
   * Returns what reads a value that an operation holds. A value that costs nothing, or whose parts
   * may yet be given types, stands for itself.
   */
  static BoundExpr held(BoundExpr value) {
    return value.is(Op.ROW)
            || value instanceof BoundExpr.Variable
            || value instanceof BoundExpr.Literal
            || value instanceof BoundExpr.Parameter
        ? value
        : BoundExpr.Operation.of(Op.HELD, value.type(), List.of());
  }
}
