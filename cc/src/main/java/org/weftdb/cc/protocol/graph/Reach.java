package org.weftdb.cc.protocol.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that one node precedes, as the graph stands or with edges that it may yet be given. */
final class Reach {
  private final List<Node> mutableNodes;

  /** The start and each mutable node that it precedes, with the way there. */
  private final Map<Node, Path> ways;

  Reach(List<Node> mutableNodes, Node start) {
    this(mutableNodes, new LinkedHashMap<>());
    spreadFrom(start, Path.NONE);
  }

  private Reach(List<Node> mutableNodes, Map<Node, Path> ways) {
    this.mutableNodes = mutableNodes;
    this.ways = ways;
  }

  /** Returns the reach that an edge from the start to a mutable node would give. */
  Reach with(Node successor, Path why) {
    Reach wider = new Reach(mutableNodes, new LinkedHashMap<>(ways));
    wider.spreadFrom(successor, why);
    return wider;
  }

  /** Returns a way from the start to {@code node}, or null if there is none. */
  @Nullable Path wayTo(Node node) {
    if (node.mutable) {
      return ways.get(node);
    }
    for (Map.Entry<Node, Path> way : ways.entrySet()) {
      Path edge = way.getKey().edgeTo(node);
      if (edge != null) {
        return way.getValue().then(edge);
      }
    }
    return null;
  }

  private void spreadFrom(Node first, Path why) {
    ways.put(first, why);
    Deque<Node> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      Node node = pending.removeFirst();
      for (int i = 0; node.precedesAny() && i < mutableNodes.size(); i++) {
        Node other = mutableNodes.get(i);
        Path edge = node.edgeTo(other);
        if (edge != null && !ways.containsKey(other)) {
          ways.put(other, Objects.requireNonNull(ways.get(node)).then(edge));
          pending.add(other);
        }
      }
    }
  }
}
