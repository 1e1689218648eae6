package org.weftdb.cc;

import java.util.List;

/**
 * What an open transaction is doing.
 *
 * @param id its {@link Transaction#id}
 * @param readOnly whether it refuses writes
 * @param statement its running or latest statement
 * @param waitsFor the transactions that it waits for, if any
 * @param waitsAt the table, key and columns that it waits for, or ""
 */
public record Activity(
    long id, boolean readOnly, String statement, List<Long> waitsFor, String waitsAt) {}
