/** Internal. The operators that plans are made of. */
@NullMarked
package org.weftdb.sql.exec;

import org.jspecify.annotations.NullMarked;
