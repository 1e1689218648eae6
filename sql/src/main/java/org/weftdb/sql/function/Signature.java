package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.type.Type;

/** An overload as chosen for one call, with the types that its arguments must be converted to. */
public record Signature(String name, SqlFunction function, List<Type> parameters, Type result) {
  public SqlFunction.Form form() {
    return function.form();
  }

  public boolean isStrict() {
    return function.strict();
  }

  @Nullable Object apply(Frame frame, @Nullable Object[] arguments) {
    return ((FunctionBody) function.body()).apply(new Arguments(this, frame, arguments));
  }

  /** Starts an aggregate, which counts what it holds in a reservation. */
  public Accumulator accumulator(Frame frame, MemoryReservation memory) {
    return (Accumulator) requireNonNull(apply(frame, new Object[] {memory}));
  }
}
