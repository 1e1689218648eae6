package org.weftdb.sql.session;

import java.util.List;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.type.Type;

/**
 * What a statement takes and gives.
 *
 * @param columns the result's columns; none if it gives only a count
 * @param parameters the type that its context gives each parameter, or else {@code text}
 */
public record Description(List<ResultColumn> columns, List<Type> parameters) {}
