package org.weftdb.cc;

/**
 * A key at which one statement has met other transactions.
 *
 * @param keyspace the {@link Keyspace.Label#name}
 * @param key the key in words
 * @param columns the columns in words
 * @param statement the statement that lost or waited
 * @param aborts how often its transaction was aborted here
 * @param waits how often it waited here
 */
public record HotSpot(
    String keyspace, String key, String columns, String statement, long aborts, long waits) {}
