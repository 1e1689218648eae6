package org.weftdb.bench.structures;

import java.util.List;
import java.util.Random;

/** A set of numbers in a {@link Heap}, whose root object starts as {@code {NONE, NONE}}. */
interface KeySet {
  boolean contains(Heap heap, long key);

  /** Returns whether the key was new. */
  boolean insert(Heap heap, long key, Random random);

  /** Returns whether the key was there. */
  boolean delete(Heap heap, long key);

  /** Returns the keys in order, or throws {@link IllegalStateException} if the shape is broken. */
  List<Long> check(Heap heap);

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
