package org.weftdb.sql.expr;

import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.type.Type;

/** Stands for a stored expression that makes no sense, and fails when it is evaluated. */
public final class FailingExpression extends Scalar {
  private final String code;
  private final String message;

  public FailingExpression(Type type, String code, String message) {
    super(type, 0);
    this.code = code;
    this.message = message;
  }

  @Override
  public Object eval(Frame frame) {
    throw SqlError.raised(code, message);
  }

  @Override
  protected String label() {
    return "error";
  }
}
