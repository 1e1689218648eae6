package org.weftdb.sql.parse.grammar;

import org.weftdb.calcite.sql.SqlDynamicParam;
import org.weftdb.calcite.sql.SqlNode;
import org.weftdb.calcite.sql.parser.SqlParserPos;

/**
 * A leaf that carries one of Weft's records through a production of Calcite's. It extends the
 * plainest node that can be extended from outside Calcite.
 */
final class Carried extends SqlDynamicParam {
  private final Object value;

  private Carried(Object value) {
    super(0, SqlParserPos.ZERO);
    this.value = value;
  }

  static SqlNode of(Object value) {
    return new Carried(value);
  }

  static <T> T open(SqlNode node, Class<T> type) {
    return type.cast(((Carried) node).value);
  }
}
