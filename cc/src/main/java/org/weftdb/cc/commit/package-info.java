/**
 * Internal. The serial order: the steps that ask the protocol, all under the store's one latch.
 *
 * <ul>
 *   <li>The protocol is called only under the latch, and never again after it has thrown.
 *   <li>A read and a commit cannot miss each other. The reader registers, then looks at the key.
 *       The committer marks the key, then looks for readers, and holds the latch until its version
 *       is in. A reader that finds the mark, or a version beyond its horizon, takes the latch;
 *       others never do.
 *   <li>A commit is whole or absent whatever is thrown, wherever. The log's record decides it, and
 *       what fails after that is completed by {@code Repair}.
 *   <li>When the latch is free, no step is half done unless the store is marked as unsound.
 *   <li>The time rises with each transaction that finishes, but for snapshots. What may be folded
 *       has settled, and what has settled has finished.
 *   <li>A finished transaction is always in a queue, or in the hands of one thread that retires it.
 *   <li>The store may end a transaction from outside, which therefore checks that it is alive after
 *       each read.
 * </ul>
 *
 * <pre>
 *   Committer           mark, stage, ask the protocol, log | finish, install
 *     VersionReader     which version a read sees
 *     LockAcquirer      joins a queue, and parks
 *       Coordinator     begins, rolls back, aborts
 *         Reclaimer     retires, outside the latch
 *           Repair      takes the latch, and starts afresh after a failure
 *             Sequencer the latch and all that it guards --&gt; Protocol, Durability
 * </pre>
 *
 * <p>Say that T1 has read key 7 when T2 commits a write to it. T2 marks the key, finds T1's access,
 * and tells the protocol, which puts T1 first. T2 is logged, finishes and installs its version, but
 * cannot settle while T1 is open. T1 reads the key again, finds a version beyond its horizon, takes
 * the latch, and is told to pass that over. When T1 ends both settle, and its thread retires them.
 *
 * <p>Locks are taken in this order: the latch, a key, a keyspace's range readers or the locks of
 * its table. No thread holds two keys, or waits for a transaction while it holds any of these.
 */
@NullMarked
package org.weftdb.cc.commit;

import org.jspecify.annotations.NullMarked;
