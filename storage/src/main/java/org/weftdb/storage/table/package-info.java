/**
 * Internal. The settled rows, in key order. This layer knows no transaction.
 *
 * <ul>
 *   <li>A {@link org.weftdb.storage.table.OrderedTable} has one row for a key, or none.
 *   <li>A key that is in use is <em>resident</em>: it has one {@link
 *       org.weftdb.storage.table.ResidentKey} on the heap, which the layer above extends with what
 *       it knows of the key. A key can be resident without a row.
 *   <li>A resident key has the key's row, and lookups and cursors give it in place of that row. So
 *       one search finds both the row and all that others are doing with it.
 *   <li>A key is evicted only while it is idle, and under its monitor. An evicted one never changes
 *       again, and whoever finds it so looks the key up afresh.
 *   <li>A cursor meets every key that has a row or is resident throughout its move.
 * </ul>
 *
 * <pre>
 *   TableStore, Table, TableCursor, WriteBatch, ResidentKey        what the layer above sees
 *   -------------------------------------------------------------------------------------------
 *   RowCache      CachedTable: KeyHashIndex - - - - +              a short cut, and only a hint
 *    | sweeps                  OrderedIndex         v
 *    +-----------------------&gt;   key 6 --&gt; ResidentKey, with its row
 *                                key 7 --&gt; RowLocation --&gt; BackingStore: Chronicle Map, or the heap
 *                                key 8 --&gt; ResidentKey, with no row
 * </pre>
 *
 * <p>Say that key 7 is updated. {@code makeResident} decodes its row from the backing store, and
 * puts a resident key in the index in place of the location. The layer above enters its use there,
 * so the key is not idle, and later sets the new row and calls {@code release}. The key stays,
 * since it may soon be used again. When the cache is full the sweeper passes it twice, finds it
 * idle and unused in between, stores the row and puts the new location in the index. Had the row
 * been deleted, {@code release} would have taken the key out at once.
 *
 * <p>Locks are taken in this order: the sweep lock, a resident key, a table's locations, its index.
 */
@NullMarked
package org.weftdb.storage.table;

import org.jspecify.annotations.NullMarked;
