package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.plan.TableInput;

/**
 * Something in {@code FROM} that a column's name can be qualified by.
 *
 * @param schema that of a relation which has no alias
 */
record Range(String name, @Nullable String schema, List<Field> fields, List<TableInput> tables) {}
