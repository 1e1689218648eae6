/** Internal. The file system, as the little of it that a database needs. */
@NullMarked
package org.weftdb.storage.file;

import org.jspecify.annotations.NullMarked;
