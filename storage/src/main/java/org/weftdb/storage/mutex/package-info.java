/** Internal. The lock that a commit's path uses. */
@NullMarked
package org.weftdb.storage.mutex;

import org.jspecify.annotations.NullMarked;
