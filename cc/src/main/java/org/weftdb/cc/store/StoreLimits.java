package org.weftdb.cc.store;

/**
 * How much of the heap and the disk a store uses.
 *
 * @param cacheBytes the budget of the resident keys that no transaction holds
 * @param transactionBytes the most that one transaction may hold
 * @param pointReads how many keys a transaction reads before whole keyspaces count as read instead
 * @param ranges how many ranges a transaction reads in one keyspace before they are merged
 * @param logBytes the length of log below which no checkpoint is written
 * @param frameBytes how much of a checkpoint is written at a time
 * @param backlogBytes how much finished transactions may take before their reads are let go
 * @param heldBytes how much of the past the open transactions may keep before the oldest is ended
 */
record StoreLimits(
    long cacheBytes,
    long transactionBytes,
    int pointReads,
    int ranges,
    long logBytes,
    int frameBytes,
    long backlogBytes,
    long heldBytes) {
  private static final long GIGABYTE = 1L << 30;

  /** A commit is one frame of the log, which is one array. */
  private static final long MOST_TRANSACTION_BYTES = 2 * GIGABYTE;

  static StoreLimits forThisJvm() {
    long heapBytes = Runtime.getRuntime().maxMemory();
    return new StoreLimits(
        // An eighth of a small heap, where keys and statements need the rest; else a quarter.
        Math.min(heapBytes / 4, Math.max(heapBytes / 8, (heapBytes - GIGABYTE) / 3)),
        Math.min(heapBytes / 3, MOST_TRANSACTION_BYTES),
        65_536,
        512,
        16L << 20,
        256 << 10,
        Math.min(heapBytes / 16, 64L << 20),
        heapBytes / 4);
  }
}
