package org.weftdb.sql.function;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.SqlFunction;

/**
 * The code of a built-in function. It returns the value; for a set, an {@code Iterator} over the
 * values; and for an aggregate, a new {@link Accumulator}. The window operator knows its own by
 * name.
 */
@FunctionalInterface
interface FunctionBody extends SqlFunction.Body {
  @Nullable Object apply(Arguments arguments);
}
