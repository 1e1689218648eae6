package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;

/** A left join, and then the rows of the right side that met none. */
public final class FullJoin extends Operator {
  private final Operator left;
  private final int[] leftSlots;
  private final HashLookup right;
  private final Scalar condition;

  public FullJoin(Operator left, int[] leftSlots, HashLookup right, Scalar condition) {
    super(left, right);
    this.left = left;
    this.leftSlots = leftSlots;
    this.right = right;
    this.condition = condition;
  }

  @Override
  protected Rows start(Frame frame) {
    List<HashLookup.Link> all = new ArrayList<>();
    HashLookup.Built built = right.build(frame, all);
    Set<HashLookup.Link> met = new HashSet<>();
    Rows leftRows = left.open(frame);
    return new Rows() {
      private HashLookup.@Nullable Matches matches;
      private int leftover = -1;

      @Override
      public boolean next() {
        if (leftover < 0 && (nextMatch() || nextLeft())) {
          return true;
        }
        while (++leftover < all.size()) {
          frame.tick();
          if (!met.contains(all.get(leftover))) {
            frame.clear(leftSlots);
            frame.restore(right.slots(), all.get(leftover).rows);
            return true;
          }
        }
        return false;
      }

      private boolean nextLeft() {
        if (!leftRows.next()) {
          return false;
        }
        matches = right.probe(frame, built);
        if (!nextMatch()) {
          frame.clear(right.slots());
        }
        return true;
      }

      private boolean nextMatch() {
        while (matches != null && matches.next()) {
          if (condition.test(frame)) {
            met.add(matches.current);
            return true;
          }
        }
        return false;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Hash Full Join");
  }

  @Override
  public List<Scalar> scalars() {
    return List.of(condition);
  }
}
