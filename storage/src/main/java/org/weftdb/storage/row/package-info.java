/**
 * Internal. Rows as bytes, and their size on the heap.
 *
 * <p>A row is its length and then its values, each a tag byte and a body. The same bytes go to
 * Chronicle Map and to the files, so a tag never changes its meaning. Integers and lengths are
 * variable-length numbers: seven bits a byte, low bits first, and signed ones zigzag-encoded.
 */
@NullMarked
package org.weftdb.storage.row;

import org.jspecify.annotations.NullMarked;
