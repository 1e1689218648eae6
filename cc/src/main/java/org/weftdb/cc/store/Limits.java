package org.weftdb.cc.store;

/**
 * How much of the heap a store uses.
 *
 * @param cacheBytes the budget of the cells that no transaction holds
 * @param transactionBytes the most that one transaction may hold
 * @param pointReads how many keys a transaction reads before whole keyspaces count as read instead
 * @param ranges how many ranges a transaction reads in one keyspace before they are merged
 */
record Limits(long cacheBytes, long transactionBytes, int pointReads, int ranges) {
  private static final long MOST_CACHE_BYTES = 512L << 20;

  static Limits forThisJvm() {
    long heapBytes = Runtime.getRuntime().maxMemory();
    return new Limits(Math.min(heapBytes / 8, MOST_CACHE_BYTES), heapBytes / 3, 65_536, 512);
  }
}
