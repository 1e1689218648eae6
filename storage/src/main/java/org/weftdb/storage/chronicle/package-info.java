/**
 * Internal. Settled rows off the heap, in Chronicle Map.
 *
 * <p>A map cannot grow, so the store adds maps, each twice the size of the last, and fills the
 * first that has room. Whoever stores a row remembers its map. Chronicle's classes are loaded with
 * the first map, and only {@code MapShelf} names them.
 */
@NullMarked
package org.weftdb.storage.chronicle;

import org.jspecify.annotations.NullMarked;
