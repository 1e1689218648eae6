package org.weftdb.sql.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Type;

/** {@code LIMIT} and {@code OFFSET}. */
public final class Limit extends Operator {
  /** Two {@code bigint} expressions, either of which may be null. */
  public record Bounds(Scalar limit, Scalar offset) {
    /** The first row alone. */
    public static final Bounds FIRST =
        new Bounds(new Constant(Type.BIGINT, 1L), new Constant(Type.BIGINT, null));

    long skipped(Frame frame) {
      return count(
          offset.eval(frame), 0, "OFFSET", SqlState.INVALID_ROW_COUNT_IN_RESULT_OFFSET_CLAUSE);
    }

    long taken(Frame frame) {
      return count(
          limit.eval(frame), Long.MAX_VALUE, "LIMIT", SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE);
    }

    /** Returns how many rows of the input can matter. */
    long end(Frame frame) {
      long end = skipped(frame) + taken(frame);
      return end < 0 ? Long.MAX_VALUE : end;
    }

    private static long count(@Nullable Object value, long ifNull, String clause, SqlState state) {
      long count = value == null ? ifNull : (Long) value;
      if (count < 0) {
        throw state.error(clause + " must not be negative");
      }
      return count;
    }
  }

  private final Operator input;
  private final Bounds bounds;
  private final @Nullable HashKeys ties;

  /** Makes one that, given the sort keys for {@code WITH TIES}, goes on while they stay equal. */
  public Limit(Operator input, Bounds bounds, @Nullable List<Scalar> ties) {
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
    return List.of(bounds.limit, bounds.offset);
  }
}
