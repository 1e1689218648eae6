package org.weftdb.cc.protocol.graph;

import org.weftdb.cc.kit.ProtocolKit;
import org.weftdb.cc.spi.ProtocolProvider;

class AbortsAvoiderKitTest extends ProtocolKit {
  @Override
  protected ProtocolProvider provider() {
    return new AbortsAvoider();
  }
}
