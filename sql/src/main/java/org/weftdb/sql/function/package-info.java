/**
 * Internal. The built-in functions, aggregates and operators.
 *
 * <p>Each family is one {@code switch} over names, so only the functions that a statement uses are
 * ever made or linked.
 */
@NullMarked
package org.weftdb.sql.function;

import org.jspecify.annotations.NullMarked;
