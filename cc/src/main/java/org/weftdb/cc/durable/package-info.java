/**
 * Internal. Durability: the log of commits, checkpoints, recovery and backups. The commit layer
 * knows this only as {@code Durability}, and the files are those of {@code org.weftdb.storage.log}.
 *
 * <ul>
 *   <li>Commits are logged in the order of their times, each as one record.
 *   <li>No commit returns before it is durable, with every commit that it may have read from.
 *   <li>A commit's writes stay versions until it is durable, so it can still be taken back.
 *   <li>A record holds the columns that its commit left as the newest. So replaying the log in
 *       order gives the newest rows, also where a write went behind another.
 *   <li>A counter that has moved is logged with the next record.
 *   <li>A checkpoint is no transaction, and holds nothing back.
 * </ul>
 *
 * <pre>
 *   Committer --append--&gt; CommitLog -----------&gt; WriteAheadLog ---+
 *                          | when the log is long                 |    on opening
 *                          v                                      +--&gt; StoreRestorer --&gt; TableStore
 *                         Checkpointer --&gt; StoreExporter --&gt; checkpoint
 * </pre>
 *
 * <p>Say that commit 8 is appended while the log is durable through 7. It is visible at once, and a
 * reader of its row notes that it depends on 8. Both then wait for the log to reach 8, which takes
 * one write and one sync for all that have gathered. Only then may 8's versions be folded. After a
 * crash before that sync the log may end at 7, and nobody has been told anything else. {@code
 * CommitLog} goes on from here to a write that fails.
 */
@NullMarked
package org.weftdb.cc.durable;

import org.jspecify.annotations.NullMarked;
