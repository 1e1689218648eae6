package org.weftdb.sql.system;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.expr.Environment;

/** A relation whose rows are made each time that it is read. */
public record SystemView(
    QualifiedName name,
    List<Column> columns,
    Function<Environment, List<@Nullable Object[]>> rows) {}
