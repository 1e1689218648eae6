package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the values of a stored array in turn. Those past its end are null. */
public final class FieldReader {
  private final @Nullable Object[] fields;
  private int next;

  public FieldReader(Object array) {
    this.fields = (Object[]) array;
  }

  /** Takes a value that may be null. */
  public @Nullable Object optional() {
    return next < fields.length ? fields[next++] : null;
  }

  /** Takes a value that is there. */
  public Object value() {
    return requireNonNull(optional());
  }

  /** Takes a string that is there. */
  public String text() {
    return (String) value();
  }

  /** Takes a string that may be null. */
  public @Nullable String optionalText() {
    return (String) optional();
  }

  /** Takes an integer. */
  public int integer() {
    return (Integer) value();
  }

  /** Takes a 64-bit integer. */
  public long number() {
    return (Long) value();
  }

  /** Takes a boolean, which is false if it is null. */
  public boolean flag() {
    return Boolean.TRUE.equals(optional());
  }

  /** Takes an array, to read its own values. */
  public FieldReader inner() {
    return new FieldReader(value());
  }

  /** Takes an array, or null, and reads it. */
  public <T> @Nullable T optional(Function<FieldReader, T> reader) {
    Object array = optional();
    return array == null ? null : reader.apply(new FieldReader(array));
  }

  /** Takes an array of arrays, and reads each. */
  public <T> List<T> list(Function<FieldReader, T> reader) {
    return inner().rest(reader);
  }

  /** Takes all the values that are left, which are arrays, and reads each. */
  public <T> List<T> rest(Function<FieldReader, T> reader) {
    List<T> items = new ArrayList<>();
    while (next < fields.length) {
      items.add(reader.apply(inner()));
    }
    return List.copyOf(items);
  }

  /** Takes an array of plain values of one class, which is empty if it is null. */
  public <T> List<T> listOf(Class<T> kind) {
    List<T> items = new ArrayList<>();
    for (Object item : optional() instanceof Object[] array ? array : new Object[0]) {
      items.add(kind.cast(item));
    }
    return List.copyOf(items);
  }
}
