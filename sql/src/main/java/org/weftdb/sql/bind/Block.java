package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.exec.AggregateCall;
import org.weftdb.sql.exec.WindowCall;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Window;

/** What one {@code SELECT} gathers from the expressions in it, and which of them may do what. */
final class Block {
  static final String SELECT = "SELECT";
  static final String HAVING = "HAVING";
  static final String GROUP_BY = "GROUP BY";
  static final String WINDOW = "window functions' arguments and definitions";
  static final String AGGREGATE = "aggregate function calls";

  /** Holds the aggregates' results. It and every later slot belong to this block or one within. */
  final int aggregateSlot;

  final int windowSlot;
  final int setSlot;
  final List<AggregateCall> aggregates = new ArrayList<>();
  final List<WindowCall> windows = new ArrayList<>();
  final List<Expr.Call> windowSources = new ArrayList<>();
  final List<FunctionCall> sets = new ArrayList<>();
  List<Window.Named> namedWindows = List.of();

  /** The clause being bound. */
  String clause;

  Block(Binding binding, String clause) {
    this.aggregateSlot = binding.newSlot();
    this.windowSlot = binding.newSlot();
    this.setSlot = binding.newSlot();
    this.clause = clause;
  }

  boolean allowsAggregates() {
    return clause.equals(SELECT) || clause.equals(HAVING) || clause.equals(WINDOW);
  }
}
