/** Internal. The errors of SQL, with PostgreSQL's SQLStates. */
@NullMarked
package org.weftdb.sql.error;

import org.jspecify.annotations.NullMarked;
