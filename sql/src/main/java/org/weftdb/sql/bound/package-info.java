/**
 * Internal. Bound trees: SQL whose names and types are resolved, still in the shape in which it was
 * written. The binder makes them, the catalog stores them, and the deparser prints them.
 *
 * <ul>
 *   <li>A tree names a relation, a column or an enum by its id, so no rename changes it.
 *   <li>Each query and each item of {@code FROM} has a <i>range</i>, a number that is its own
 *       within the tree. Ranges are given in the order of binding, so those of an outer query are
 *       lower.
 *   <li>Every conversion is a node, and nothing has been folded or otherwise improved.
 *   <li>In an expression that belongs to a table, the table is range 0.
 * </ul>
 */
@NullMarked
package org.weftdb.sql.bound;

import org.jspecify.annotations.NullMarked;
