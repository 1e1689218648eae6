package org.weftdb.sql.exec;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.WindowCall;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Ordering;

/** The sorted rows of one partition of a window: their groups of peers, and each one's frame. */
final class Partition {
  /** A row of the input. */
  static final class Member {
    final @Nullable Object[] rows;
    final @Nullable Object[] results;

    /** The values of the partition's keys and then the order's, for the window at hand. */
    @Nullable Object[] keys = Frame.NULLS;

    Member(@Nullable Object[] rows, int functions) {
      this.rows = rows;
      this.results = new Object[functions];
    }
  }

  private final WindowCall window;
  private final List<Member> members;
  private final Frame frame;
  private final int[] slots;
  private final int[] groupOf;
  private final int[] groupStarts;
  private final int groups;

  Partition(
      WindowCall window,
      List<Member> members,
      Comparator<@Nullable Object[]> order,
      Frame frame,
      int[] slots) {
    this.window = window;
    this.members = members;
    this.frame = frame;
    this.slots = slots;
    this.groupOf = new int[members.size()];
    this.groupStarts = new int[members.size() + 1];
    int count = 0;
    for (int i = 0; i < groupOf.length; i++) {
      if (i == 0 || order.compare(members.get(i - 1).keys, members.get(i).keys) != 0) {
        groupStarts[count++] = i;
      }
      groupOf[i] = count - 1;
    }
    groupStarts[count] = members.size();
    this.groups = count;
  }

  int size() {
    return members.size();
  }

  Member member(int row) {
    return members.get(row);
  }

  /** Makes a row current. */
  void visit(int row) {
    frame.tick();
    frame.restore(slots, members.get(row).rows);
  }

  /** Returns the number, from zero, of a row's group of peers. */
  int group(int row) {
    return groupOf[row];
  }

  /** Returns the first row of a group; of one beyond either end, that end. */
  int groupStart(long group) {
    return groupStarts[(int) Math.max(0, Math.min(groups, group))];
  }

  /** Returns the first row of a row's frame. */
  int frameStart(int row) {
    return edge(window.start(), row, 0);
  }

  /** Returns the row after the last of a row's frame. */
  int frameEnd(int row) {
    return edge(window.end(), row, 1);
  }

  boolean excludesAny() {
    return window.exclusion() != Window.Exclusion.NO_OTHERS;
  }

  /** Whether {@code EXCLUDE} leaves another row out of a row's frame. */
  boolean excludes(int row, int other) {
    return switch (window.exclusion()) {
      case NO_OTHERS -> false;
      case CURRENT_ROW -> other == row;
      case GROUP -> groupOf[other] == groupOf[row];
      case TIES -> other != row && groupOf[other] == groupOf[row];
    };
  }

  private int edge(WindowCall.Edge edge, int row, int past) {
    if (edge.kind() == Window.Edge.UNBOUNDED_PRECEDING
        || edge.kind() == Window.Edge.UNBOUNDED_FOLLOWING) {
      return edge.kind() == Window.Edge.UNBOUNDED_PRECEDING ? 0 : size();
    }
    long steps = 0;
    if (edge.offset() != null) {
      Object offset = offset(edge.offset());
      if (edge.reach() != null) {
        return search(edge.reach(), row, past);
      }
      steps =
          Math.min((Long) offset, Integer.MAX_VALUE)
              * (edge.kind() == Window.Edge.PRECEDING ? -1 : 1);
    }
    return window.unit() == Window.Unit.ROWS
        ? (int) Math.max(0, Math.min(size(), row + steps + past))
        : groupStart(groupOf[row] + steps + past);
  }

  private Object offset(Scalar offset) {
    Object value = offset.eval(frame);
    if (value == null) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error("frame offset must not be null");
    }
    if (value instanceof Number number
        ? !(number.doubleValue() >= 0)
        : Interval.of(value).span().signum() < 0) {
      throw SqlState.INVALID_PRECEDING_OR_FOLLOWING_SIZE.error("frame offset must not be negative");
    }
    return value;
  }

  /** Finds the first row whose key is at, or if {@code past} is 1, beyond the one reached. */
  private int search(Scalar reach, int row, int past) {
    visit(row);
    Object reached = reach.eval(frame);
    if (reached == null) {
      return groupStart((long) groupOf[row] + past);
    }
    Order key = window.order().get(0);
    Ordering ordering = Ordering.of(reach.type());
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Object value = members.get(middle).keys[window.partition().size()];
      int order =
          value == null
              ? (key.nullsFirst() ? -1 : 1)
              : Integer.signum(
                      ordering.compare(
                          Casts.change(
                              value, key.value().type(), reach.type(), frame.environment.zone()),
                          reached))
                  * (key.descending() ? -1 : 1);
      if (order < past) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
