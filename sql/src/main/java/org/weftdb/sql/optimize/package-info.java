/**
 * Internal. Rewrites a logical tree into one that gives the same answers sooner, by the rules in
 * {@link org.weftdb.sql.optimize.rule}. Choices that need a cost are the planner's.
 */
@NullMarked
package org.weftdb.sql.optimize;

import org.jspecify.annotations.NullMarked;
