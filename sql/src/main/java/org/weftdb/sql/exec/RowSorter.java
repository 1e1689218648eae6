package org.weftdb.sql.exec;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Values;

/**
 * Sorts rows stably. Comparing two rows follows pointers all over the heap, so many rows are first
 * sorted by an array of numbers, each an abbreviation of a row's first key above its position. Only
 * the rows whose abbreviations tie are then compared.
 */
final class RowSorter {
  private static final int FEW = 64;

  /** The work of a comparison, in characters, besides reading its first key. */
  private static final int COMPARISON = 16;

  private final Comparator<@Nullable Object[]> order;
  private final Order first;
  private final int position;
  private final Ordering ordering;

  /** Makes one for rows in which each key's value stands at the matching position. */
  RowSorter(List<Order> keys, int[] positions) {
    this.order = Order.comparator(keys, positions);
    this.first = keys.get(0);
    this.position = positions[0];
    this.ordering = Ordering.of(first.value().type());
  }

  int compare(@Nullable Object[] a, @Nullable Object[] b) {
    return order.compare(a, b);
  }

  void sort(List<@Nullable Object[]> rows, Frame frame) {
    Comparator<@Nullable Object[]> cancellable =
        (a, b) -> {
          frame.spend(COMPARISON + Values.weight(a[position]));
          return order.compare(a, b);
        };
    if (rows.size() < FEW) {
      rows.sort(cancellable);
      return;
    }
    int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows.size());
    long[] numbers = abbreviate(rows, positionBits, frame);
    Arrays.sort(numbers);
    Object[][] unsorted = rows.toArray(new Object[0][]);
    for (int from = 0, to = 0; from < numbers.length; from = to) {
      for (;
          to < numbers.length && numbers[to] >>> positionBits == numbers[from] >>> positionBits;
          to++) {
        rows.set(to, unsorted[(int) (numbers[to] & ((1L << positionBits) - 1))]);
      }
      if (to - from > 1) {
        rows.subList(from, to).sort(cancellable);
      }
    }
  }

  /** Scales the abbreviations to the bits that are left. A null ties with the least or greatest. */
  private long[] abbreviate(List<@Nullable Object[]> rows, int positionBits, Frame frame) {
    long[] numbers = new long[rows.size()];
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < numbers.length; i++) {
      Object value = rows.get(i)[position];
      frame.spend(Values.weight(value));
      if (value != null) {
        numbers[i] = first.descending() ? ~ordering.abbreviate(value) : ordering.abbreviate(value);
        least = Math.min(least, numbers[i]);
        most = Math.max(most, numbers[i]);
      }
    }
    int shift = Math.max(0, positionBits + 1 - Long.numberOfLeadingZeros(most - least));
    for (int i = 0; i < numbers.length; i++) {
      long number = rows.get(i)[position] != null ? numbers[i] : first.nullsFirst() ? least : most;
      numbers[i] = (((number - least) >>> shift) << positionBits) | i;
    }
    return numbers;
  }
}
