package org.weftdb.sql.exec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;

/** The first row of each value of some keys, in the input's order. */
public final class Distinct extends Operator {
  private final Operator input;
  private final HashKeys keys;

  public Distinct(Operator input, List<Scalar> keys) {
    super(input);
    this.input = input;
    this.keys = new HashKeys(keys);
  }

  @Override
  protected Rows start(Frame frame) {
    Rows rows = input.open(frame);
    Set<Object> seen = new HashSet<>();
    MemoryReservation memory = new MemoryReservation("DISTINCT");
    Scalar[] values = Scalar.array(keys.scalars());
    return () -> {
      while (rows.next()) {
        if (seen.add(keys.grouping(frame))) {
          memory.hold(Scalar.evalAll(values, frame));
          return true;
        }
      }
      return false;
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Unique");
  }
}
