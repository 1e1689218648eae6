package org.weftdb.cc.protocol.son;

import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;

/** Provides {@code son}. */
public final class Son implements ProtocolProvider {
  @Override
  public String name() {
    return "son";
  }

  @Override
  public boolean hasSingleVersionMode() {
    return true;
  }

  @Override
  public Protocol<?> create(Settings settings) {
    return new OrderNumbers(settings);
  }
}
