package org.weftdb.cc.protocol.graph;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Start;

/** A transaction in the precedence graph. */
final class TransactionNode extends Participant {
  static final long NEVER = Long.MAX_VALUE;

  /** The time at which it began. */
  final long beganAt;

  /** The time at which it finished, or {@link #NEVER} while it is live. */
  long finishedAt = NEVER;

  /** It follows every transaction that finished by this time. */
  long followsTime;

  /** It precedes every transaction whose {@link #followsTime} is this or later. */
  long precedesTime = NEVER;

  PrecedencePath precedesTimeWhy = PrecedencePath.NONE;

  boolean wroteBlindly;

  /** If the order was sealed while it preceded a finished node, and so it cannot write: why. */
  @Nullable PrecedencePath overtaken;

  /** Whether it can still gain incoming edges. */
  boolean mutable = true;

  /** The mutable nodes that have an edge to it. These three stay shared and empty until used. */
  Map<TransactionNode, PrecedencePath> predecessors = Map.of();

  Set<TransactionNode> successors = Set.of();

  /** The writers beyond its horizon of which it has read a version. */
  private Set<TransactionNode> seen = Set.of();

  TransactionNode(Start start, Mode mode, long followsTime) {
    super(start, mode, followsTime);
    this.beganAt = start.time();
    this.followsTime = followsTime;
  }

  /** Returns why this mutable node is directly before {@code other}, or null if it is not. */
  @Nullable PrecedencePath edgeTo(TransactionNode other) {
    return precedesTime <= other.followsTime ? precedesTimeWhy : other.predecessors.get(this);
  }

  boolean precedesAny() {
    return precedesTime != NEVER || !successors.isEmpty();
  }

  /** Makes this node follow {@code earlier}, which it must not precede. */
  void follow(TransactionNode earlier, PrecedencePath why) {
    if (earlier.mutable) {
      link(earlier, why);
      return;
    }
    followsTime = Math.max(followsTime, earlier.followsTime);
    earlier.predecessors.forEach((node, path) -> link(node, path.then(why)));
  }

  void noteSeen(TransactionNode writer) {
    if (seen.isEmpty()) {
      seen = new HashSet<>();
    }
    seen.add(writer);
  }

  /** Whether it reads the versions of {@code writer}, or newer ones, wherever it reads. */
  boolean hasSeen(TransactionNode writer) {
    return writer.finishedAt <= horizon() || seen.contains(writer);
  }

  /** Makes the node stable, and joins its predecessors to its successors. */
  void stabilize() {
    mutable = false;
    for (TransactionNode successor : successors) {
      successor.follow(this, Objects.requireNonNull(successor.predecessors.remove(this)));
    }
    successors = Set.of();
    predecessors.forEach(
        (predecessor, path) -> {
          if (precedesTime < predecessor.precedesTime) {
            predecessor.precedesTime = precedesTime;
            predecessor.precedesTimeWhy = path.then(precedesTimeWhy);
          }
        });
  }

  /** Lets go of other nodes, once it has settled. */
  void forget() {
    seen = Set.of();
  }

  private void link(TransactionNode earlier, PrecedencePath why) {
    if (earlier.edgeTo(this) != null) {
      return;
    }
    if (predecessors.isEmpty()) {
      predecessors = new LinkedHashMap<>();
    }
    if (earlier.successors.isEmpty()) {
      earlier.successors = new LinkedHashSet<>();
    }
    predecessors.put(earlier, why);
    earlier.successors.add(this);
  }
}
