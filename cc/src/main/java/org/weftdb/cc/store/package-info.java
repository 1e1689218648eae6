/**
 * Internal. The store: everything about transactions that is the same under every protocol.
 *
 * <p>A keyspace is one ordered index. A key's value there is the shelf of a settled row, or a
 * {@code KeyState}, which holds the row on the heap with its unsettled versions and with each
 * transaction's reads, locks and buffered write. A key that is used while absent has a cell too.
 *
 * <p>A transaction <em>finishes</em> when it commits or rolls back, <em>settles</em> when its
 * protocol says that nobody can precede it, and <em>retires</em> once no snapshot is older: its
 * versions are folded into the rows and its reads are forgotten.
 *
 * <p>A read and a commit cannot miss each other. The reader registers, then looks at the cell. The
 * committer marks the cell, then looks for readers, and holds the latch until its version is in. A
 * reader that finds the mark, or a version beyond its horizon, takes the latch; others never do.
 *
 * <p>A commit is whole or absent whatever is thrown, wherever. {@code Committer} has the point at
 * which it is decided, {@code Coordinator} how the store goes on after a failure, and {@code
 * CommitLog} after one of the disk. The store may end a transaction from outside, which therefore
 * checks that it is alive after each read.
 *
 * <p>Locks are taken in this order: the latch or the cache's sweep lock, a cell, a keyspace's scans
 * or its shelves, its index. No thread holds two cells, or waits for a transaction while it holds
 * any of these.
 */
@NullMarked
package org.weftdb.cc.store;

import org.jspecify.annotations.NullMarked;
