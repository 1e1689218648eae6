package org.weftdb.cc.protocol.dataflow;

import org.weftdb.cc.Client;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.CommitOrder;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.spi.Waiter;

/** Provides {@code dataflow}. */
public final class Dataflow implements ProtocolProvider {
  @Override
  public String name() {
    return "dataflow";
  }

  @Override
  public Protocol<?> create(Settings settings) {
    if (!settings.waits()) {
      throw new IllegalArgumentException("protocol=dataflow has no waits=false: it only waits");
    }
    return new Placing(settings);
  }

  private static final class Placing extends CommitOrder {
    private final ClaimLists lists;
    private final DataflowWorkers workers;

    Placing(Settings settings) {
      super(Participant.Mode.ISOLATED);
      this.lists = new ClaimLists(settings.granularity());
      this.workers = new DataflowWorkers(settings.workers(), lists);
    }

    @Override
    public Client serve(Client client, Waiter waiter) {
      return new QueueingClient(client, waiter, lists, workers);
    }
  }
}
