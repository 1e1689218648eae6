package org.weftdb.sql.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;

/**
 * An inner or left join that opens its inner side, which holds the condition, for each outer row.
 */
public final class NestedLoop extends Operator {
  private final Operator outer;
  private final Operator inner;
  private final int @Nullable [] nullable;

  /** Makes a left join if the inner side's slots are given, and otherwise an inner one. */
  public NestedLoop(Operator outer, Operator inner, int @Nullable [] nullable) {
    super(outer, inner);
    this.outer = outer;
    this.inner = inner;
    this.nullable = nullable;
  }

  @Override
  protected Rows start(Frame frame) {
    Rows outerRows = outer.open(frame);
    return new Rows() {
      private @Nullable Rows matches;

      @Override
      public boolean next() {
        if (matches != null && matches.next()) {
          return true;
        }
        while (outerRows.next()) {
          frame.tick();
          matches = inner.open(frame);
          if (matches.next()) {
            return true;
          }
          matches = null;
          if (nullable != null) {
            frame.clear(nullable);
            return true;
          }
        }
        return false;
      }
    };
  }

  @Override
  public List<String> describe() {
    Operator source = inner instanceof Filter ? inner.inputs().get(0) : inner;
    boolean hashed = source instanceof HashLookup lookup && lookup.hasKeys();
    return List.of(
        hashed
            ? (nullable == null ? "Hash Join" : "Hash Left Join")
            : nullable == null ? "Nested Loop" : "Nested Loop Left Join");
  }
}
