package org.weftdb.sql.procedure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Program;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.type.Text;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * Keys of one index that a plan may touch.
 *
 * @param fields the values of the key's first fields
 * @param arrays for a field that is one of an array's elements, the variable that has the array
 * @param whole whether it touches all that these leave, and not just some
 * @param reads the {@link Columns} that it may read
 * @param writes those that it may write
 */
record Reach(
    StoredIndex index,
    List<Scalar> fields,
    Map<Integer, Integer> arrays,
    boolean whole,
    long reads,
    long writes) {
  /** With more keys than this, the fields that would make them are left open. */
  private static final int MOST_KEYS = 64;

  private static final byte[][] EVERYTHING = {Keys.FIRST};

  Reach(StoredIndex index, List<Scalar> fields, boolean whole, long reads, long writes) {
    this(index, fields, Map.of(), whole, reads, writes);
  }

  /**
   * Returns this with only the leading fields that are known, or one of a known array's elements.
   */
  Reach foreseen(Predicate<Scalar> known, ToIntFunction<Scalar> arrayOf) {
    Map<Integer, Integer> chosen = new HashMap<>();
    int count = 0;
    for (; count < fields.size(); count++) {
      if (!known.test(fields.get(count))) {
        int array = arrayOf.applyAsInt(fields.get(count));
        if (array == KnownVariables.UNKNOWN) {
          break;
        }
        chosen.put(count, array);
      }
    }
    boolean all = whole && count == fields.size() && chosen.isEmpty();
    return new Reach(index, List.copyOf(fields.subList(0, count)), chosen, all, reads, writes);
  }

  /** Adds its claims, given a frame for its plan and the routine's variables. */
  void claim(int instruction, Frame frame, @Nullable Object[] values, List<Program.Claim> claims) {
    byte[][] prefixes;
    boolean wildcard = !whole;
    try {
      prefixes = arrays.isEmpty() ? new byte[][] {prefix(frame)} : prefixes(frame, values);
    } catch (SqlError e) {
      // The instruction fails in the same way, if it is ever reached.
      prefixes = EVERYTHING;
      wildcard = true;
    }
    for (byte[] prefix : prefixes) {
      claims.add(new Program.Claim(instruction, index.keyspace(), prefix, wildcard, reads, writes));
    }
  }

  private byte[] prefix(Frame frame) {
    KeyWriter key = frame.keyWriter.reset();
    for (int i = 0; i < fields.size(); i++) {
      index.write(key, i, fields.get(i).eval(frame));
    }
    return key.toKey();
  }

  private byte[][] prefixes(Frame frame, @Nullable Object[] values) {
    byte[][] prefixes = EVERYTHING;
    for (int field = 0; field < fields.size(); field++) {
      @Nullable Object[] choices = choices(field, frame, values);
      if (prefixes.length * choices.length > MOST_KEYS) {
        break;
      }
      byte[][] longer = new byte[prefixes.length * choices.length][];
      for (int i = 0; i < longer.length; i++) {
        KeyWriter key = frame.keyWriter.reset().writeEncoded(prefixes[i / choices.length]);
        index.write(key, field, choices[i % choices.length]);
        longer[i] = key.toKey();
      }
      prefixes = longer;
    }
    return prefixes;
  }

  /** Returns the values of a field, without those that repeat the one before. */
  private @Nullable Object[] choices(int field, Frame frame, @Nullable Object[] values) {
    Integer array = arrays.get(field);
    if (array == null) {
      return new Object[] {fields.get(field).eval(frame)};
    }
    @Nullable Object[] elements = values[array] instanceof Object[] all ? all.clone() : Frame.NULLS;
    int count = 0;
    for (Object element : elements) {
      if (element != null && (count == 0 || !element.equals(elements[count - 1]))) {
        elements[count++] = element;
      }
    }
    return Arrays.copyOf(elements, count);
  }

  /** Returns the list's name for {@code EXPLAIN}. */
  String describe(Frame frame, @Nullable Object[] values) {
    StringJoiner key = new StringJoiner(", ", " (", ")");
    for (int field = 0; field < fields.size(); field++) {
      StringJoiner choices = new StringJoiner(" or ").setEmptyValue("none");
      for (Object choice : choices(field, frame, values)) {
        choices.add(
            Text.show(
                (arrays.containsKey(field) ? Cast.strip(fields.get(field)) : fields.get(field))
                    .type(),
                choice));
      }
      key.add(choices.toString());
    }
    if (fields.size() < index.width() || fields.isEmpty()) {
      key.add("*");
    }
    long shown = writes == 0 ? reads : writes;
    String columns = shown == Columns.ALL || !index.isPrimary() ? "" : index.columns(shown);
    return (writes == 0 ? "reads " : "writes ")
        + index.name()
        + key
        + (columns.isEmpty() ? "" : ": " + columns);
  }
}
