package org.weftdb.engine.transaction;

import org.jspecify.annotations.Nullable;

/** A query that has rows yet to make, and needs its transaction as it is for that. */
public abstract class OpenQuery {
  /** Makes one. */
  protected OpenQuery() {}

  /** Makes all its rows now. A failure is kept for the query's own reader. */
  protected abstract void hold();

  /** Ends early. A reader that asks for more gets {@code cause}, if there is one. */
  protected abstract void cut(@Nullable RuntimeException cause);
}
