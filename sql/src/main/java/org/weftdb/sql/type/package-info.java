/**
 * Internal. SQL's types: their values, order, text forms, keys and casts.
 *
 * <p>A value is null or one of the plain Java objects that a row in {@code cc} can hold, so rows
 * pass between storage and expressions as they are. {@link org.weftdb.sql.type.Kind} lists them.
 */
@NullMarked
package org.weftdb.sql.type;

import org.jspecify.annotations.NullMarked;
