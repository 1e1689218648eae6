package org.weftdb.cc.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;
import org.weftdb.cc.Client;
import org.weftdb.cc.HotSpot;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Store;
import org.weftdb.cc.durable.StoreFiles;
import org.weftdb.cc.mvcc.ClientState;
import org.weftdb.cc.spi.ProtocolProvider;

/** A store in this process. */
final class LocalStore implements Store {
  final StoreLayers layers;

  /** Set once, before any other thread sees the store, if it has files. */
  @Nullable StoreFiles files;

  private final ProtocolSupplier protocols;

  LocalStore(Settings settings, ProtocolProvider provider, StoreLimits limits) {
    this.protocols = new ProtocolSupplier(provider, settings);
    this.layers = new StoreLayers(settings, protocols, limits);
  }

  @Override
  public Keyspace root() {
    return layers.keyspaces.root;
  }

  @Override
  public @Nullable Keyspace keyspace(int id) {
    return layers.keyspaces.get(id);
  }

  @Override
  public Client newClient() {
    ClientState state = new ClientState();
    return protocols.serve(new StoreClient(this, layers, state), new ProtocolWaiter(layers, state));
  }

  @Override
  public Statistics statistics() {
    return layers.monitor().statistics();
  }

  @Override
  public List<Activity> activity() {
    return layers.monitor().activity();
  }

  @Override
  public List<HotSpot> hotSpots() {
    return layers.sequencer.hotSpots.worstFirst();
  }

  @Override
  public void close() {
    if (!layers.sequencer.close()) {
      return;
    }
    try {
      layers.durability().close();
    } finally {
      layers.keyspaces.close();
    }
  }

  /** Whether there is no protocol left under which anyone could write. */
  boolean hasLostItsProtocol() {
    return protocols.isExhausted();
  }
}
