package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.weftdb.sql.expr.Budget;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.type.Type;

/** An overload as chosen for one call, with the types that its arguments must be converted to. */
public record Signature(String name, Definition definition, List<Type> parameters, Type result) {
  public Definition.Form form() {
    return definition.form();
  }

  public boolean isStrict() {
    return definition.strict();
  }

  /** Starts an aggregate, which counts what it holds against a budget. */
  public Accumulator accumulator(Frame frame, Budget budget) {
    return (Accumulator)
        requireNonNull(definition.body().apply(new Arguments(this, frame, new Object[] {budget})));
  }
}
