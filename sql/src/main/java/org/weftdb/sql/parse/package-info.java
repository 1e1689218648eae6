/**
 * Internal. Turns SQL text into the records of {@code ast}.
 *
 * <p>{@link org.weftdb.sql.parse.Script} splits text into statements and lifts their literals in
 * one quick pass, which is all that a statement costs once its shape has a plan. Only a new shape
 * goes on to the parser in {@code grammar}.
 */
@NullMarked
package org.weftdb.sql.parse;

import org.jspecify.annotations.NullMarked;
