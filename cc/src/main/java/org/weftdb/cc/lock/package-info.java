/**
 * Internal. Locks on the columns of a key, the queues for them, and deadlocks. A lock that has been
 * granted is a set of bits in a {@code KeyAccess}; a locking transaction's reads and ranges are its
 * read locks.
 *
 * <ul>
 *   <li>No two open transactions hold locks that exclude each other. A lock is void from the moment
 *       that its transaction finishes or is doomed, so nothing has to be released.
 *   <li>A transaction has at most one request in a queue, and a doomed one has none.
 *   <li>A request passes an earlier one that excludes it only if that one waits for its
 *       transaction.
 *   <li>Each queued request watches one transaction in its way, and is looked at again when that
 *       one moves.
 *   <li>There is no cycle of waits: the request that would close one dooms its youngest member.
 *   <li>Queues change under the store's latch. A lock that nobody waits for is taken under the
 *       key's monitor alone.
 * </ul>
 *
 * <pre>
 *   key 7   holders   T1: intent on a        T2: intent on b
 *                      ^
 *                      | watches       watches
 *           queue     T3: intent on a &lt;-------- T4: share on a
 * </pre>
 *
 * <p>In the picture T2 had its lock at once, since the columns differ. T3 waits for T1, and T4 for
 * T3. When T1 finishes only T3 is looked at: it is given the intent and woken, and T4 goes on
 * watching it. Had T1 first asked for a key that T4 holds, {@code Deadlock} would have found T1,
 * T4, T3 and back, and the youngest of the three would have been doomed.
 *
 * <p>{@code LoadControl} and {@code WaitingLine} hold clients back before they have any lock.
 */
@NullMarked
package org.weftdb.cc.lock;

import org.jspecify.annotations.NullMarked;
