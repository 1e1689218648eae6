/**
 * Internal. Prints bound trees as SQL, laid out as PostgreSQL lays them out. Names are those that
 * the objects have now, and the text binds to the same tree on the search path that it is for.
 */
@NullMarked
package org.weftdb.sql.deparse;

import org.jspecify.annotations.NullMarked;
