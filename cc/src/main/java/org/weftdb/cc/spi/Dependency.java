package org.weftdb.cc.spi;

/**
 * Why one transaction comes before another: both used the same columns of a key.
 *
 * @param first what the earlier one did
 * @param second what the later one did
 * @param place where they met
 */
public record Dependency(Use first, Use second, Place place) {
  /** Returns the same meeting with the other transaction first. */
  public Dependency reversed() {
    return new Dependency(second, first, place);
  }

  @Override
  public String toString() {
    return first + " " + place + " before " + second + " it";
  }

  /**
   * What one transaction did.
   *
   * @param transaction its {@link Participant#id}
   * @param statement the statement that did it
   * @param wrote whether it wrote, or read
   */
  public record Use(long transaction, String statement, boolean wrote) {
    private static final int LONGEST_STATEMENT = 300;

    /** Returns the words for a transaction at one of its statements. */
    public static String describe(long transaction, String statement) {
      String text =
          statement.length() > LONGEST_STATEMENT
              ? statement.substring(0, LONGEST_STATEMENT) + "..."
              : statement;
      return "transaction " + transaction + (text.isEmpty() ? "" : " [" + text.strip() + "]");
    }

    @Override
    public String toString() {
      return describe(transaction, statement) + (wrote ? " writes" : " reads");
    }
  }
}
