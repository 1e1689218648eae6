/**
 * Internal. {@code protocol=son} and {@code protocol=adaptive}, after Aydonat and Abdelrahman,
 * <i>Serializability of Transactions in Software Transactional Memory</i>, sections 4 to 6.
 *
 * <p>An open transaction has an interval. Following a finished transaction raises its lower bound
 * to that one's number, and preceding one lowers its upper bound. A writer commits at a number
 * strictly inside. One that wrote nothing needs no number of its own, and stands just after its
 * lower bound. Two transactions with the same number do not conflict.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>A committer without an upper bound takes a number above every one issued. A bounded one
 *       stays a little below its bound, not one below, which leaves room on both sides.
 *   <li>A committer goes above the lower bound of each open reader of what it overwrites, or
 *       aborts. So an interval never empties from outside, and with multiple versions a read always
 *       finds one to take.
 *   <li>A transaction settles when every upper bound is above its number. That raises a floor under
 *       all intervals.
 *   <li>A read-only transaction that begins while no writer is bounded takes a snapshot, and later
 *       commits go above it. No writer loses by that, and its reads need no registering.
 *   <li>Under {@code adaptive} every transaction keeps an interval, and those that begin while the
 *       switch is at {@code 2pl} lock as well. So transactions of both kinds can be open together,
 *       and a switch waits for nobody.
 * </ul>
 */
@NullMarked
package org.weftdb.cc.protocol.son;

import org.jspecify.annotations.NullMarked;
