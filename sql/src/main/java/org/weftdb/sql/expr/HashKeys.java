package org.weftdb.sql.expr;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Values;

/** Makes objects to hash by from several expressions. */
public final class HashKeys {
  private static final Object NULL = new Object();

  private static final class Tuple {
    private final Object[] parts;
    private final int hash;

    Tuple(Object[] parts) {
      this.parts = parts;
      int mixed = 0;
      for (Object part : parts) {
        // A small multiplier would make pairs of small integers collide.
        mixed = mixed * 0x9E3779B1 + part.hashCode();
      }
      this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Tuple that && Arrays.equals(parts, that.parts);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Scalar[] scalars;
  private final Ordering[] orderings;

  public HashKeys(List<Scalar> scalars) {
    this.scalars = Scalar.array(scalars);
    this.orderings = new Ordering[this.scalars.length];
    for (int i = 0; i < orderings.length; i++) {
      orderings[i] = Ordering.of(this.scalars[i].type());
    }
  }

  public List<Scalar> scalars() {
    return Arrays.asList(scalars);
  }

  /** Returns the key of the current row, under which nulls are equal. */
  public Object grouping(Frame frame) {
    return requireNonNull(key(frame, NULL));
  }

  /** Returns the key of the current row, or null if a null keeps it from equalling any. */
  public @Nullable Object joining(Frame frame) {
    return key(frame, null);
  }

  private @Nullable Object key(Frame frame, @Nullable Object forNull) {
    if (scalars.length == 1) {
      Object value = scalars[0].eval(frame);
      frame.spend(Values.weight(value));
      return value == null ? forNull : orderings[0].hashKey(value);
    }
    Object[] parts = new Object[scalars.length];
    for (int i = 0; i < parts.length; i++) {
      Object value = scalars[i].eval(frame);
      frame.spend(Values.weight(value));
      Object part = value == null ? forNull : orderings[i].hashKey(value);
      if (part == null) {
        return null;
      }
      parts[i] = part;
    }
    return new Tuple(parts);
  }
}
