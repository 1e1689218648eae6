package org.weftdb.cc.protocol.twophase;

import org.weftdb.cc.kit.ProtocolKit;
import org.weftdb.cc.spi.ProtocolProvider;

class TwoPhaseLockingKitTest extends ProtocolKit {
  @Override
  protected ProtocolProvider provider() {
    return new TwoPhaseLocking();
  }
}
