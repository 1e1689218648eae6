package org.weftdb.sql.error;

/** The bounds that keep one statement from taking the JVM down. {@code docs/sql.md} lists them. */
public final class Limits {
  /** The most characters in a script. */
  public static final int SCRIPT_LENGTH = 256 << 20;

  /** The most columns in a table. */
  public static final int TABLE_COLUMNS = 1600;

  /** The most columns in a result. */
  public static final int RESULT_COLUMNS = 1664;

  /** The most tables in one join. */
  public static final int JOINED_TABLES = 256;

  /** The most tables, subqueries and the like in a statement, once its views are expanded. */
  public static final int ROW_SOURCES = 50_000;

  /** How deep queries and views nest in one another, and JSON values. */
  public static final int NESTING = 200;

  /** The most operators and operands in one expression. */
  public static final int EXPRESSION_NODES = 2_000_000;

  /** The most bytes in a key of an index. */
  public static final int KEY_BYTES = 8191;

  /** The most characters or bytes in a value that a function makes. */
  public static final long VALUE_SIZE = Math.min(1L << 28, Runtime.getRuntime().maxMemory() / 16);

  /** The most bytes that one sort, join, grouping or list of changes holds. */
  public static final long OPERATOR_BYTES = Runtime.getRuntime().maxMemory() / 4;

  private Limits() {}

  /** Returns the size of a value that is about to be made, if it is allowed. */
  public static int checkValueSize(long size) {
    if (size > VALUE_SIZE) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error(
          "a value of size " + size + " is larger than the limit of " + VALUE_SIZE);
    }
    return (int) size;
  }

  /** Refuses a join of too many tables. */
  public static void checkJoinedTables(int count) {
    if (count > JOINED_TABLES) {
      throw SqlState.STATEMENT_TOO_COMPLEX.error(
          "a join can have at most " + JOINED_TABLES + " tables");
    }
  }

  /** Refuses a statement with too many tables and subqueries. */
  public static void checkRowSources(int count) {
    if (count > ROW_SOURCES) {
      throw SqlState.STATEMENT_TOO_COMPLEX.error(
          "a statement can have at most " + ROW_SOURCES + " tables and subqueries");
    }
  }

  /** Makes the error for something that nests too deeply. */
  public static SqlError tooDeep(String what) {
    return SqlState.STATEMENT_TOO_COMPLEX.error(what + " is nested too deeply");
  }

  /** Makes the error for something that needs more memory than it may have. */
  public static SqlError outOfMemory(String what, long limitBytes) {
    return SqlState.OUT_OF_MEMORY
        .error(what + " needs more than its limit of " + (limitBytes >> 20) + " MB of memory")
        .hint("Work on fewer rows at a time, add an index, or raise -Xmx.");
  }
}
