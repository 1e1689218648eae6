package org.weftdb.sql.bind;

import java.util.List;
import org.weftdb.sql.parse.ast.Window;

/** What one query's expressions have been found to hold, and which of them may hold what. */
final class QueryBlock {
  static final String SELECT = "SELECT";
  static final String HAVING = "HAVING";
  static final String GROUP_BY = "GROUP BY";
  static final String WINDOW = "window functions' arguments and definitions";
  static final String AGGREGATE = "aggregate function calls";

  /** The query's range. It and every later one belong to this block or one within. */
  final int range;

  boolean hasAggregates;
  boolean hasWindows;
  int setFunctions;
  List<Window.Named> namedWindows = List.of();

  /** The clause being bound. */
  String clause;

  QueryBlock(Binding binding, String clause) {
    this.range = binding.newRange();
    this.clause = clause;
  }

  boolean allowsAggregates() {
    return clause.equals(SELECT) || clause.equals(HAVING) || clause.equals(WINDOW);
  }
}
