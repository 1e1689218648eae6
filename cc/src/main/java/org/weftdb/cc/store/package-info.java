/**
 * Internal. The store: everything about transactions that is the same under every protocol. This
 * package puts its layers together, and turns the calls of {@code org.weftdb.cc} into their steps.
 *
 * <ul>
 *   <li>Each layer uses only those below it, and opens with its own invariants.
 *   <li>A transaction's writes are buffered in its {@code Workspace}, and nobody else sees one
 *       before the commit.
 *   <li>A write locks before it reads, so one that has waited goes on from the newest row.
 *   <li>Rolling back to a savepoint undoes writes. What was read stays read, and locks stay held.
 *   <li>A scan registers each step of its range before it reads there.
 * </ul>
 *
 * <pre>
 *   store      clients, transactions, cursors
 *   durable    the log, checkpoints, recovery; known below only as commit.Durability
 *   commit     the latch, the protocol, the commit, the repair
 *   lock       lock modes, queues, deadlocks
 *   mvcc       versions, accesses, ranges; open and finished transactions
 *   storage.table      settled rows in key order
 * </pre>
 *
 * <p>Say that a transaction updates column 1 of key 7. {@code Workspace} has the table make the key
 * resident, and adds an access to it. {@code LockAcquirer} takes the intent on the column, {@code
 * VersionReader} reads that the row exists, and the new value goes in the access, with a record in
 * the undo log. At the commit {@code Committer} turns the access into a version, and the caller
 * then waits for the acknowledgement of {@code Durability}.
 */
@NullMarked
package org.weftdb.cc.store;

import org.jspecify.annotations.NullMarked;
