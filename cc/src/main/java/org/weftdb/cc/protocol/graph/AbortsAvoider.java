package org.weftdb.cc.protocol.graph;

import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;

/** Provides {@code graph}. */
public final class AbortsAvoider implements ProtocolProvider {
  @Override
  public String name() {
    return "graph";
  }

  @Override
  public Protocol<?> create(Settings settings) {
    return new PrecedenceGraph(settings, WritePlacement::search);
  }
}
