package org.weftdb.sql.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.RowBounds;
import org.weftdb.sql.expr.Scalar;

/** {@code LIMIT} and {@code OFFSET}. */
public final class Limit extends Operator {

  private final Operator input;
  private final RowBounds bounds;
  private final @Nullable HashKeys ties;

  /** Makes one that, given the sort keys for {@code WITH TIES}, goes on while they stay equal. */
  public Limit(Operator input, RowBounds bounds, @Nullable List<Scalar> ties) {
    super(input);
    this.input = input;
    this.bounds = bounds;
    this.ties = ties == null ? null : new HashKeys(ties);
  }

  @Override
  protected Rows start(Frame frame) {
    return new Rows() {
      private long toSkip = bounds.skipped(frame);
      private long toTake = bounds.taken(frame);
      private final @Nullable Rows rows = toTake == 0 ? null : input.open(frame);
      private @Nullable Object lastKey;

      @Override
      public boolean next() {
        if (rows == null) {
          return false;
        }
        if (toTake == 0) {
          return ties != null && rows.next() && ties.grouping(frame).equals(lastKey);
        }
        for (; toSkip > 0; toSkip--) {
          if (!rows.next()) {
            return false;
          }
        }
        if (!rows.next()) {
          return false;
        }
        if (--toTake == 0 && ties != null) {
          lastKey = ties.grouping(frame);
        }
        return true;
      }
    };
  }

  @Override
  public List<String> describe() {
    return List.of("Limit");
  }

  @Override
  public List<Scalar> scalars() {
    return List.of(bounds.limit(), bounds.offset());
  }
}
