package org.weftdb.bench.tpcc;

import java.util.Locale;
import org.weftdb.bench.contender.Dialect;

/** How a transaction reaches the database. */
public enum Mode {
  /** A statement at a time. */
  INTERACTIVE,
  /** As a lambda for Weft's worker pool. */
  SUBMIT,
  /** As one {@code CALL} that commits by itself. */
  PROCEDURES;

  /** Returns this mode if a database has it, and otherwise the one that all have. */
  Mode on(Dialect dialect) {
    return dialect == Dialect.WEFT || (this == PROCEDURES && dialect == Dialect.POSTGRESQL)
        ? this
        : INTERACTIVE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
