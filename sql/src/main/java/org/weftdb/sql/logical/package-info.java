/**
 * Internal. The logical tree: what a statement computes, as relational operators, with no word on
 * indexes, the order of joins or their method.
 *
 * <p>Expressions read columns by {@linkplain org.weftdb.sql.expr slot}. A node fills at most one
 * slot of its own, and passes on those of its inputs; only {@code Derived}, {@code SetOperation}
 * and {@code Recursion} hide them. Whatever reads a slot comes after what fills it, in the order in
 * which {@link org.weftdb.sql.logical.Logical#map} goes.
 */
@NullMarked
package org.weftdb.sql.logical;

import org.jspecify.annotations.NullMarked;
