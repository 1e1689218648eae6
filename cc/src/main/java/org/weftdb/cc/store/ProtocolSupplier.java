package org.weftdb.cc.store;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Client;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.CommitOrder;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.spi.Start;
import org.weftdb.cc.spi.Waiter;

/** Gives a store its protocol, and another after each failure that may have harmed the last. */
final class ProtocolSupplier implements Supplier<Protocol<Participant>> {
  private final ProtocolProvider provider;
  private final Settings settings;
  private volatile @Nullable Protocol<Participant> current;

  /** Whether clients are in use that may share the state of the first. */
  private volatile boolean served;

  ProtocolSupplier(ProtocolProvider provider, Settings settings) {
    this.provider = provider;
    this.settings = settings;
  }

  @Override
  @SuppressWarnings("unchecked") // A protocol is only handed participants of its own making.
  public Protocol<Participant> get() {
    Protocol<Participant> next = current;
    // The order of commits has no state to harm.
    if (!(next instanceof CommitOrder)) {
      next = served ? new SnapshotsOnly() : (Protocol<Participant>) provider.create(settings);
      current = next;
    }
    return next;
  }

  /** Returns what the protocol hands out for a new client. */
  Client serve(Client client, Waiter waiter) {
    Protocol<Participant> protocol = current;
    Client given = protocol == null ? client : protocol.serve(client, waiter);
    if (given != client) {
      served = true;
    }
    return given;
  }

  /** Whether there is no protocol under which anyone could write. */
  boolean isExhausted() {
    return current instanceof SnapshotsOnly;
  }

  /** Stands in for one that cannot be replaced, so that the data can be read and backed up. */
  private static final class SnapshotsOnly implements Protocol<Participant> {
    @Override
    public Participant begin(Start start, @Nullable Participant previous) {
      return new Participant(start, Participant.Mode.SNAPSHOT, start.time());
    }

    @Override
    public boolean sees(Participant reader, Participant writer, Dependency why) {
      throw new IllegalStateException("a snapshot asks nothing");
    }

    @Override
    public void commit(Participant writer, List<Overwrite<Participant>> overwrites, boolean blind) {
      throw new IllegalStateException("a snapshot writes nothing");
    }

    @Override
    public void finish(Participant transaction, Outcome outcome, long time) {}

    @Override
    public boolean settle(Participant transaction) {
      return true;
    }
  }
}
