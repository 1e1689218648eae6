package org.weftdb.cc;

/**
 * What a store has done since it was opened.
 *
 * @param commits transactions committed
 * @param rollbacks transactions that their client rolled back
 * @param aborts transactions ended by a {@link Conflict}
 * @param retries transactions begun by {@link Client#retry}
 * @param waits times that a transaction waited for another
 * @param waitNanos how long those waits took together
 * @param liveVersions versions that have not settled
 * @param liveTransactions finished transactions that the protocol still remembers
 */
public record Statistics(
    long commits,
    long rollbacks,
    long aborts,
    long retries,
    long waits,
    long waitNanos,
    long liveVersions,
    long liveTransactions) {}
