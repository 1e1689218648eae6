/**
 * Internal. The ordered keys of a keyspace: a B+ tree of packed pages that is read without locks.
 *
 * <p>One writer at a time changes a tree, in three ways that a reader can never see half done: it
 * sets a value, it appends a key and then raises the page's count, or it builds a new page and
 * swaps it in. A page that was swapped out never changes again, so a reader that holds it sees the
 * tree as it was at some moment of its own call.
 *
 * <p>An inner page holds the lower bound of each child. The first bound is never looked at. No page
 * but the root is empty.
 */
@NullMarked
package org.weftdb.storage.index;

import org.jspecify.annotations.NullMarked;
