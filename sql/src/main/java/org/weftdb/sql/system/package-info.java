/** Internal. The views of the catalog in {@code information_schema} and {@code pg_catalog}. */
@NullMarked
package org.weftdb.sql.system;

import org.jspecify.annotations.NullMarked;
