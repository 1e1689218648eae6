/**
 * Internal. Resolves the names and types in a syntax tree, and has each query in it planned.
 *
 * <p>Slots are numbered in the order in which they are bound. So whatever a subquery reads from a
 * slot that is older than the subquery itself, it reads from an outer query.
 */
@NullMarked
package org.weftdb.sql.bind;

import org.jspecify.annotations.NullMarked;
