package org.weftdb.cc;

import org.jspecify.annotations.Nullable;

/** A change to one number that can wait until commit. It is quick and touches nothing else. */
@FunctionalInterface
public interface Addition {
  /** Returns the new value, or throws if it does not fit the column. */
  @Nullable Object applyTo(@Nullable Object value);
}
