package org.weftdb.cc.protocol.twophase;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Start;

/** Orders transactions as they finish, which is right where locks keep conflicting ones apart. */
final class CommitOrder implements Protocol<Participant> {
  @Override
  public Participant begin(Start start, @Nullable Participant previous) {
    return start.readOnly()
        ? new Participant(start, Participant.Mode.SNAPSHOT, start.time())
        : new Participant(start, Participant.Mode.LOCKING, Long.MAX_VALUE);
  }

  @Override
  public boolean sees(Participant reader, Participant writer, Dependency why) {
    return true;
  }

  @Override
  public void commit(Participant writer, List<Overwrite<Participant>> overwrites, boolean blind) {
    // Whoever it meets has been doomed, and will show nobody what it reads from now on.
  }

  @Override
  public void finish(Participant transaction, Outcome outcome, long time) {}

  @Override
  public boolean settle(Participant transaction) {
    return true;
  }
}
