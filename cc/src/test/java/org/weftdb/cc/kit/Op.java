package org.weftdb.cc.kit;

import java.util.List;
import java.util.Locale;

/**
 * One step of a client.
 *
 * @param kind what it does
 * @param key the key, or the first key of a scan
 * @param columns some of the letters of {@link #COLUMNS}
 * @param value what a write stores in each of its columns, or an add adds
 * @param scan the rest of a scan, or null
 */
public record Op(Kind kind, int key, String columns, long value, Scan scan) {
  /** The names of the table's columns. */
  public static final String COLUMNS = "abc";

  /** What a step does. A transaction begins with its first. */
  public enum Kind {
    BEGIN,
    /** Begins a read-only transaction. */
    READONLY,
    READ,
    SCAN,
    /** Takes the write intent of a whole row. */
    LOCK,
    /** Writes a whole row blindly. */
    PUT,
    INSERT,
    UPDATE,
    ADD,
    DELETE,
    SAVEPOINT,
    /** Rolls back to the latest savepoint, if there is one. */
    UNDO,
    COMMIT,
    ROLLBACK;

    public boolean endsTransaction() {
      return this == COMMIT || this == ROLLBACK;
    }
  }

  /**
   * How a scan goes.
   *
   * @param last the last key of the range
   * @param descending whether it starts from that key
   * @param limit the most rows that it takes
   * @param locking whether it locks each row before it reads it
   */
  public record Scan(int last, boolean descending, int limit, boolean locking) {}

  /**
   * Reads a step such as {@code read 1 ab}, {@code add 2 c} or {@code scan 1 9 a desc first
   * locking}. Without columns it means all of them.
   */
  public static Op parse(String text, long value) {
    List<String> words = List.of(text.strip().split(" +", -1));
    Kind kind = Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    int key = words.size() > 1 ? Integer.parseInt(words.get(1)) : 0;
    String columns =
        words.stream().filter(word -> word.matches("[abc]+")).findAny().orElse(COLUMNS);
    Scan scan =
        kind != Kind.SCAN
            ? null
            : new Scan(
                Integer.parseInt(words.get(2)),
                words.contains("desc"),
                words.contains("first") ? 1 : Integer.MAX_VALUE,
                words.contains("locking"));
    return new Op(kind, key, columns, value, scan);
  }

  /** Returns the positions of the step's columns. */
  public int[] positions() {
    return columns.chars().map(COLUMNS::indexOf).toArray();
  }

  @Override
  public String toString() {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return switch (kind) {
      case READ -> name + " " + key + " " + columns;
      case SCAN -> name + " " + key + " " + columns + " " + scan;
      case LOCK, DELETE -> name + " " + key;
      case PUT, INSERT -> name + " " + key + " =" + value;
      case UPDATE, ADD -> name + " " + key + " " + columns + " =" + value;
      default -> name;
    };
  }
}
