package org.weftdb.bench.tpcc;

/**
 * The size of the database.
 *
 * @param customers those of one district, each of whom starts with one order
 */
public record Scale(int warehouses, int items, int customers) {
  static final int DISTRICTS = 10;

  /** Returns the sizes of clause 4.3.3. */
  public static Scale standard(int warehouses) {
    return new Scale(warehouses, 100_000, 3_000);
  }

  /** Returns how many of a district's orders have been delivered at the start. */
  int delivered() {
    return customers * 7 / 10;
  }

  /** Returns how many last names there are. */
  int names() {
    return Math.min(1_000, customers);
  }
}
