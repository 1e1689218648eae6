package org.weftdb.sql.bound;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Window;

/**
 * A window, with all that it takes from a named one.
 *
 * @param name its name in the {@code WINDOW} clause, if it is used as it stands there
 * @param frame null for the rows up to the current one's last peer
 */
public record BoundWindow(
    @Nullable String name,
    List<BoundExpr> partition,
    List<BoundKey> order,
    @Nullable Extent frame) {
  /** A frame clause. */
  public record Extent(Window.Unit unit, Edge start, Edge end, Window.Exclusion exclusion) {}

  /**
   * One end of a frame.
   *
   * @param reach for a {@code RANGE}, the sort key that lies the offset from the current row's
   */
  public record Edge(Window.Edge kind, @Nullable BoundExpr offset, @Nullable BoundExpr reach) {}

  /** Returns the expressions that were written in it. */
  public List<BoundExpr> expressions() {
    List<BoundExpr> all = new ArrayList<>(partition);
    all.addAll(BoundKey.values(order));
    for (Edge edge : frame == null ? List.<Edge>of() : List.of(frame.start, frame.end)) {
      if (edge.offset != null) {
        all.add(edge.offset);
      }
    }
    return all;
  }
}
