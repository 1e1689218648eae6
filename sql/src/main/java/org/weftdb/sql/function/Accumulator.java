package org.weftdb.sql.function;

import org.jspecify.annotations.Nullable;

/** The state of one aggregate over one group. */
public interface Accumulator {
  /** Takes a row's argument or, unless there is exactly one, an array of them. */
  void add(@Nullable Object value);

  /** Returns the result so far. More rows may follow. */
  @Nullable Object result();
}
