package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** One transaction as its client saw it. Times come from a clock that all clients share. */
public final class Attempt {
  /** A step that returned, what it returned, and when. */
  public record Seen(Op op, Object result, long time) {}

  /** How an attempt ended. */
  public enum End {
    OPEN,
    COMMITTED,
    ROLLED_BACK,
    ABORTED
  }

  public final int client;
  public final boolean readOnly;
  public final long beganAt;
  public final List<Seen> steps = new ArrayList<>();
  public long endedAt = Long.MAX_VALUE;
  public End end = End.OPEN;

  /** The id that the store gave it, where the client can tell. */
  public long id;

  /** The message of the conflict that aborted it. */
  public String explanation = "";

  Attempt(int client, boolean readOnly, long beganAt) {
    this.client = client;
    this.readOnly = readOnly;
    this.beganAt = beganAt;
  }

  /** Returns what it had done before {@code time}. */
  public Attempt before(long time) {
    Attempt part = new Attempt(client, readOnly, beganAt);
    steps.stream().filter(seen -> seen.time() < time).forEach(part.steps::add);
    part.id = id;
    if (endedAt < time) {
      part.endedAt = endedAt;
      part.end = end;
    }
    return part;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "client %d, id %d, from %d to %d, %s %s"
            .formatted(client + 1, id, beganAt, endedAt, end, explanation));
    steps.forEach(
        seen -> text.add("  %3d %s -> %s".formatted(seen.time(), seen.op(), seen.result())));
    return text.toString();
  }
}
