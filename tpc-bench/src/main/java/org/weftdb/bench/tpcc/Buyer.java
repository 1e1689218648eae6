package org.weftdb.bench.tpcc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Link;

/** A customer, known by last name or, without one, by number. */
record Buyer(int warehouse, int district, int number, @Nullable String lastName) {
  private static final String BY_NAME =
      "SELECT c_id FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_last = ? ORDER BY c_first";

  /** Returns the number; of namesakes, that of the middle one (clause 2.5.2.2). */
  int find(Link link) throws SQLException {
    if (lastName == null) {
      return number;
    }
    List<Integer> namesakes = new ArrayList<>();
    try (ResultSet found = link.row(BY_NAME, warehouse, district, lastName)) {
      do {
        namesakes.add(found.getInt(1));
      } while (found.next());
    }
    return namesakes.get((namesakes.size() - 1) / 2);
  }
}
