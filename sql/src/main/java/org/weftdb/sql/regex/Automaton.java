package org.weftdb.sql.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A nondeterministic automaton that can be walked in either direction. An edge's label is {@link
 * Node.Chars}, an {@link Node.Anchor}, a {@link Node.LookAround}, or null if it is always open.
 */
final class Automaton {
  /** A pass may follow each edge for each character, so this bounds time as well as memory. */
  static final int MOST_EDGES = 250_000;

  /**
   * The piece that matches one part of the pattern. It is entered only through its entry and left
   * only through its exit, and no edge within leads back to the one or on from the other.
   */
  record Fragment(int entry, int exit) {}

  /**
   * The edges in one direction: those of state {@code s} are from {@code first[s]} to the next's.
   */
  static final class Edges {
    final int[] first;
    final int[] targets;
    final @Nullable Node[] labels;

    private Edges(Builder builder, boolean forward) {
      first = new int[builder.states + 1];
      targets = new int[builder.edges.size()];
      labels = new Node[targets.length];
      for (Edge edge : builder.edges) {
        first[forward ? edge.from : edge.to]++;
      }
      for (int state = 1; state < first.length; state++) {
        first[state] += first[state - 1];
      }
      for (Edge edge : builder.edges) {
        int place = --first[forward ? edge.from : edge.to];
        targets[place] = forward ? edge.to : edge.from;
        labels[place] = edge.label;
      }
    }
  }

  private record Edge(int from, int to, @Nullable Node label) {}

  /** Collects states and edges. */
  static final class Builder {
    private final List<Edge> edges = new ArrayList<>();
    private final IdentityHashMap<Node, Fragment> lookArounds = new IdentityHashMap<>();
    private int states;

    int newState() {
      return states++;
    }

    void connect(int from, int to, @Nullable Node label) {
      if (edges.size() == MOST_EDGES) {
        throw PatternText.tooComplex();
      }
      edges.add(new Edge(from, to, label));
    }

    /** Returns a fragment apart for the body of a look-around, or null if it has one already. */
    @Nullable Fragment newBody(Node.LookAround lookAround) {
      Fragment body = new Fragment(newState(), newState());
      return lookArounds.putIfAbsent(lookAround, body) == null ? body : null;
    }
  }

  final Edges forward;
  final Edges backward;
  private final IdentityHashMap<Node, Fragment> lookArounds;

  Automaton(Builder builder) {
    forward = new Edges(builder, true);
    backward = new Edges(builder, false);
    lookArounds = builder.lookArounds;
  }

  int stateCount() {
    return forward.first.length - 1;
  }

  int edgeCount() {
    return forward.targets.length;
  }

  Fragment bodyOf(Node.LookAround lookAround) {
    return requireNonNull(lookArounds.get(lookAround));
  }
}
