/**
 * Internal. The facade: all that a client of a database sees, be it a driver or a server.
 *
 * <p>{@link org.weftdb.engine.Databases} finds or opens the database that a {@link
 * org.weftdb.engine.Url} names, and hands out a {@link org.weftdb.engine.Session} for each
 * connection. A session takes a script's text once and gives a {@link
 * org.weftdb.engine.PreparedSql} for each statement. Running one gives a {@link
 * org.weftdb.engine.StatementResult} and perhaps notices, or throws {@link
 * org.weftdb.engine.DatabaseException}, as every failure here does.
 *
 * <p>Beside this package a client may name values and their types ({@code sql.type}), states and
 * notices ({@code sql.error}), and the catalog's descriptions ({@code sql.catalog}, {@code
 * sql.deparse}). The packages below this one are the engine's own, and know nothing of it.
 */
@NullMarked
package org.weftdb.engine;

import org.jspecify.annotations.NullMarked;
