package org.weftdb.cc.protocol.dataflow;

import org.weftdb.cc.kit.ProtocolKit;
import org.weftdb.cc.spi.ProtocolProvider;

class DataflowKitTest extends ProtocolKit {
  @Override
  protected ProtocolProvider provider() {
    return new Dataflow();
  }
}
