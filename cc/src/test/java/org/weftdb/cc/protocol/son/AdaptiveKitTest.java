package org.weftdb.cc.protocol.son;

import org.weftdb.cc.kit.ProtocolKit;
import org.weftdb.cc.spi.ProtocolProvider;

class AdaptiveKitTest extends ProtocolKit {
  @Override
  protected ProtocolProvider provider() {
    return new Adaptive();
  }
}
