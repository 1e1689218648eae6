/** Internal. Weft's own threads, and the locks that a commit's path uses. */
@NullMarked
package org.weftdb.storage.thread;

import org.jspecify.annotations.NullMarked;
