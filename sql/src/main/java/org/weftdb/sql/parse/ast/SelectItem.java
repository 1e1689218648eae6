package org.weftdb.sql.parse.ast;

import org.jspecify.annotations.Nullable;

/** An item after {@code SELECT} or {@code RETURNING}. Its value may be an {@link Expr.Star}. */
public record SelectItem(Expr value, @Nullable String alias) {}
