package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stores nested arrays without their nesting. This is part of the file format.
 *
 * <p>The store reads a row by recursion, in recovery too, so a row as deep as an expression could
 * keep a database from opening. The flat form is a pair that lists the values breadth first: for
 * each its length if it is an array or else -1, and then those that are no arrays.
 */
final class FlatArrays {
  private static final int LEAF = -1;

  private FlatArrays() {}

  static Object[] flatten(@Nullable Object[] root) {
    List<@Nullable Object> values = new ArrayList<>();
    List<@Nullable Object> leaves = new ArrayList<>();
    values.add(root);
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Object[] array) {
        values.addAll(Arrays.asList(array));
      } else {
        leaves.add(values.get(i));
      }
    }
    long[] lengths = new long[values.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = values.get(i) instanceof Object[] array ? array.length : LEAF;
    }
    return new Object[] {lengths, leaves.toArray()};
  }

  /** Returns the nested arrays, or null for what is not in the flat form. */
  static @Nullable Object nest(Object flat) {
    if (!(flat instanceof Object[] pair
        && pair[0] instanceof long[] lengths
        && pair[1] instanceof Object[] leaves)) {
      return null;
    }
    @Nullable Object[] values = new Object[lengths.length];
    int leaf = leaves.length;
    int children = values.length;
    for (int i = values.length - 1; i >= 0; i--) {
      if (lengths[i] == LEAF) {
        values[i] = leaves[--leaf];
      } else {
        int end = children;
        children -= (int) lengths[i];
        values[i] = Arrays.copyOfRange(values, children, end);
      }
    }
    return requireNonNull(values[0]);
  }
}
