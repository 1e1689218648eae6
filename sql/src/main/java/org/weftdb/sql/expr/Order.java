package org.weftdb.sql.expr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Ordering;

/** An expression to sort by. */
public record Order(Scalar value, boolean descending, boolean nullsFirst) {
  /** Returns the order of rows in which each key's value stands at the matching position. */
  public static Comparator<@Nullable Object[]> comparator(List<Order> keys, int[] positions) {
    return new RowOrder(keys, positions);
  }

  /** Returns the order of rows in which the keys' values stand in turn from {@code first} on. */
  public static Comparator<@Nullable Object[]> comparator(List<Order> keys, int first) {
    int[] positions = new int[keys.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = first + i;
    }
    return new RowOrder(keys, positions);
  }

  /** Returns the expressions of some keys. */
  public static List<Scalar> values(List<Order> keys) {
    List<Scalar> values = new ArrayList<>(keys.size());
    for (Order key : keys) {
      values.add(key.value);
    }
    return values;
  }

  @Override
  public String toString() {
    return value
        + (descending ? " DESC" : "")
        + (nullsFirst == descending ? "" : nullsFirst ? " NULLS FIRST" : " NULLS LAST");
  }

  private static final class RowOrder implements Comparator<@Nullable Object[]> {
    private final Order[] keys;
    private final int[] positions;
    private final Ordering[] orderings;

    RowOrder(List<Order> keys, int[] positions) {
      this.keys = keys.toArray(new Order[0]);
      this.positions = positions;
      this.orderings = new Ordering[positions.length];
      for (int i = 0; i < positions.length; i++) {
        orderings[i] = Ordering.of(keys.get(i).value.type());
      }
    }

    @Override
    public int compare(@Nullable Object[] a, @Nullable Object[] b) {
      for (int i = 0; i < positions.length; i++) {
        Object x = a[positions[i]];
        Object y = b[positions[i]];
        if (x != null && y != null) {
          int order = orderings[i].compare(x, y);
          if (order != 0) {
            return (order < 0) == keys[i].descending ? 1 : -1;
          }
        } else if (x != null || y != null) {
          return (x == null) == keys[i].nullsFirst ? -1 : 1;
        }
      }
      return 0;
    }
  }
}
