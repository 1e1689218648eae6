/** Internal. Flyway's support for Weft, which Flyway finds by itself. */
@NullMarked
package org.weftdb.flyway;

import org.jspecify.annotations.NullMarked;
