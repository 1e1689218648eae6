/** Internal. Locks, and waiting for them. */
@NullMarked
package org.weftdb.cc.lock;

import org.jspecify.annotations.NullMarked;
