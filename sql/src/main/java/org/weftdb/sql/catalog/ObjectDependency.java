package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/**
 * That one object needs another.
 *
 * @param automatic whether it goes when the other is dropped, without {@code CASCADE}
 */
public record ObjectDependency(
    ObjectAddress dependent, ObjectAddress referenced, boolean automatic) {
  // Written out because a record's generated methods cost a cold JVM tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectDependency that
        && dependent.equals(that.dependent)
        && referenced.equals(that.referenced)
        && automatic == that.automatic;
  }

  @Override
  public int hashCode() {
    return 31 * dependent.hashCode() + referenced.hashCode();
  }
}
