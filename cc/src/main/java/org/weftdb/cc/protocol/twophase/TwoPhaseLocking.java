package org.weftdb.cc.protocol.twophase;

import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.CommitOrder;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;

/** Provides {@code 2pl}. */
public final class TwoPhaseLocking implements ProtocolProvider {
  @Override
  public String name() {
    return "2pl";
  }

  @Override
  public Protocol<?> create(Settings settings) {
    return new CommitOrder(Participant.Mode.LOCKING);
  }
}
