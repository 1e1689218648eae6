/** Internal. Takes statements, and the expressions of tables, through every stage up to a plan. */
@NullMarked
package org.weftdb.sql.compile;

import org.jspecify.annotations.NullMarked;
