package org.weftdb.cc.spi;

import org.weftdb.cc.Settings;

/** Makes a protocol for each database that asks for it by name. */
public interface ProtocolProvider {
  /** Returns the value of the option {@code protocol} that selects this one. */
  String name();

  /** Whether {@code versions=single} means anything to the protocol. If not, it is refused. */
  default boolean hasSingleVersionMode() {
    return false;
  }

  /** Returns a new protocol, or throws {@link IllegalArgumentException} for settings it rejects. */
  Protocol<?> create(Settings settings);
}
