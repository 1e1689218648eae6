package org.weftdb.cc.protocol.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Refusal;

/**
 * One commit's search for the places of its writes: Algorithm 2 of the paper.
 *
 * <p>A write takes the newest place that closes no cycle. Going behind a version gives the writer
 * an outgoing edge, which may spoil a place found earlier, so the search repeats until a round adds
 * none. Writes only move back, and only when they must, so if one runs out of places there was no
 * way to place them all.
 */
final class Placement {
  private final List<Node> mutableNodes;
  private final Node writer;
  private final List<Overwrite<Node>> overwrites;

  /** For each overwrite, the number of versions that the write goes behind. */
  private final int[] depths;

  /** The new outgoing edges. */
  private final List<Overwrite.Rival<Node>> successors = new ArrayList<>();

  private Reach reach;

  Placement(List<Node> mutableNodes, Node writer, List<Overwrite<Node>> overwrites) {
    this.mutableNodes = mutableNodes;
    this.writer = writer;
    this.overwrites = new ArrayList<>(overwrites);
    this.overwrites.sort(Comparator.comparing(Overwrite::blind));
    this.depths = new int[overwrites.size()];
    this.reach = new Reach(mutableNodes, writer);
  }

  /** Finds the places, or throws a {@link Refusal}. The graph is left as it is. */
  void search() {
    int edges;
    do {
      edges = successors.size();
      round();
    } while (successors.size() > edges);
  }

  /** Moves each write back to the newest place that is still possible. */
  void round() {
    for (int i = 0; i < depths.length; i++) {
      depths[i] = newestPlace(overwrites.get(i), depths[i]);
    }
  }

  /** Adds the edges of the places that were found. */
  void apply() {
    for (int i = 0; i < depths.length; i++) {
      for (Overwrite.Rival<Node> earlier : before(overwrites.get(i), depths[i])) {
        writer.follow(earlier.transaction(), Path.of(earlier.why()));
      }
    }
    for (Overwrite.Rival<Node> later : successors) {
      later.transaction().follow(writer, Path.of(later.why().reversed()));
    }
  }

  boolean precedes(Node other) {
    return reach.wayTo(other) != null;
  }

  private int newestPlace(Overwrite<Node> overwrite, int least) {
    Refusal first = null;
    for (int depth = least; depth <= overwrite.writers().size(); depth++) {
      Overwrite.Rival<Node> next = depth == 0 ? null : overwrite.writers().get(depth - 1);
      Reach tried = reach;
      if (next != null && !precedes(next.transaction())) {
        Node successor = next.transaction();
        if (!successor.mutable || new Reach(mutableNodes, successor).wayTo(writer) != null) {
          continue;
        }
        tried = reach.with(successor, Path.of(next.why().reversed()));
      }
      Refusal cycle = cycleThrough(before(overwrite, depth), tried);
      if (cycle == null) {
        if (next != null && tried != reach) {
          successors.add(next);
          reach = tried;
        }
        return depth;
      }
      first = first == null ? cycle : first;
    }
    throw Objects.requireNonNull(first);
  }

  private static @Nullable Refusal cycleThrough(List<Overwrite.Rival<Node>> earlier, Reach reach) {
    for (Overwrite.Rival<Node> rival : earlier) {
      Path way = reach.wayTo(rival.transaction());
      if (way != null) {
        return way.closedBy(rival.why());
      }
    }
    return null;
  }

  /** Returns those that a write at {@code depth} follows: the version below, and its readers. */
  private static List<Overwrite.Rival<Node>> before(Overwrite<Node> overwrite, int depth) {
    List<Overwrite.Rival<Node>> earlier = new ArrayList<>();
    if (depth < overwrite.writers().size()) {
      earlier.add(overwrite.writers().get(depth));
    }
    List<Overwrite.Rival<Node>> above = overwrite.writers().subList(0, depth);
    for (Overwrite.Rival<Node> reader : overwrite.readers()) {
      if (above.stream().noneMatch(newer -> reader.transaction().hasSeen(newer.transaction()))) {
        earlier.add(reader);
      }
    }
    return earlier;
  }
}
