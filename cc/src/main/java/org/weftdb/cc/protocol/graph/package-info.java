/**
 * Internal. {@code protocol=graph}: AbortsAvoider, after Keidar and Perelman, <i>On Avoiding Spare
 * Aborts in Transactional Memory</i>, section 6. The precedence graph stays acyclic, and a
 * transaction aborts only when every place for its writes would close a cycle.
 *
 * <p>A node is <em>mutable</em> while it can gain incoming edges: while it is live, and after it
 * has written blindly until it is stabilized. When it stabilizes, its predecessors are joined to
 * its successors and it keeps no outgoing edge. So every edge starts at a mutable node, and a
 * search visits only those, however many finished transactions a long reader holds in the graph. A
 * stable node without predecessors settles.
 *
 * <p>The order in time is kept as two numbers on each node, in place of a chain of time nodes: a
 * node follows all that finished by {@code followsTime}, and precedes all that follow {@code
 * precedesTime}. Path shortening hands both on.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>Versions keep no lists of readers. A reader of a key has read a given version, or a newer
 *       one, exactly if it has seen the writer of one of those.
 *   <li>Writes that follow a read go through the same search as blind ones, first. They have one
 *       possible place, and each round checks it again.
 *   <li>Unless {@code order=realtime}, a transaction still follows all that finished before the
 *       oldest live writer began, or very long ago. Without that floor nothing would stabilize.
 *   <li>Beyond a fixed number of unstabilized nodes, the oldest is declared stable. No blind write
 *       then goes behind it unless its writer precedes it already.
 * </ul>
 */
@NullMarked
package org.weftdb.cc.protocol.graph;

import org.jspecify.annotations.NullMarked;
