/**
 * Internal. What the parser hands to the binder: immutable records, compared by structure.
 *
 * <ul>
 *   <li>Names are already folded: unquoted ones are in lower case, quoted ones as written.
 *   <li>An absent list is empty, and an absent anything else is null.
 *   <li>Parentheses leave no trace, and what PostgreSQL treats as another spelling of a call, an
 *       operator or a type arrives in that one form. Each record lists its spellings.
 *   <li>Chains of {@code AND}, {@code OR} and of one set operator are flat lists, and no tree is
 *       deeper than {@code Parser.MAX_DEPTH}, so plain recursion over one is safe.
 * </ul>
 */
@NullMarked
package org.weftdb.sql.parse.ast;

import org.jspecify.annotations.NullMarked;
