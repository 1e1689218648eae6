/**
 * Internal. Settled rows off the heap, in Chronicle Map.
 *
 * <p>Rows that are stored one after another share a block, which is one entry of a map. That
 * spreads the cost of an entry over many rows, and rows arrive mostly in key order, so a scan finds
 * its next row in the block that it has just fetched.
 *
 * <p>A map cannot grow, so the store adds maps, each twice the size of the last, and fills the
 * first that has room. Chronicle's classes are loaded with the first map, and only {@code
 * MapFactory} names them.
 */
@NullMarked
package org.weftdb.storage.chronicle;

import org.jspecify.annotations.NullMarked;
