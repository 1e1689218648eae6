/**
 * Internal. Versions, and the record of who has read and written what. This layer waits for nobody,
 * and decides no order.
 *
 * <ul>
 *   <li>A key's newest row is its settled row with its versions applied, oldest first.
 *   <li>A key's plain row is its newest, unless it has a version or a commit is under way. Only
 *       then does a scan take its monitor.
 *   <li>A transaction has one {@code KeyAccess} for each key that it uses, and is in that key's
 *       list until it retires. A key with a version, an access or a queue stays resident.
 *   <li>A transaction <em>finishes</em> when it commits or rolls back, <em>settles</em> when its
 *       protocol says that nobody can precede it, and <em>retires</em> once it is durable and no
 *       snapshot is older: its versions are folded into the settled rows and its reads are
 *       forgotten.
 *   <li>So while no transaction is open or waits to retire, every key is idle.
 *   <li>Settled rows are reached only through {@code org.weftdb.storage.table}.
 * </ul>
 *
 * <pre>
 *   TransactionState --&gt; KeyAccess &lt;--&gt; KeyState: settled row &lt;- RowVersion &lt;- RowVersion
 *          |             read, locks,     |                        oldest        newest
 *          |             buffered write   v
 *          +-----------&gt; RangeReads &lt;--&gt; StoredKeyspace --&gt; Table
 *
 *   ActiveTransactions --finish--&gt; FinishedTransactions --settle--&gt; Retirement
 * </pre>
 *
 * <p>Say that key 7 has the row (10, a), and a snapshot begins at time 4. A writer sets the first
 * column to 9, which its access buffers. It commits at time 5: its {@code WriteSet} installs a
 * version of that column alone, and the newest row is (9, a). The snapshot applies no version later
 * than 4, and still reads (10, a). When it ends the writer retires, (9, a) becomes the settled row,
 * and the key is idle again.
 *
 * <p>The layers above keep three things in these objects, to spare a look-up: a key's lock queue,
 * and a transaction's lock owner and log epoch. Here they are {@code Object}s.
 */
@NullMarked
package org.weftdb.cc.mvcc;

import org.jspecify.annotations.NullMarked;
