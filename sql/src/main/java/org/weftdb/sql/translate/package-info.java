/**
 * Internal. Turns a bound tree into a logical one: it expands views, gives each source of rows a
 * slot, and stacks a query's clauses in the order in which they apply. It improves nothing.
 */
@NullMarked
package org.weftdb.sql.translate;

import org.jspecify.annotations.NullMarked;
