package org.weftdb.sql.error;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What PostgreSQL 15 has, so that an error can tell a feature that Weft lacks from a mistake. The
 * list is recorded from its catalog by the module {@code conformance}, and is read only to make an
 * error.
 */
public final class PostgresNames {
  private PostgresNames() {}

  /** Whether there is a {@code setting}, {@code type} or {@code function} of some name. */
  public static boolean has(String kind, String name) {
    return details(kind, name) != null;
  }

  /**
   * Returns the columns of a {@code view}, or the overloads of a {@code function} that take only
   * types that Weft has; null if PostgreSQL has no such thing.
   */
  public static @Nullable List<String> details(String kind, String name) {
    String details = Recorded.TABLE.get(kind + " " + name);
    return details == null
        ? null
        : details.equals("-") ? List.of() : List.of(details.split(",", -1));
  }

  private static final class Recorded {
    static final Map<String, String> TABLE =
        Resources.table(PostgresNames.class, "postgres-names.tsv");
  }
}
