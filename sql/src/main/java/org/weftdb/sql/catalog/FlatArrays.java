package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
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
  private static final int USUAL_SIZE = 96;

  private FlatArrays() {}

  static Object[] flatten(@Nullable Object[] root) {
    @Nullable Object[] values = new Object[USUAL_SIZE];
    values[0] = root;
    int size = 1;
    int arrays = 0;
    for (int i = 0; i < size; i++) {
      if (values[i] instanceof Object[] array) {
        if (size + array.length > values.length) {
          values = Arrays.copyOf(values, 2 * (size + array.length));
        }
        System.arraycopy(array, 0, values, size, array.length);
        size += array.length;
        arrays++;
      }
    }
    long[] lengths = new long[size];
    @Nullable Object[] leaves = new Object[size - arrays];
    for (int i = 0, leaf = 0; i < size; i++) {
      if (values[i] instanceof Object[] array) {
        lengths[i] = array.length;
      } else {
        lengths[i] = LEAF;
        leaves[leaf++] = values[i];
      }
    }
    return new Object[] {lengths, leaves};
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
