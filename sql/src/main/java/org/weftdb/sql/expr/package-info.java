/**
 * Internal. Typed expressions, and the frame that they are evaluated in.
 *
 * <p>Each source of rows in a statement has a numbered <i>slot</i> in the {@link
 * org.weftdb.sql.expr.Frame}, which holds its current row. A column is a slot and a position, so
 * joins copy nothing, an expression means the same under any join order, and a correlated subquery
 * simply reads its outer query's slots. A row is never changed once it is in a slot.
 */
@NullMarked
package org.weftdb.sql.expr;

import org.jspecify.annotations.NullMarked;
