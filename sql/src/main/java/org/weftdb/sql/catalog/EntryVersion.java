package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** One state of a catalog entry, and what has been compiled from it. Shared between threads. */
public final class EntryVersion {
  static final EntryVersion ABSENT = new EntryVersion(0, null);

  private final long stamp;
  private final @Nullable Entry entry;
  private volatile @Nullable Object compiled;

  EntryVersion(long stamp, @Nullable Entry entry) {
    this.stamp = stamp;
    this.entry = entry;
  }

  /** Returns a number that no other state of the entry has. */
  public long stamp() {
    return stamp;
  }

  /** Returns the entry, or null if the name is free. */
  public @Nullable Entry entry() {
    return entry;
  }

  /** Returns what {@link #setCompiled} was last given. */
  public @Nullable Object compiled() {
    return compiled;
  }

  /** Keeps something immutable that follows from the entry alone. */
  public void setCompiled(Object compiled) {
    this.compiled = compiled;
  }
}
