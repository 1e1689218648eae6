package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The types in which values are compared and computed with. */
public final class Comparisons {
  private Comparisons() {}

  /** Returns the type of arithmetic on two numbers. */
  public static Type wider(Type a, Type b) {
    Type wider = a.kind().compareTo(b.kind()) >= 0 ? a : b;
    return wider.kind() == Kind.REAL && a.kind() != b.kind() ? Type.DOUBLE : wider.plain();
  }

  /** Whether the code for one type can take a value of another as it is. */
  public static boolean fits(Type value, Type type) {
    Kind from = value.kind();
    Kind to = type.kind();
    return value.isLike(type)
        || (from.isInteger() && to.isInteger())
        || (from == Kind.VARCHAR && to == Kind.TEXT)
        || (from == Kind.REAL && to == Kind.DOUBLE);
  }

  /** Returns the type in which an operator compares two values. */
  public static Type typeFor(String symbol, Type a, Type b) {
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
        fields.add(typeFor(symbol, left.fields().get(i), right.fields().get(i)));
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
}
