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
final class WritePlacement {
  private final List<TransactionNode> mutableNodes;
  private final TransactionNode writer;
  private final List<Overwrite<TransactionNode>> overwrites;

  /** For each overwrite, the number of versions that the write goes behind. */
  private final int[] depths;

  /** The new outgoing edges. */
  private final List<Overwrite.Rival<TransactionNode>> successors = new ArrayList<>();

  private ReachableNodes reach;

  WritePlacement(
      List<TransactionNode> mutableNodes,
      TransactionNode writer,
      List<Overwrite<TransactionNode>> overwrites) {
    this.mutableNodes = mutableNodes;
    this.writer = writer;
    this.overwrites = new ArrayList<>(overwrites);
    this.overwrites.sort(Comparator.comparing(Overwrite::blind));
    this.depths = new int[overwrites.size()];
    this.reach = new ReachableNodes(mutableNodes, writer);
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
      for (Overwrite.Rival<TransactionNode> earlier : before(overwrites.get(i), depths[i])) {
        writer.follow(earlier.transaction(), PrecedencePath.of(earlier.why()));
      }
    }
    for (Overwrite.Rival<TransactionNode> later : successors) {
      later.transaction().follow(writer, PrecedencePath.of(later.why().reversed()));
    }
  }

  boolean precedes(TransactionNode other) {
    return reach.wayTo(other) != null;
  }

  private int newestPlace(Overwrite<TransactionNode> overwrite, int least) {
    Refusal first = null;
    for (int depth = least; depth <= overwrite.writers().size(); depth++) {
      Overwrite.Rival<TransactionNode> next =
          depth == 0 ? null : overwrite.writers().get(depth - 1);
      ReachableNodes tried = reach;
      if (next != null && !precedes(next.transaction())) {
        TransactionNode successor = next.transaction();
        if (!successor.mutable
            || new ReachableNodes(mutableNodes, successor).wayTo(writer) != null) {
          continue;
        }
        tried = reach.with(successor, PrecedencePath.of(next.why().reversed()));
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

  private static @Nullable Refusal cycleThrough(
      List<Overwrite.Rival<TransactionNode>> earlier, ReachableNodes reach) {
    for (Overwrite.Rival<TransactionNode> rival : earlier) {
      PrecedencePath way = reach.wayTo(rival.transaction());
      if (way != null) {
        return way.closedBy(rival.why());
      }
    }
    return null;
  }

  /** Returns those that a write at {@code depth} follows: the version below, and its readers. */
  private static List<Overwrite.Rival<TransactionNode>> before(
      Overwrite<TransactionNode> overwrite, int depth) {
    List<Overwrite.Rival<TransactionNode>> earlier = new ArrayList<>();
    if (depth < overwrite.writers().size()) {
      earlier.add(overwrite.writers().get(depth));
    }
    List<Overwrite.Rival<TransactionNode>> above = overwrite.writers().subList(0, depth);
    for (Overwrite.Rival<TransactionNode> reader : overwrite.readers()) {
      if (above.stream().noneMatch(newer -> reader.transaction().hasSeen(newer.transaction()))) {
        earlier.add(reader);
      }
    }
    return earlier;
  }
}
