package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/**
 * A column of a result.
 *
 * @param table the table that it comes straight from, if any
 * @param source that table's column
 */
public record ResultColumn(
    String label, Type type, @Nullable QualifiedName table, @Nullable Column source) {}
