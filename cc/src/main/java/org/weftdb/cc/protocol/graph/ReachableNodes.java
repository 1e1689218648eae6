package org.weftdb.cc.protocol.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that one node precedes, as the graph stands or with edges that it may yet be given. */
final class ReachableNodes {
  private final List<TransactionNode> mutableNodes;

  /** The start and each mutable node that it precedes, with the way there. */
  private final Map<TransactionNode, PrecedencePath> ways;

  ReachableNodes(List<TransactionNode> mutableNodes, TransactionNode start) {
    this(mutableNodes, new LinkedHashMap<>());
    spreadFrom(start, PrecedencePath.NONE);
  }

  private ReachableNodes(
      List<TransactionNode> mutableNodes, Map<TransactionNode, PrecedencePath> ways) {
    this.mutableNodes = mutableNodes;
    this.ways = ways;
  }

  /** Returns the reach that an edge from the start to a mutable node would give. */
  ReachableNodes with(TransactionNode successor, PrecedencePath why) {
    ReachableNodes wider = new ReachableNodes(mutableNodes, new LinkedHashMap<>(ways));
    wider.spreadFrom(successor, why);
    return wider;
  }

  /** Returns a way from the start to {@code node}, or null if there is none. */
  @Nullable PrecedencePath wayTo(TransactionNode node) {
    if (node.mutable) {
      return ways.get(node);
    }
    for (Map.Entry<TransactionNode, PrecedencePath> way : ways.entrySet()) {
      PrecedencePath edge = way.getKey().edgeTo(node);
      if (edge != null) {
        return way.getValue().then(edge);
      }
    }
    return null;
  }

  private void spreadFrom(TransactionNode first, PrecedencePath why) {
    ways.put(first, why);
    Deque<TransactionNode> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      TransactionNode node = pending.removeFirst();
      for (int i = 0; node.precedesAny() && i < mutableNodes.size(); i++) {
        TransactionNode other = mutableNodes.get(i);
        PrecedencePath edge = node.edgeTo(other);
        if (edge != null && !ways.containsKey(other)) {
          ways.put(other, Objects.requireNonNull(ways.get(node)).then(edge));
          pending.add(other);
        }
      }
    }
  }
}
