/**
 * Internal. The optimizer's rules, one to a class. The build lists every class here in {@code
 * Rules}, so a new one needs no entry anywhere, and none may count on the order in which they are
 * tried.
 */
@NullMarked
package org.weftdb.sql.optimize.rule;

import org.jspecify.annotations.NullMarked;
