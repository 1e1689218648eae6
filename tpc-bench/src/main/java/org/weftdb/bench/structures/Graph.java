package org.weftdb.bench.structures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * An undirected graph whose nodes are in a {@link SortedList}. A new node is joined to four random
 * ones. A node's payload is an object with the keys of its neighbours, in order, and each of those
 * is found through the list.
 */
final class Graph implements KeySet {
  private static final int EDGES = 4;

  private final int keyRange;

  Graph(int keyRange) {
    this.keyRange = keyRange;
  }

  @Override
  public boolean contains(Heap heap, long key) {
    return SortedList.find(heap, key).key() == key;
  }

  @Override
  public boolean insert(Heap heap, long key, Random random) {
    SortedList.Spot spot = SortedList.find(heap, key);
    if (spot.key() == key) {
      return false;
    }
    long[] neighbours = {};
    for (int edge = 0; edge < EDGES; edge++) {
      SortedList.Spot other = SortedList.find(heap, random.nextInt(keyRange));
      if (other.node() != Heap.NONE) {
        heap.write(other.payload(), with(heap.read(other.payload()), key));
        neighbours = with(neighbours, other.key());
      }
    }
    SortedList.link(heap, spot, key, heap.create(neighbours));
    return true;
  }

  @Override
  public boolean delete(Heap heap, long key) {
    SortedList.Spot spot = SortedList.find(heap, key);
    if (spot.key() != key) {
      return false;
    }
    for (long neighbour : heap.read(spot.payload())) {
      long edges = SortedList.find(heap, neighbour).payload();
      heap.write(edges, LongStream.of(heap.read(edges)).filter(end -> end != key).toArray());
    }
    heap.free(spot.payload());
    SortedList.unlink(heap, spot);
    return true;
  }

  @Override
  public List<Long> check(Heap heap) {
    Map<Long, Long> nodes = SortedList.payloads(heap);
    nodes.forEach(
        (key, edges) -> {
          for (long neighbour : heap.read(edges)) {
            Long back = nodes.get(neighbour);
            KeySet.require(
                back != null && Arrays.binarySearch(heap.read(back), key) >= 0,
                "an edge has one end");
          }
        });
    return List.copyOf(nodes.keySet());
  }

  private static long[] with(long[] keys, long key) {
    return LongStream.concat(LongStream.of(keys), LongStream.of(key)).distinct().sorted().toArray();
  }
}
