package org.weftdb.sql.expr;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** A value known when the statement is planned. */
public final class Constant extends Scalar {
  public static final Constant TRUE = new Constant(Type.BOOLEAN, true);
  public static final Constant FALSE = new Constant(Type.BOOLEAN, false);

  private final @Nullable Object value;

  public Constant(Type type, @Nullable Object value) {
    super(type, 0);
    this.value = value;
  }

  public @Nullable Object value() {
    return value;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return value;
  }

  @Override
  public boolean isLike(Scalar other) {
    return other instanceof Constant that
        && type().equals(that.type())
        && Objects.deepEquals(value, that.value);
  }

  @Override
  protected String label() {
    String text = Text.show(type(), value);
    return value == null || value instanceof Number
        ? text
        : value instanceof Boolean ? value.toString() : "'" + text + "'";
  }

  @Override
  public String toString() {
    return label();
  }
}
