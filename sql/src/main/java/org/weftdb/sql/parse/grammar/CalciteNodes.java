package org.weftdb.sql.parse.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.calcite.sql.JoinConditionType;
import org.weftdb.calcite.sql.JoinType;
import org.weftdb.calcite.sql.SqlCall;
import org.weftdb.calcite.sql.SqlIdentifier;
import org.weftdb.calcite.sql.SqlJoin;
import org.weftdb.calcite.sql.SqlKind;
import org.weftdb.calcite.sql.SqlLiteral;
import org.weftdb.calcite.sql.SqlNode;
import org.weftdb.calcite.sql.SqlNodeList;
import org.weftdb.calcite.sql.SqlSelect;
import org.weftdb.calcite.sql.SqlWindow;
import org.weftdb.calcite.sql.SqlWithItem;
import org.weftdb.calcite.sql.fun.SqlCase;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.parse.ast.SortKey;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.parse.ast.With;

/** Turns the nodes that Calcite's productions build into records. */
final class CalciteNodes {
  /** The operand of a {@code SqlWindow} that says ROWS or RANGE, and is null here for GROUPS. */
  private static final int FRAME_UNIT = 4;

  private CalciteNodes() {}

  /** The grammar keeps the keys of {@code DISTINCT ON} where Calcite keeps hints. */
  static Query.Select select(SqlSelect select) {
    List<Window.Named> windows = new ArrayList<>();
    for (SqlNode node : select.getWindowList()) {
      SqlWindow window = (SqlWindow) node;
      windows.add(new Window.Named(String.valueOf(name(window.getDeclName())), window(window)));
    }
    return new Query.Select(
        select.isDistinct(),
        all(select.getHints(), Expr.class),
        all(select.getSelectList(), SelectItem.class),
        all((SqlNodeList) select.getFrom(), From.class),
        optional(select.getWhere()),
        all(select.getGroup(), Expr.class),
        optional(select.getHaving()),
        List.copyOf(windows));
  }

  /** Whether a join that starts this way needs {@code ON} or {@code USING}. */
  static boolean isQualified(SqlLiteral natural, SqlLiteral type) {
    return !natural.booleanValue() && type.getValue() != JoinType.CROSS;
  }

  static From join(SqlNode node) {
    SqlJoin join = (SqlJoin) node;
    boolean using = join.getConditionType() == JoinConditionType.USING;
    return new From.Join(
        switch (join.getJoinType()) {
          case LEFT -> From.JoinKind.LEFT;
          case RIGHT -> From.JoinKind.RIGHT;
          case FULL -> From.JoinKind.FULL;
          default -> From.JoinKind.INNER;
        },
        Carried.open(join.getLeft(), From.class),
        Carried.open(join.getRight(), From.class),
        join.isNatural(),
        using ? names((SqlNodeList) join.getCondition()) : List.of(),
        using ? null : optional(join.getCondition()),
        null);
  }

  static With with(SqlNodeList nodes) {
    List<With.Item> items = new ArrayList<>();
    for (SqlNode node : nodes) {
      SqlWithItem item = (SqlWithItem) node;
      items.add(
          new With.Item(
              item.name.getSimple(), names(item.columnList), Carried.open(item.query, Dml.class)));
    }
    return new With(((SqlWithItem) nodes.get(0)).recursive.booleanValue(), List.copyOf(items));
  }

  static Expr caseExpression(SqlNode node) {
    SqlCase choice = (SqlCase) node;
    List<Expr> tests = all(choice.getWhenOperands(), Expr.class);
    List<Expr> results = all(choice.getThenOperands(), Expr.class);
    List<Expr.When> whens = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      whens.add(new Expr.When(tests.get(i), results.get(i)));
    }
    return new Expr.Case(
        optional(choice.getValueOperand()), List.copyOf(whens), optional(choice.getElseOperand()));
  }

  static Window window(SqlWindow window) {
    SqlNode lower = window.getLowerBound();
    return new Window(
        name(window.getRefName()),
        all(window.getPartitionList(), Expr.class),
        all(window.getOrderList(), SortKey.class),
        lower == null ? null : frame(window, lower),
        true);
  }

  private static Window.Frame frame(SqlWindow window, SqlNode lower) {
    SqlNode upper = window.getUpperBound();
    Window.Bound start = bound(lower);
    Window.Bound end =
        upper == null ? new Window.Bound(Window.Edge.CURRENT_ROW, null) : bound(upper);
    if (start.edge() == Window.Edge.UNBOUNDED_FOLLOWING
        || end.edge() == Window.Edge.UNBOUNDED_PRECEDING
        || start.edge().compareTo(end.edge()) > 0) {
      throw SqlState.WINDOWING_ERROR.error("a window frame cannot end before it starts");
    }
    Window.Unit unit =
        window.getOperandList().get(FRAME_UNIT) == null
            ? Window.Unit.GROUPS
            : window.isRows() ? Window.Unit.ROWS : Window.Unit.RANGE;
    return new Window.Frame(unit, start, end, exclusion(window.getExclude()));
  }

  private static Window.Exclusion exclusion(SqlLiteral exclude) {
    if (SqlWindow.isExcludeCurrentRow(exclude)) {
      return Window.Exclusion.CURRENT_ROW;
    }
    if (SqlWindow.isExcludeGroup(exclude)) {
      return Window.Exclusion.GROUP;
    }
    return SqlWindow.isExcludeTies(exclude) ? Window.Exclusion.TIES : Window.Exclusion.NO_OTHERS;
  }

  private static Window.Bound bound(SqlNode node) {
    if (node instanceof SqlCall call) {
      return new Window.Bound(
          call.getKind() == SqlKind.PRECEDING ? Window.Edge.PRECEDING : Window.Edge.FOLLOWING,
          optional(call.operand(0)));
    }
    if (SqlWindow.isCurrentRow(node)) {
      return new Window.Bound(Window.Edge.CURRENT_ROW, null);
    }
    return new Window.Bound(
        SqlWindow.isUnboundedPreceding(node)
            ? Window.Edge.UNBOUNDED_PRECEDING
            : Window.Edge.UNBOUNDED_FOLLOWING,
        null);
  }

  static <T> List<T> all(@Nullable SqlNodeList nodes, Class<T> type) {
    if (nodes == null) {
      return List.of();
    }
    List<T> values = new ArrayList<>(nodes.size());
    for (SqlNode node : nodes) {
      values.add(Carried.open(node, type));
    }
    return List.copyOf(values);
  }

  private static List<String> names(@Nullable SqlNodeList nodes) {
    return nodes == null ? List.of() : List.copyOf(SqlIdentifier.simpleNames(nodes));
  }

  private static @Nullable String name(@Nullable SqlIdentifier identifier) {
    return identifier == null ? null : identifier.getSimple();
  }

  static @Nullable Expr optional(@Nullable SqlNode node) {
    return node == null ? null : Carried.open(node, Expr.class);
  }
}
