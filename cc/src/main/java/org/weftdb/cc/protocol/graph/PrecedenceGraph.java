package org.weftdb.cc.protocol.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;

/** The graph: its mutable nodes, and the rules for reading, stabilizing and settling. */
final class PrecedenceGraph implements Protocol<TransactionNode> {
  private static final int MOST_UNSTABILIZED = 64;

  /** Whatever the order, a transaction follows those that finished this long before it began. */
  private static final int LONGEST_LAG = 1024;

  private final Settings settings;
  private final Consumer<WritePlacement> search;

  /** The live and the unstabilized nodes, in the order in which they began. */
  private final List<TransactionNode> mutableNodes = new ArrayList<>();

  /** In the order in which they finished. */
  private final Deque<TransactionNode> unstabilized = new ArrayDeque<>();

  /** Every new transaction follows those that finished by this time. */
  private long floorTime;

  private long lastTime;

  /** The least {@link TransactionNode#precedesTime} of any mutable node, as of the last finish. */
  private long leastPrecedesTime = TransactionNode.NEVER;

  /** Whether a node may have passed its {@link TransactionNode#precedesTime} on since then. */
  private boolean timesSpread;

  private @Nullable WritePlacement placement;

  PrecedenceGraph(Settings settings, Consumer<WritePlacement> search) {
    this.settings = settings;
    this.search = search;
  }

  @Override
  public TransactionNode begin(Start start, @Nullable TransactionNode previous) {
    TransactionNode node =
        new TransactionNode(start, Participant.Mode.withoutReadLocks(settings), floorTime);
    if (settings.order() == Settings.Order.CONNECTION
        && previous != null
        && previous.finishedAt != TransactionNode.NEVER) {
      node.follow(previous, PrecedencePath.inTime(previous.id()));
    }
    mutableNodes.add(node);
    return node;
  }

  @Override
  public boolean sees(TransactionNode reader, TransactionNode writer, Dependency why) {
    if (reader.hasSeen(writer)) {
      return true;
    }
    if (wayBetween(reader, writer) != null) {
      return false;
    }
    reader.follow(writer, PrecedencePath.of(why));
    reader.noteSeen(writer);
    return true;
  }

  @Override
  public Refusal cannotSee(TransactionNode reader, TransactionNode writer, Dependency why) {
    return Objects.requireNonNull(wayBetween(reader, writer)).closedBy(why);
  }

  @Override
  public void commit(
      TransactionNode writer, List<Overwrite<TransactionNode>> overwrites, boolean blind) {
    if (writer.overtaken != null) {
      throw writer.overtaken.tooOld();
    }
    if (!overwrites.isEmpty()) {
      WritePlacement places = new WritePlacement(mutableNodes, writer, overwrites);
      search.accept(places);
      places.apply();
      placement = places;
    }
    writer.wroteBlindly = blind;
  }

  @Override
  public boolean precedes(TransactionNode committer, TransactionNode other) {
    return placement != null && placement.precedes(other);
  }

  @Override
  public void finish(TransactionNode node, Outcome outcome, long time) {
    placement = null;
    node.finishedAt = time;
    lastTime = time;
    if (time < node.precedesTime) {
      node.precedesTime = time;
      node.precedesTimeWhy = PrecedencePath.inTime(node.id());
    }
    if (node.wroteBlindly) {
      unstabilized.add(node);
    } else {
      stabilize(node);
    }
    TransactionNode oldestWriter = oldestLiveWriter();
    boolean lags = settings.order() != Settings.Order.REALTIME && oldestWriter != null;
    floorTime =
        Math.max(
            floorTime,
            lags
                ? Math.max(Objects.requireNonNull(oldestWriter).beganAt, time - LONGEST_LAG)
                : time);
    long allFollow = oldestWriter == null ? floorTime : oldestWriter.horizon();
    while (!unstabilized.isEmpty()
        && (unstabilized.getFirst().finishedAt <= allFollow
            || unstabilized.size() > MOST_UNSTABILIZED)) {
      stabilize(unstabilized.removeFirst());
    }
    // Where none precedes any time, a crowd of live nodes need not be gone through.
    if (leastPrecedesTime != TransactionNode.NEVER || timesSpread || node.mutable) {
      timesSpread = false;
      leastPrecedesTime = TransactionNode.NEVER;
      for (int i = 0; i < mutableNodes.size(); i++) {
        leastPrecedesTime = Math.min(leastPrecedesTime, mutableNodes.get(i).precedesTime);
      }
    }
  }

  @Override
  public boolean settle(TransactionNode node) {
    if (node.mutable || !node.predecessors.isEmpty() || leastPrecedesTime <= node.followsTime) {
      return false;
    }
    node.forget();
    return true;
  }

  @Override
  public boolean seal() {
    floorTime = lastTime;
    while (!unstabilized.isEmpty()) {
      stabilize(unstabilized.removeFirst());
    }
    for (TransactionNode live : mutableNodes) {
      if (live.precedesTime != TransactionNode.NEVER) {
        live.overtaken = live.precedesTimeWhy;
      } else {
        live.followsTime = lastTime;
      }
    }
    return true;
  }

  private @Nullable PrecedencePath wayBetween(TransactionNode live, TransactionNode other) {
    PrecedencePath edge = live.edgeTo(other);
    return edge != null || !live.precedesAny()
        ? edge
        : new ReachableNodes(mutableNodes, live).wayTo(other);
  }

  private @Nullable TransactionNode oldestLiveWriter() {
    for (int i = 0; i < mutableNodes.size(); i++) {
      TransactionNode node = mutableNodes.get(i);
      if (node.finishedAt == TransactionNode.NEVER && !node.isReadOnly()) {
        return node;
      }
    }
    return null;
  }

  private void stabilize(TransactionNode node) {
    mutableNodes.remove(node);
    timesSpread |= !node.predecessors.isEmpty();
    node.stabilize();
  }
}
