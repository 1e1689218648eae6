/** Internal. Where the row cache puts the rows that it evicts. */
@NullMarked
package org.weftdb.storage.backing;

import org.jspecify.annotations.NullMarked;
