package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;

/** The names that PostgreSQL gives to result columns that have no alias. */
public final class ColumnLabels {
  private ColumnLabels() {}

  static String of(Expr expr) {
    String own = strong(expr);
    if (own != null) {
      return own;
    }
    return expr instanceof Expr.Cast cast
        ? cast.type().name().name()
        : expr instanceof Expr.Case ? "case" : "?column?";
  }

  /** Returns the word for a part of an index in the index's name, unlike those before it. */
  public static String ofIndexPart(Expr expr, List<String> before) {
    String label = of(expr).equals("?column?") ? "expr" : of(expr);
    String word = label;
    for (int attempt = 1; before.contains(word); attempt++) {
      word = label + attempt;
    }
    return word;
  }

  private static @Nullable String strong(@Nullable Expr expr) {
    if (expr instanceof Expr.Column column) {
      return column.parts().get(column.parts().size() - 1);
    } else if (expr instanceof Expr.Call call) {
      return call.function().name();
    } else if (expr instanceof Expr.Cast cast) {
      return strong(cast.operand());
    } else if (expr instanceof Expr.Case choice) {
      return strong(choice.otherwise());
    } else if (expr instanceof Expr.Collate collate) {
      return strong(collate.operand());
    } else if (expr instanceof Expr.Subscript subscript) {
      return strong(subscript.array());
    } else if (expr instanceof Expr.Slice slice) {
      return strong(slice.array());
    } else if (expr instanceof Expr.Subquery subquery
        && subquery.query().body() instanceof Query.Select select
        && !select.items().isEmpty()) {
      SelectItem item = select.items().get(0);
      return item.alias() != null ? item.alias() : of(item.value());
    }
    return expr instanceof Expr.Exists
        ? "exists"
        : expr instanceof Expr.Array || expr instanceof Expr.ArrayQuery
            ? "array"
            : expr instanceof Expr.Row ? "row" : null;
  }
}
