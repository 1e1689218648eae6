package org.weftdb.bench.contender;

import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What differs between the systems, each set up to be serializable and as quick as it can be. */
public enum Dialect {
  WEFT,
  H2,
  HSQLDB,
  SQLITE,
  DERBY,
  POSTGRESQL,
  /** Any other driver that is on the class path. */
  STANDARD;

  private static final int SQLITE_BUSY = 5;
  private static final int H2_CONCURRENT_UPDATE = 90131;

  /** Returns the dialect of a URL. */
  public static Dialect of(String url) {
    for (Dialect dialect : values()) {
      if (url.startsWith("jdbc:" + dialect.name().toLowerCase(Locale.ROOT) + ":")) {
        return dialect;
      }
    }
    return STANDARD;
  }

  /** Fills in <code>{first}</code> and <code>{lock}</code>: one row only, and for update. */
  public String expand(String sql) {
    // Derby cannot lock the rows of an ordered query, and H2 would lock all before it took one.
    boolean ordered = sql.contains("ORDER BY");
    boolean locks = this != SQLITE && !(ordered && (this == DERBY || this == H2));
    return sql.replace("{first}", this == SQLITE ? "LIMIT 1" : "FETCH FIRST 1 ROWS ONLY")
        .replace("{lock}", locks ? "FOR UPDATE" : "");
  }

  /**
   * Whether transactions begin and end by SQL. SQLite's driver begins the next one as it commits,
   * before it is known whether that must take the write lock.
   */
  public boolean beginsBySql() {
    return this == SQLITE;
  }

  /** Whether the database runs on the caller's thread, in Java. */
  public boolean isPureJava() {
    return this == WEFT || this == H2 || this == HSQLDB || this == DERBY;
  }

  /** Whether an error means that the transaction lost to another and can be tried again. */
  public boolean isConflict(SQLException error) {
    String state = String.valueOf(error.getSQLState());
    return switch (this) {
      case SQLITE -> (error.getErrorCode() & 0xFF) == SQLITE_BUSY;
      case H2 ->
          state.equals("40001")
              || state.equals("HYT00")
              || error.getErrorCode() == H2_CONCURRENT_UPDATE;
      default -> state.startsWith("40") || state.equals("55P03");
    };
  }

  /** Returns the statement that gathers a table's statistics, or null if none is needed. */
  public @Nullable String analyze(String table) {
    return switch (this) {
      case WEFT, SQLITE, POSTGRESQL -> "ANALYZE " + table;
      case H2 -> "ANALYZE TABLE " + table;
      case DERBY ->
          "CALL SYSCS_UTIL.SYSCS_UPDATE_STATISTICS('APP', '"
              + table.toUpperCase(Locale.ROOT)
              + "', NULL)";
      case HSQLDB, STANDARD -> null;
    };
  }
}
