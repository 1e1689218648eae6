package org.weftdb.sql.function;

import java.time.DateTimeException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Values;

/** A call of a function or operator, on arguments that already have its parameters' types. */
public final class FunctionCall extends Scalar {
  private final Signature signature;
  private final Scalar[] arguments;

  public FunctionCall(Signature signature, List<Scalar> arguments) {
    super(signature.result(), traits(signature), array(arguments));
    this.signature = signature;
    this.arguments = array(arguments);
  }

  /** The text that {@code concat} and its kin make of an instant depends on the time zone. */
  private static int traits(Signature signature) {
    boolean stable = signature.form() == SqlFunction.Form.SET;
    for (Type parameter : signature.parameters()) {
      stable |=
          signature.result().kind() == Kind.TEXT && Casts.dependsOnSession(parameter, Type.TEXT);
    }
    SqlFunction.Volatility volatility = signature.function().volatility();
    return volatility.compareTo(SqlFunction.Volatility.VOLATILE) >= 0
        ? VOLATILE
        : stable || volatility == SqlFunction.Volatility.STABLE ? STABLE : 0;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    @Nullable Object[] values = evalAll(arguments, frame);
    long work = 0;
    for (Object value : values) {
      if (value == null && signature.isStrict()) {
        return null;
      }
      work += Values.weight(value);
    }
    try {
      Object result = signature.apply(frame, values);
      frame.spend(work + Values.weight(result));
      return result;
    } catch (ArithmeticException | DateTimeException e) {
      throw type().kind().isNumber()
          ? Numbers.outOfRange(type().kind())
          : DateTimes.outOfRange(type().name());
    }
  }

  /** Returns the values of a set-returning function. */
  public Iterator<?> iterate(Frame frame) {
    Object result = eval(frame);
    if (signature.form() != SqlFunction.Form.SET) {
      return Collections.singleton(result).iterator();
    }
    return result == null ? Collections.emptyIterator() : (Iterator<?>) result;
  }

  /** Whether it is an element of its first operand, an array. */
  public boolean isSubscript() {
    return label().equals("[]");
  }

  @Override
  protected String label() {
    return signature.name();
  }

  @Override
  public Scalar with(List<Scalar> others) {
    return new FunctionCall(signature, others);
  }
}
