package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.HashKeys;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;

/**
 * The rows of an input whose keys equal those of the current outer row. The input is read and
 * hashed once, so under a {@link NestedLoop} this is a hash join, and in a correlated subquery it
 * stands in for a missing index. With no keys it gives every row.
 */
public final class HashLookup extends Operator {
  /** A row of the input, in a ring with those of the same key. The map holds the last. */
  static final class Link {
    final @Nullable Object[] rows;
    Link next = this;

    Link(@Nullable Object[] rows) {
      this.rows = rows;
    }
  }

  /** The hashed input. */
  static final class Built {
    final Map<Object, Link> byKey;

    Built(int capacity) {
      byKey = new HashMap<>(capacity);
    }
  }

  private static final int MOST_FIRST_CAPACITY = 1 << 16;

  private final Operator input;
  private final int[] slots;
  private final HashKeys own;
  private final HashKeys outer;
  private final Memo memo;
  private final int capacity;

  public HashLookup(
      Operator input, int[] slots, List<Scalar> own, List<Scalar> outer, Memo memo, double rows) {
    super(input);
    this.capacity = own.isEmpty() ? 2 : (int) Math.min(MOST_FIRST_CAPACITY, 1.4 * rows);
    this.input = input;
    this.slots = slots;
    this.own = new HashKeys(own);
    this.outer = new HashKeys(outer);
    this.memo = memo;
  }

  boolean hasKeys() {
    return !own.scalars().isEmpty();
  }

  int[] slots() {
    return slots;
  }

  /**
   * Reads the input, and adds each row, even one with a null key, to {@code all} if it is given.
   */
  Built build(Frame frame, @Nullable List<Link> all) {
    Built built = new Built(capacity);
    MemoryReservation memory = new MemoryReservation("a join");
    for (Rows rows = input.open(frame); rows.next(); ) {
      Object key = own.joining(frame);
      Link link = new Link(frame.save(slots));
      memory.hold(link.rows);
      Link last = key == null ? null : built.byKey.put(key, link);
      if (last != null) {
        link.next = last.next;
        last.next = link;
      }
      if (all != null) {
        all.add(link);
      }
    }
    return built;
  }

  @Override
  protected Rows start(Frame frame) {
    Built built = (Built) memo.get(frame);
    if (built == null) {
      built = build(frame, null);
      memo.put(frame, built);
    }
    return probe(frame, built);
  }

  Matches probe(Frame frame, Built built) {
    return new Matches(frame, built.byKey.isEmpty() ? null : built.byKey.get(outer.joining(frame)));
  }

  /** Walks the ring of one key. */
  final class Matches implements Rows {
    private final Frame frame;
    private @Nullable Link last;
    @Nullable Link current;

    Matches(Frame frame, @Nullable Link last) {
      this.frame = frame;
      this.last = last;
      this.current = last;
    }

    @Override
    public boolean next() {
      if (last == null || current == null) {
        return false;
      }
      frame.tick();
      current = current.next;
      frame.restore(slots, current.rows);
      if (current == last) {
        last = null;
      }
      return true;
    }
  }

  @Override
  public List<String> describe() {
    return hasKeys()
        ? List.of(
            "Hash",
            "Hash Cond: ("
                + Scalar.show(own.scalars(), ", ")
                + ") = ("
                + Scalar.show(outer.scalars(), ", ")
                + ")")
        : List.of("Materialize");
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>(own.scalars());
    all.addAll(outer.scalars());
    return all;
  }
}
