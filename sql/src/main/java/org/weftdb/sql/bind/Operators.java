package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.InArray;
import org.weftdb.sql.expr.InList;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Let;
import org.weftdb.sql.expr.Like;
import org.weftdb.sql.expr.Not;
import org.weftdb.sql.expr.NotDistinct;
import org.weftdb.sql.expr.Quantified;
import org.weftdb.sql.expr.RowField;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.function.Signature;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Chooses what an operator means for its operands' types. */
final class Operators {
  private final Binding binding;
  private final Coercions coercions;

  Operators(Binding binding) {
    this.binding = binding;
    this.coercions = binding.coercions;
  }

  Scalar binary(String symbol, Scalar left, Scalar right) {
    Comparison.Sign sign = Comparison.Sign.of(symbol);
    if (sign != null) {
      return compare(sign, left, right);
    }
    Kind a = (isUnknown(left) ? right : left).type().kind();
    Kind b = (isUnknown(right) ? left : right).type().kind();
    if (symbol.length() == 1
        && "+-*/%".contains(symbol)
        && a.isNumber()
        && b.isNumber()
        && (!symbol.equals("%") || (a.isExact() && b.isExact()))) {
      Type type =
          wider((isUnknown(left) ? right : left).type(), (isUnknown(right) ? left : right).type());
      return binding.fold(
          new Arithmetic(symbol.charAt(0), type, toFamily(left, type), toFamily(right, type)));
    }
    if (symbol.startsWith("~~") || symbol.startsWith("!~~")) {
      if (left.type().kind() == Kind.BYTEA) {
        throw SqlError.unsupported("LIKE on bytea");
      }
      if (!isStringOrUnknown(left) || !isStringOrUnknown(right)) {
        throw Functions.undefined(symbol, List.of(left.type(), right.type()));
      }
      Scalar like =
          new Like(coercions.known(left), coercions.to(right, Type.TEXT), symbol.endsWith("*"));
      return symbol.startsWith("!") ? new Not(like) : like;
    }
    return call(symbol, List.of(left, right));
  }

  Scalar unary(String symbol, Scalar operand) {
    Type type = operand.type().plain();
    if (symbol.equals("+") && type.kind().isNumber()) {
      return operand;
    }
    if (symbol.equals("-") && type.kind().isExact()) {
      return binding.fold(new Arithmetic('-', type, new Constant(Type.INTEGER, 0), operand));
    }
    return call(symbol, List.of(operand));
  }

  /** Binds a call of a built-in function that gives one value. */
  Scalar call(String name, List<Scalar> arguments) {
    Signature signature = Functions.resolve(name, Scalar.types(arguments));
    return binding.fold(new FunctionCall(signature, convert(arguments, signature)));
  }

  List<Scalar> convert(List<Scalar> arguments, Signature signature) {
    List<Scalar> converted = new ArrayList<>();
    for (Scalar argument : arguments) {
      converted.add(coercions.to(argument, signature.parameters().get(converted.size())));
    }
    return converted;
  }

  private static boolean isUnknown(Scalar value) {
    return value.type().kind() == Kind.UNKNOWN;
  }

  private static boolean isStringOrUnknown(Scalar value) {
    return isUnknown(value) || value.type().kind().isString();
  }

  private static Type wider(Type a, Type b) {
    Type wider = a.kind().compareTo(b.kind()) >= 0 ? a : b;
    return wider.kind() == Kind.REAL && a.kind() != b.kind() ? Type.DOUBLE : wider.plain();
  }

  /** Converts a value only if the code for {@code type} cannot take it as it is. */
  Scalar toFamily(Scalar value, Type type) {
    Kind from = value.type().kind();
    Kind to = type.kind();
    if (value instanceof Composite && to == Kind.ROW) {
      List<Scalar> fields = new ArrayList<>();
      for (Scalar field : value.operands()) {
        fields.add(toFamily(field, type.fields().get(fields.size())));
      }
      return new Composite(type, Scalar.array(fields));
    }
    boolean fits =
        value.type().isLike(type)
            || (from.isInteger() && to.isInteger())
            || (from == Kind.VARCHAR && to == Kind.TEXT)
            || (from == Kind.REAL && to == Kind.DOUBLE);
    return fits ? value : coercions.to(value, type);
  }

  /** Returns the type in which two values are compared. */
  Type comparedAs(String symbol, Type a, Type b) {
    Type left = (a.kind() == Kind.UNKNOWN ? b : a).plain();
    Type right = (b.kind() == Kind.UNKNOWN ? a : b).plain();
    if (left.kind() == Kind.UNKNOWN || (left.kind().isString() && right.kind().isString())) {
      boolean padded =
          (left.kind() == Kind.CHAR || right.kind() == Kind.CHAR)
              && left.kind() != Kind.TEXT
              && right.kind() != Kind.TEXT;
      return padded ? Type.CHAR : Type.TEXT;
    }
    if (left.kind() == Kind.ROW && right.kind() == Kind.ROW) {
      if (left.fields().size() != right.fields().size()) {
        throw SqlState.SYNTAX_ERROR.error("unequal number of entries in row expressions");
      }
      List<Type> fields = new ArrayList<>();
      for (int i = 0; i < left.fields().size(); i++) {
        fields.add(comparedAs(symbol, left.fields().get(i), right.fields().get(i)));
      }
      return Type.ofRow(left.fieldNames(), fields);
    }
    if (left.kind().isNumber() && right.kind().isNumber()) {
      return wider(left, right);
    }
    if (left.kind() != Kind.JSON && Casts.allowed(right, left, Casts.Context.IMPLICIT)) {
      return left;
    }
    if (left.kind() != Kind.JSON && Casts.allowed(left, right, Casts.Context.IMPLICIT)) {
      return right;
    }
    throw Functions.undefined(symbol, List.of(a, b));
  }

  Scalar compare(Comparison.Sign sign, Scalar left, Scalar right) {
    Type type = comparedAs(sign.symbol(), left.type(), right.type());
    if (type.kind() == Kind.ROW && !isUnknown(left) && !isUnknown(right)) {
      return compareRows(sign, fields(left), fields(right));
    }
    return binding.fold(new Comparison(sign, toFamily(left, type), toFamily(right, type)));
  }

  private static List<Scalar> fields(Scalar row) {
    List<Scalar> fields = new ArrayList<>();
    for (int i = 0; i < row.type().fields().size(); i++) {
      fields.add(row instanceof Composite ? row.operand(i) : new RowField(row, i));
    }
    return fields;
  }

  private Scalar compareRows(Comparison.Sign sign, List<Scalar> left, List<Scalar> right) {
    List<Scalar> terms = new ArrayList<>();
    if (sign == Comparison.Sign.EQUAL || sign == Comparison.Sign.UNEQUAL || left.size() < 2) {
      for (int i = 0; i < left.size(); i++) {
        terms.add(compare(sign, left.get(i), right.get(i)));
      }
      return sign == Comparison.Sign.UNEQUAL ? Junction.or(terms) : Junction.and(terms);
    }
    boolean less = sign == Comparison.Sign.LESS || sign == Comparison.Sign.AT_MOST;
    List<Scalar> branches = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      Scalar equal = compare(Comparison.Sign.EQUAL, left.get(i), right.get(i));
      terms.add(
          compare(
              i == left.size() - 1 ? sign : less ? Comparison.Sign.LESS : Comparison.Sign.GREATER,
              left.get(i),
              right.get(i)));
      branches.add(Junction.and(terms));
      terms.set(i, equal);
    }
    // The bound on the first field adds nothing to the meaning, but an index can use it.
    return Junction.and(
        List.of(
            compare(
                less ? Comparison.Sign.AT_MOST : Comparison.Sign.AT_LEAST,
                left.get(0),
                right.get(0)),
            Junction.or(branches)));
  }

  Scalar notDistinct(Scalar left, Scalar right) {
    Type type = comparedAs("=", left.type(), right.type());
    return binding.fold(new NotDistinct(toFamily(left, type), toFamily(right, type)));
  }

  /** Binds {@code value IN (items)}. */
  Scalar in(Scalar value, List<Scalar> items) {
    Type type = value.type();
    boolean uniform = true;
    boolean fixed = true;
    for (Scalar item : items) {
      Type own = comparedAs("=", value.type(), item.type());
      uniform &=
          !isUnknown(value)
              && (own.kind() == Kind.ROW
                  || !own.kind().isString()
                  || own.kind() == comparedAs("=", value.type(), value.type()).kind());
      type = uniform ? comparedAs("=", type, own) : type;
      fixed &= !item.has(Scalar.ROW | Scalar.VOLATILE);
    }
    List<Scalar> operands = new ArrayList<>();
    if (items.size() == 1 || !uniform) {
      for (Scalar item : items) {
        operands.add(compare(Comparison.Sign.EQUAL, value, item));
      }
      return Junction.or(operands);
    }
    if (value.type().kind() == Kind.REAL
        && fixed
        && items.stream().noneMatch(item -> item.type().kind() == Kind.DOUBLE)) {
      type = Type.REAL;
    }
    operands.add(toFamily(value, type));
    List<Scalar> firsts = new ArrayList<>();
    boolean constant = true;
    for (Scalar item : items) {
      operands.add(toFamily(item, type));
      constant &= !item.has(Scalar.PARAMETER | Scalar.SUBQUERY);
      if (item instanceof Composite && !item.operands().isEmpty()) {
        firsts.add(item.operand(0));
      }
    }
    Scalar test =
        new InList(
            operands, fixed && !constant && items.size() > InList.SHORT ? binding.newState() : -1);
    boolean byFirst =
        type.kind() == Kind.ROW
            && value instanceof Composite
            && firsts.size() == items.size()
            && !test.has(Scalar.VOLATILE)
            && value.operand(0).type().kind() != Kind.REAL;
    return byFirst ? Junction.and(List.of(in(value.operand(0), firsts), test)) : test;
  }

  /** Binds {@code value op ANY|ALL (array)}, where the elements already have their final type. */
  Scalar quantified(String symbol, boolean all, Scalar value, Scalar array) {
    Type element = array.type().element();
    if (symbol.equals(all ? "<>" : "=")) {
      Type type = comparedAs(symbol, value.type(), element);
      Scalar elements =
          element.isLike(type)
                  || (element.kind().isInteger() && type.kind().isInteger())
                  || type.kind() == Kind.ROW
              ? array
              : coercions.to(array, type.array());
      boolean fixed =
          !array.has(Scalar.ROW | Scalar.VOLATILE) && array.has(Scalar.PARAMETER | Scalar.SUBQUERY);
      Scalar test = new InArray(toFamily(value, type), elements, fixed ? binding.newState() : -1);
      return all ? new Not(test) : test;
    }
    int slot = binding.newSlot();
    return once(
        value,
        held ->
            new Quantified(
                all,
                array,
                slot,
                coercions.argument(
                    binary(symbol, held, new Let.Held(element, slot)),
                    Type.BOOLEAN,
                    "ANY or ALL")));
  }

  /**
   * Builds an expression that reads a value several times, but evaluates it once if that matters.
   */
  Scalar once(Scalar value, UnaryOperator<Scalar> body) {
    if (!value.has(Scalar.VOLATILE) && (value.size() <= 12 || value instanceof Composite)) {
      return body.apply(value);
    }
    Let.Held held = new Let.Held(value.type(), binding.newSlot());
    return new Let(held, value, body.apply(held));
  }
}
