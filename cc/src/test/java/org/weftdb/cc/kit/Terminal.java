package org.weftdb.cc.kit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.weftdb.cc.Conflict;

/** A client's way into the database under test. */
public interface Terminal {
  /** Begins a transaction, and returns its id or zero. */
  long begin(boolean readOnly);

  /**
   * Runs a step. A read returns its values or null, a scan a list of entries from key to values, a
   * write that depends on the row's existence whether it was made, and any other step null.
   *
   * @throws Conflict if the transaction is aborted, which leaves it rolled back
   */
  Object perform(Op op);

  /** Returns every row, by a transaction of its own. */
  default Map<Integer, List<Long>> readAll() {
    begin(true);
    Map<Integer, List<Long>> rows = new TreeMap<>();
    for (Object found : (List<?>) perform(Op.parse("scan 0 1000000", 0))) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) found;
      List<?> values = (List<?>) entry.getValue();
      rows.put((Integer) entry.getKey(), values.stream().map(Long.class::cast).toList());
    }
    perform(Op.parse("commit", 0));
    return rows;
  }

  /** Leaves the table with a row of zeros at each of {@code keys}, and no others. */
  default void reset(List<Integer> keys) {
    Set<Integer> old = readAll().keySet();
    begin(false);
    old.forEach(key -> perform(Op.parse("delete " + key, 0)));
    keys.forEach(key -> perform(Op.parse("put " + key, 0)));
    perform(Op.parse("commit", 0));
  }
}
