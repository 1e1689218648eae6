/**
 * Internal. A database's life and its connections' state.
 *
 * <p>{@link org.weftdb.engine.Registry} finds or opens the database that a {@link
 * org.weftdb.engine.Url} names, and hands out a {@link org.weftdb.engine.Session} for each
 * connection. A session decides where transactions begin and end; what a statement does within one
 * is SQL's.
 *
 * <p>Methods here throw {@code SqlError}, {@code Conflict} and {@code Stopped}, and {@code
 * IllegalArgumentException} for a URL that is wrong.
 */
@NullMarked
package org.weftdb.engine;

import org.jspecify.annotations.NullMarked;
