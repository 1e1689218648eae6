/**
 * Internal. SQL as the engine sees it: a {@link org.weftdb.sql.session.SqlDatabase} for each store,
 * and a {@link org.weftdb.sql.session.SqlSession} for each connection.
 */
@NullMarked
package org.weftdb.sql.session;

import org.jspecify.annotations.NullMarked;
