package org.weftdb.bench.structures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * A red-black tree that is rebalanced from the bottom, so that it writes near the leaves. The root
 * object's left child is the tree.
 */
final class RedBlackTree implements KeySet {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int KEY = 2;
  private static final int RED = 3;

  /** A step down: a node, and the side by which it was left. */
  private record Step(long node, int side) {}

  @Override
  public boolean contains(Heap heap, long key) {
    return descend(heap, key, new ArrayDeque<>()) != Heap.NONE;
  }

  @Override
  public boolean insert(Heap heap, long key, Random random) {
    Deque<Step> path = new ArrayDeque<>();
    if (descend(heap, key, path) != Heap.NONE) {
      return false;
    }
    hang(heap, path.getFirst(), heap.create(Heap.NONE, Heap.NONE, key, 1));
    while (path.size() > 2 && isRed(heap, path.getFirst().node())) {
      Step parent = path.pop();
      Step grandparent = path.pop();
      long uncle = heap.get(grandparent.node(), 1 - grandparent.side());
      paint(heap, grandparent.node(), true);
      if (!isRed(heap, uncle)) {
        if (parent.side() != grandparent.side()) {
          lift(heap, grandparent, parent.node(), parent.side());
        }
        paint(heap, lift(heap, path.getFirst(), grandparent.node(), grandparent.side()), false);
        break;
      }
      paint(heap, parent.node(), false);
      paint(heap, uncle, false);
    }
    paint(heap, heap.get(Heap.ROOT, LEFT), false);
    return true;
  }

  @Override
  public boolean delete(Heap heap, long key) {
    Deque<Step> path = new ArrayDeque<>();
    long found = descend(heap, key, path);
    if (found == Heap.NONE) {
      return false;
    }
    long leaving = found;
    for (int side = RIGHT;
        heap.get(found, LEFT) != Heap.NONE && heap.get(leaving, side) != Heap.NONE;
        side = LEFT) {
      path.push(new Step(leaving, side));
      leaving = heap.get(leaving, side);
    }
    long[] fields = heap.read(leaving);
    heap.set(found, KEY, fields[KEY]);
    long child = fields[LEFT] != Heap.NONE ? fields[LEFT] : fields[RIGHT];
    hang(heap, path.getFirst(), child);
    heap.free(leaving);
    if (fields[RED] == 0) {
      restoreHeight(heap, path, child);
    }
    return true;
  }

  @Override
  public List<Long> check(Heap heap) {
    List<Long> keys = new ArrayList<>();
    blackHeight(heap, heap.get(Heap.ROOT, LEFT), true, keys);
    return keys;
  }

  /** Makes up for the black node that the subtree at the end of {@code path} has lost. */
  private static void restoreHeight(Heap heap, Deque<Step> path, long subtree) {
    long node = subtree;
    while (path.size() > 1 && !isRed(heap, node)) {
      Step parent = path.pop();
      int far = 1 - parent.side();
      if (isRed(heap, heap.get(parent.node(), far))) {
        long lifted = lift(heap, path.getFirst(), parent.node(), far);
        paint(heap, lifted, false);
        paint(heap, parent.node(), true);
        path.push(new Step(lifted, parent.side()));
      }
      long sibling = heap.get(parent.node(), far);
      if (!isRed(heap, heap.get(sibling, far))) {
        if (!isRed(heap, heap.get(sibling, parent.side()))) {
          paint(heap, sibling, true);
          node = parent.node();
          continue;
        }
        lift(heap, new Step(parent.node(), far), sibling, parent.side());
      }
      long top = lift(heap, path.getFirst(), parent.node(), far);
      paint(heap, top, isRed(heap, parent.node()));
      paint(heap, parent.node(), false);
      node = heap.get(top, far);
      break;
    }
    paint(heap, node, false);
  }

  /** Returns the node with a key, or none, and pushes the steps that lead there. */
  private static long descend(Heap heap, long key, Deque<Step> path) {
    path.push(new Step(Heap.ROOT, LEFT));
    long node = heap.get(Heap.ROOT, LEFT);
    while (node != Heap.NONE) {
      long[] fields = heap.read(node);
      if (fields[KEY] == key) {
        break;
      }
      int side = key < fields[KEY] ? LEFT : RIGHT;
      path.push(new Step(node, side));
      node = fields[side];
    }
    return node;
  }

  /** Rotates a child of {@code node} into its place below {@code above}, and returns that child. */
  private static long lift(Heap heap, Step above, long node, int side) {
    long child = heap.get(node, side);
    heap.set(node, side, heap.get(child, 1 - side));
    heap.set(child, 1 - side, node);
    hang(heap, above, child);
    return child;
  }

  private static void hang(Heap heap, Step above, long node) {
    heap.set(above.node(), above.side(), node);
  }

  private static boolean isRed(Heap heap, long node) {
    return node != Heap.NONE && heap.get(node, RED) == 1;
  }

  private static void paint(Heap heap, long node, boolean red) {
    if (node != Heap.NONE) {
      heap.set(node, RED, red ? 1 : 0);
    }
  }

  private static int blackHeight(Heap heap, long node, boolean mustBeBlack, List<Long> keys) {
    if (node == Heap.NONE) {
      return 0;
    }
    long[] fields = heap.read(node);
    boolean red = fields[RED] == 1;
    KeySet.require(!(red && mustBeBlack), "two red nodes meet");
    int height = blackHeight(heap, fields[LEFT], red, keys);
    KeySet.require(
        keys.isEmpty() || keys.get(keys.size() - 1) < fields[KEY], "the tree is out of order");
    keys.add(fields[KEY]);
    KeySet.require(height == blackHeight(heap, fields[RIGHT], red, keys), "the tree is lopsided");
    return height + (red ? 0 : 1);
  }
}
