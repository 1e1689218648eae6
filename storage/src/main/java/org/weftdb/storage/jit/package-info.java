/** Internal. A hint to the JIT compiler, for every module. */
@NullMarked
package org.weftdb.storage.jit;

import org.jspecify.annotations.NullMarked;
