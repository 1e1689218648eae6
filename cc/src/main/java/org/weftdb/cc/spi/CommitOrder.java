package org.weftdb.cc.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders transactions as they finish. For protocols that keep conflicting ones apart. */
public class CommitOrder implements Protocol<Participant> {
  private final Participant.Mode writerMode;

  /** Makes one in which read-only transactions are snapshots, and others have this mode. */
  public CommitOrder(Participant.Mode writerMode) {
    this.writerMode = writerMode;
  }

  @Override
  public final Participant begin(Start start, @Nullable Participant previous) {
    return start.readOnly()
        ? new Participant(start, Participant.Mode.SNAPSHOT, start.time())
        : new Participant(start, writerMode, Long.MAX_VALUE);
  }

  @Override
  public final boolean sees(Participant reader, Participant writer, Dependency why) {
    return true;
  }

  @Override
  public final void commit(
      Participant writer, List<Overwrite<Participant>> overwrites, boolean blind) {
    // Whoever it meets has been doomed, and will show nobody what it reads from now on.
  }

  @Override
  public final void finish(Participant transaction, Outcome outcome, long time) {}

  @Override
  public final boolean settle(Participant transaction) {
    return true;
  }
}
