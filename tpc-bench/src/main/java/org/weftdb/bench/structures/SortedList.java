package org.weftdb.bench.structures;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** A singly linked list in key order. A node is its successor, its key, and a payload. */
final class SortedList implements KeySet {
  private static final int NEXT = 0;
  private static final int KEY = 1;
  private static final int PAYLOAD = 2;

  /** Where a key is or would be: the first node whose key is not less, and the one before. */
  record Spot(long previous, long node, long key, long payload) {}

  static Spot find(Heap heap, long key) {
    long previous = Heap.ROOT;
    for (long node = heap.get(previous, NEXT); node != Heap.NONE; ) {
      long[] fields = heap.read(node);
      if (fields[KEY] >= key) {
        return new Spot(previous, node, fields[KEY], fields[PAYLOAD]);
      }
      previous = node;
      node = fields[NEXT];
    }
    return new Spot(previous, Heap.NONE, Long.MAX_VALUE, Heap.NONE);
  }

  static void link(Heap heap, Spot spot, long key, long payload) {
    heap.set(spot.previous(), NEXT, heap.create(spot.node(), key, payload));
  }

  static void unlink(Heap heap, Spot spot) {
    heap.set(spot.previous(), NEXT, heap.get(spot.node(), NEXT));
    heap.free(spot.node());
  }

  /** Returns each key's payload. */
  static Map<Long, Long> payloads(Heap heap) {
    NavigableMap<Long, Long> payloads = new TreeMap<>();
    for (long node = heap.get(Heap.ROOT, NEXT); node != Heap.NONE; node = heap.get(node, NEXT)) {
      long key = heap.get(node, KEY);
      KeySet.require(payloads.ceilingKey(key) == null, "the list is out of order");
      payloads.put(key, heap.get(node, PAYLOAD));
    }
    return payloads;
  }

  @Override
  public boolean contains(Heap heap, long key) {
    return find(heap, key).key() == key;
  }

  @Override
  public boolean insert(Heap heap, long key, Random random) {
    Spot spot = find(heap, key);
    if (spot.key() != key) {
      link(heap, spot, key, Heap.NONE);
    }
    return spot.key() != key;
  }

  @Override
  public boolean delete(Heap heap, long key) {
    Spot spot = find(heap, key);
    if (spot.key() == key) {
      unlink(heap, spot);
    }
    return spot.key() == key;
  }

  @Override
  public List<Long> check(Heap heap) {
    return List.copyOf(payloads(heap).keySet());
  }
}
