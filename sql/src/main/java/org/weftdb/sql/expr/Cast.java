package org.weftdb.sql.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/** A conversion to another type, or to a length or precision. */
public final class Cast extends Scalar {
  private final Scalar operand;
  private final boolean explicit;
  private final boolean changesKind;

  /** Makes one that, if {@code explicit}, cuts a string that is too long. */
  public Cast(Scalar operand, Type type, boolean explicit) {
    super(type, Casts.dependsOnSession(operand.type(), type) ? STABLE : 0, operand);
    this.operand = operand;
    this.explicit = explicit;
    this.changesKind =
        operand.type().kind() != type.kind()
            ? !(isText(operand.type()) && isText(type))
            : type.kind() == Kind.ARRAY;
  }

  private static boolean isText(Type type) {
    return type.kind() == Kind.TEXT || type.kind() == Kind.VARCHAR;
  }

  /** Returns an expression without the casts around it that leave its order and keys alone. */
  public static Scalar strip(Scalar scalar) {
    if (scalar instanceof Cast cast && !cast.type().hasModifiers()) {
      Kind from = cast.operand.type().kind();
      Kind to = cast.type().kind();
      boolean widens =
          (from.isInteger() && to.isInteger() && from.compareTo(to) < 0)
              || (from == Kind.REAL && to == Kind.DOUBLE);
      if (widens || !cast.changesKind) {
        return strip(cast.operand);
      }
    }
    return scalar;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object value = operand.eval(frame);
    if (value == null) {
      return null;
    }
    if (changesKind) {
      frame.spend(Values.weight(value));
      value = Casts.change(value, operand.type(), type(), frame.environment.zone(), frame);
    }
    return Casts.fit(value, type(), explicit);
  }

  @Override
  protected String label() {
    return "cast";
  }

  @Override
  public String toString() {
    return operand + "::" + type();
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new Cast(others.get(0), type(), explicit);
  }
}
