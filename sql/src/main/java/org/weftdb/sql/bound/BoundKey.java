package org.weftdb.sql.bound;

import java.util.ArrayList;
import java.util.List;

/** An expression to sort by. */
public record BoundKey(BoundExpr value, boolean descending, boolean nullsFirst) {
  /** Returns the expressions of some keys. */
  public static List<BoundExpr> values(List<BoundKey> keys) {
    List<BoundExpr> values = new ArrayList<>(keys.size());
    for (BoundKey key : keys) {
      values.add(key.value);
    }
    return values;
  }
}
