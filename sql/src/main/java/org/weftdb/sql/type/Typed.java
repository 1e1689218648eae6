package org.weftdb.sql.type;

import org.jspecify.annotations.Nullable;

/**
 * A parameter whose SQL type does not follow from its Java class, such as an array or a null that
 * was given a type.
 */
public record Typed(Type type, @Nullable Object value) {}
