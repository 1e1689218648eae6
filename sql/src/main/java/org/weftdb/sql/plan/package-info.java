/**
 * Internal. Chooses the indexes and the order of joins for a bound {@code FROM} clause.
 *
 * <p>An index is preferred even on a small table, because what a statement reads is also what it
 * can conflict on.
 */
@NullMarked
package org.weftdb.sql.plan;

import org.jspecify.annotations.NullMarked;
