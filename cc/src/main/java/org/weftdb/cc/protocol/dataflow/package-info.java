/**
 * Internal. {@code protocol=dataflow}, after Dolev, Fatourou and Kosmas, <i>Abort Free SemanticTM
 * by Dependency Aware Scheduling of Transactional Instructions</i>.
 *
 * <p>All of a program's claims are placed on the lists in one step, so every list has the same
 * order of transactions, which is the serial order. An instruction is ready when no earlier
 * transaction has a claim that conflicts with one of its own. The oldest is always ready, so
 * nothing deadlocks and nothing aborts. An interactive transaction is a claim on everything.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>A claim is a key prefix with columns. A keyspace's lists are kept as one, in which only
 *       claims that overlap hold each other back. A key that takes an element of an array argument
 *       is claimed once for each element.
 *   <li>A wildcard holds back later transactions until its instruction can no longer be reached,
 *       and then narrows to the keys that were touched: none, in a branch that was not taken. Its
 *       own instruction need not wait for the whole prefix. It starts, and is taken back and queued
 *       if it comes to a key that an earlier transaction has.
 *   <li>Reads are held to the end as writes are. So conflicting transactions commit in list order,
 *       which lets read-only transactions use snapshots, and spares the store from tracking reads.
 *   <li>Results take effect in program order, which gives a failing program the error that it would
 *       have alone. An idle worker runs later instructions ahead of a slow one if they only read,
 *       and have no data or control dependency on what lies between.
 *   <li>A helper takes a stalled attempt back and makes its own, where the paper lets both run. An
 *       attempt's calls and its result count only while it is the current one, which is compared
 *       and set under its transaction's monitor.
 *   <li>A program that touches what it did not claim, as after a change of schema, is rolled back
 *       and runs again as an interactive transaction.
 * </ul>
 *
 * <p>A run's monitor is taken before that of the lists, and the workers' lock last.
 */
@NullMarked
package org.weftdb.cc.protocol.dataflow;

import org.jspecify.annotations.NullMarked;
