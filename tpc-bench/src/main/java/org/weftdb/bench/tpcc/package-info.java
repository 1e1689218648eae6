/**
 * Internal. A workload in the style of TPC-C (revision 5.11), through JDBC. Comments cite its
 * clauses.
 *
 * <p>A {@code Deck} deals a terminal its {@code Request}s; a {@code Client} makes one attempt at a
 * request; a {@code Terminal} retries and counts; a {@link org.weftdb.bench.tpcc.Trial} loads, runs
 * and checks one database.
 */
@NullMarked
package org.weftdb.bench.tpcc;

import org.jspecify.annotations.NullMarked;
