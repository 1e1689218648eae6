package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * The rows of set-returning functions side by side, until the longest ends. The slot holds each
 * function's value, or its fields if they are spread, and then the row's number.
 */
public final class FunctionScan extends Operator {
  private final List<FunctionCall> calls;
  private final boolean spread;
  private final int slot;

  public FunctionScan(List<FunctionCall> calls, boolean spread, int slot) {
    this.calls = calls;
    this.spread = spread;
    this.slot = slot;
  }

  @Override
  protected Rows start(Frame frame) {
    List<Iterator<?>> sets = new ArrayList<>();
    for (FunctionCall call : calls) {
      sets.add(call.iterate(frame));
    }
    return new Rows() {
      private long number;

      @Override
      public boolean next() {
        frame.tick();
        List<@Nullable Object> row = new ArrayList<>(calls.size() + 1);
        boolean any = false;
        for (int i = 0; i < sets.size(); i++) {
          boolean more = sets.get(i).hasNext();
          Object value = more ? sets.get(i).next() : null;
          Type type = calls.get(i).type();
          if (spread && type.kind() == Kind.ROW) {
            row.addAll(
                Arrays.asList(value == null ? new Object[type.fields().size()] : (Object[]) value));
          } else {
            row.add(value);
          }
          any |= more;
        }
        row.add(++number);
        frame.rows[slot] = row.toArray();
        return any;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Function Scan on " + Scalar.show(calls, ", "));
  }

  @Override
  public List<Scalar> scalars() {
    return List.copyOf(calls);
  }
}
