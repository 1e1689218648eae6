package org.weftdb.sql.parse.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a script the nodes of a tree begin that an error may be about. Statements of one shape
 * share a tree and have such nodes in the same order, so the order finds the place in any of them.
 */
public final class NodePlaces {
  private final List<Object> nodes = new ArrayList<>();
  private int[] offsets = new int[8];

  void add(Object node, int offset) {
    if (nodes.size() == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[nodes.size()] = offset;
    nodes.add(node);
  }

  /** Returns which of the nodes one is, or -1. */
  @SuppressWarnings("ReferenceEquality") // A name may be written twice.
  public int indexOf(@Nullable Object node) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) == node) {
        return i;
      }
    }
    return -1;
  }

  /** Returns where the node at an index begins. */
  public int offset(int index) {
    return offsets[index];
  }
}
