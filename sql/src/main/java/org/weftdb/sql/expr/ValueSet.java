package org.weftdb.sql.expr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Ordering;
import org.weftdb.sql.type.Type;

/** Values that answer {@code IN}. A null, or a null field of a row, may equal anything. */
public final class ValueSet {
  private final Ordering ordering;
  private final boolean ofRows;
  private final List<@Nullable Object> values;
  private final List<@Nullable Object> unsure = new ArrayList<>();
  private final Set<Object> keys = new HashSet<>();

  public ValueSet(Type type, List<@Nullable Object> values) {
    this.ordering = Ordering.of(type);
    this.ofRows = type.kind() == Kind.ROW;
    this.values = values;
    for (Object value : values) {
      if (value == null || hasNullField(value)) {
        unsure.add(value);
      } else {
        keys.add(ordering.hashKey(value));
      }
    }
  }

  private boolean hasNullField(Object value) {
    return ofRows && Arrays.asList((Object[]) value).contains(null);
  }

  /** Returns true, false or, where a null leaves it open, null. */
  public @Nullable Boolean contains(@Nullable Object value) {
    boolean known = value != null && !hasNullField(value);
    if (known && keys.contains(ordering.hashKey(requireNonNull(value)))) {
      return true;
    }
    for (Object other : known ? unsure : values) {
      if (value == null || other == null || ordering.mayEqual((Object[]) value, (Object[]) other)) {
        return null;
      }
    }
    return false;
  }
}
