package org.weftdb.sql.parse.ast;

/** An item of {@code ORDER BY}. Unless it says otherwise, nulls are first when it descends. */
public record SortKey(Expr value, boolean descending, boolean nullsFirst) {}
