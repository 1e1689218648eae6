/**
 * Internal. SQL as the engine sees it: a {@link org.weftdb.sql.SqlDatabase} for each store, and a
 * {@link org.weftdb.sql.SqlSession} for each connection.
 */
@NullMarked
package org.weftdb.sql;

import org.jspecify.annotations.NullMarked;
