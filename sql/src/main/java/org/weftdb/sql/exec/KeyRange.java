package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Like;
import org.weftdb.sql.expr.Membership;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * The part of an index that a scan reads: a value for each of its first fields, and perhaps bounds
 * on the next. One of the first fields may take each of several values.
 */
public final class KeyRange {
  /** One end of the range, in the order of values. */
  public record Bound(Scalar value, boolean inclusive) {}

  private static final byte[][] NONE = {};
  private static final byte[] ABOVE_FIRST_NULL = {0x02};
  private static final byte[] LAST_NULL = new KeyWriter().writeNull(false).toKey();

  private final StoredIndex index;
  private final @Nullable Scalar[] prefix;
  private final int setField;
  private final @Nullable Bound lower;
  private final @Nullable Bound upper;
  private final @Nullable Scalar pattern;
  private final boolean backward;
  private final boolean point;

  /**
   * Makes one.
   *
   * @param prefix for each field a value, or null for {@code IS NULL}
   * @param setField the field for which {@code prefix} has a {@link Membership} instead, or -1
   * @param pattern in place of bounds, a {@code LIKE} pattern whose fixed start the field has
   */
  public KeyRange(
      StoredIndex index,
      List<@Nullable Scalar> prefix,
      int setField,
      @Nullable Bound lower,
      @Nullable Bound upper,
      @Nullable Scalar pattern,
      boolean backward) {
    this.index = index;
    this.prefix = prefix.toArray(new Scalar[0]);
    this.setField = setField;
    this.lower = lower;
    this.upper = upper;
    this.pattern = pattern;
    this.backward = backward;
    this.point =
        index.definition().isUnique()
            && index.width() > 0
            && prefix.size() == index.width()
            && !Arrays.asList(this.prefix).contains(null);
  }

  public StoredIndex index() {
    return index;
  }

  /** Whether each prefix is a whole key. */
  public boolean isPoint() {
    return point;
  }

  /** Whether there can be several prefixes. */
  public boolean hasSet() {
    return setField >= 0;
  }

  /** Whether it is less than the whole index. */
  public boolean isBounded() {
    return prefix.length > 0 || lower != null || upper != null || pattern != null;
  }

  boolean isBackward() {
    return backward;
  }

  /** Returns the one prefix of a range without a set, or null if no row can match. */
  byte @Nullable [] prefix(Frame frame) {
    return prefix(frame, null);
  }

  private byte @Nullable [] prefix(Frame frame, @Nullable Object member) {
    KeyWriter key = frame.keyWriter.reset();
    for (int i = 0; i < prefix.length; i++) {
      Scalar field = prefix[i];
      Object value = i == setField ? member : field == null ? null : field.eval(frame);
      if (value == null && field != null) {
        return null;
      }
      index.write(key, i, value);
    }
    return key.toKey();
  }

  /** Returns the prefixes of a range with a set, each once, in the order of the scan. */
  byte[][] prefixes(Frame frame) {
    TreeSet<byte[]> keys = new TreeSet<>(Keys::compare);
    for (Object member : ((Membership) requireNonNull(prefix[setField])).candidates(frame)) {
      byte[] key = prefix(frame, member);
      if (key != null) {
        keys.add(key);
      }
    }
    return (backward ? keys.descendingSet() : keys).toArray(NONE);
  }

  /**
   * Opens a cursor on the range under one prefix, or returns null if it is empty.
   *
   * @param peeks whether it gives the newest rows and reads nothing
   */
  @Nullable Cursor open(Frame frame, byte[] start, long columns, boolean peeks) {
    byte[] from = start;
    byte[] to;
    if (lower != null || upper != null) {
      boolean descending = index.definition().parts().get(prefix.length).descending();
      from = edge(frame, start, descending ? upper : lower, true);
      to = edge(frame, start, descending ? lower : upper, false);
      if (from == null || to == null || Keys.compare(from, to) >= 0) {
        return null;
      }
    } else {
      if (pattern != null) {
        if (!(pattern.eval(frame) instanceof String text)) {
          return null;
        }
        byte[] whole = extend(frame, start, Like.prefix(text));
        from = Arrays.copyOf(whole, whole.length - 1);
      }
      to = Keys.afterPrefix(from);
    }
    return peeks
        ? frame.transaction.peekAll(index.keyspace(), from, to, backward)
        : frame.transaction.scan(index.keyspace(), from, to, backward, columns);
  }

  private byte @Nullable [] edge(Frame frame, byte[] start, @Nullable Bound bound, boolean first) {
    if (bound == null) {
      return frame
          .keyWriter
          .reset()
          .writeEncoded(start)
          .writeEncoded(first ? ABOVE_FIRST_NULL : LAST_NULL)
          .toKey();
    }
    Object value = bound.value.eval(frame);
    if (value == null) {
      return null;
    }
    byte[] key = extend(frame, start, value);
    return bound.inclusive == first ? key : Keys.afterPrefix(key);
  }

  private byte[] extend(Frame frame, byte[] start, Object value) {
    KeyWriter key = frame.keyWriter.reset().writeEncoded(start);
    index.write(key, prefix.length, value);
    return key.toKey();
  }

  /** Returns the expressions that it evaluates. */
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>();
    for (Scalar scalar :
        Arrays.asList(
            lower == null ? null : lower.value, upper == null ? null : upper.value, pattern)) {
      if (scalar != null) {
        all.add(scalar);
      }
    }
    for (Scalar field : prefix) {
      if (field != null) {
        all.add(field);
      }
    }
    return all;
  }

  /** Returns the values of the first fields, as far as each has exactly one. */
  public List<Scalar> fixedFields() {
    List<Scalar> fixed = new ArrayList<>();
    for (int i = 0; i < prefix.length && i != setField && prefix[i] != null; i++) {
      fixed.add(prefix[i]);
    }
    return fixed;
  }

  @Override
  public String toString() {
    List<String> names = index.partNames();
    StringJoiner text = new StringJoiner(" AND ");
    for (int i = 0; i < prefix.length; i++) {
      text.add(
          i == setField
              ? String.valueOf(prefix[i])
              : "(" + names.get(i) + (prefix[i] == null ? " IS NULL" : " = " + prefix[i]) + ")");
    }
    if (lower != null) {
      text.add(
          "(" + names.get(prefix.length) + (lower.inclusive ? " >= " : " > ") + lower.value + ")");
    }
    if (upper != null) {
      text.add(
          "(" + names.get(prefix.length) + (upper.inclusive ? " <= " : " < ") + upper.value + ")");
    }
    if (pattern != null) {
      text.add("(" + names.get(prefix.length) + " ~~ " + pattern + ")");
    }
    return text.toString();
  }
}
