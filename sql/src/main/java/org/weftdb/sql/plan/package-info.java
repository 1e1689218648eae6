/**
 * Internal. Turns a logical tree into operators: it chooses indexes, the order and method of joins,
 * which sorts an index makes needless, which columns are read, and when rows are locked.
 *
 * <p>An index is preferred even on a small table, because what a statement reads is also what it
 * can conflict on.
 */
@NullMarked
package org.weftdb.sql.plan;

import org.jspecify.annotations.NullMarked;
