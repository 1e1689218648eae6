package org.weftdb.sql.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.KeyCodec;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;

/**
 * The keys of one index. Their layout is part of the file format.
 *
 * <pre>
 * primary key  the fields                               the table's row
 * unique       the fields                               [the primary key]
 *              with a null, if nulls are distinct: as below, but with [the primary key]
 * other        the fields, the primary key, its length in two bytes     []
 * </pre>
 *
 * A table without a primary key has one with no fields here, and a counter's number as its key.
 */
public final class StoredIndex implements Keyspace.Label {
  private final Table table;
  private final Index definition;
  private final Keyspace keyspace;
  private final Scalar[] parts;
  private final int[] positions;
  private final Type[] types;
  private final BoundKey[] directions;
  private final @Nullable Scalar predicate;
  private final boolean primary;
  private final long columns;

  /** Makes one from expressions over slot 0. */
  public StoredIndex(
      Table table,
      Index definition,
      Keyspace keyspace,
      List<Scalar> parts,
      @Nullable Scalar predicate) {
    this.table = table;
    this.definition = definition;
    this.keyspace = keyspace;
    this.parts = Scalar.array(parts);
    this.types = Scalar.types(parts).toArray(new Type[0]);
    this.directions = definition.parts().toArray(new BoundKey[0]);
    this.predicate = predicate;
    this.primary = definition.role() == Index.Role.PRIMARY_KEY;
    this.positions = new int[types.length];
    long read = predicate == null ? 0 : predicate.columnsOf(0);
    for (int i = 0; i < positions.length; i++) {
      positions[i] = this.parts[i] instanceof ColumnRef column ? column.position() : -1;
      read |= this.parts[i].columnsOf(0);
    }
    this.columns = read;
  }

  public Index definition() {
    return definition;
  }

  public Keyspace keyspace() {
    return keyspace;
  }

  /** Whether its keyspace holds the table's rows. */
  public boolean isPrimary() {
    return primary;
  }

  /** Returns the number of fields. */
  public int width() {
    return parts.length;
  }

  /** Returns a field's expression over slot 0. */
  public Scalar part(int field) {
    return parts[field];
  }

  /** Returns the column that a field is, or -1. */
  public int position(int field) {
    return positions[field];
  }

  /** Returns the condition, over slot 0, of a partial index. */
  public @Nullable Scalar predicate() {
    return predicate;
  }

  /** Returns the {@link Columns} that its entries depend on. */
  public long columnsRead() {
    return columns;
  }

  /** Appends a value as one of the fields. */
  public void write(KeyWriter key, int field, @Nullable Object value) {
    if (value == null) {
      key.writeNull(directions[field].nullsFirst());
      return;
    }
    int start = key.length();
    if (value instanceof Integer number) {
      key.writeLong(number);
    } else {
      KeyCodec.write(key, types[field], value);
    }
    if (directions[field].descending()) {
      key.descendFrom(start);
    }
  }

  private @Nullable Object valueIn(@Nullable Object[] row, int field, Writes writes) {
    int position = positions[field];
    return position < 0
        ? parts[field].eval(writes.frameOver(row))
        : position < row.length ? row[position] : null;
  }

  /**
   * Returns a row's key here, or null if a partial index leaves the row out.
   *
   * @param primaryKey null to ask only for a key that no other row may have; there may be none
   */
  public byte @Nullable [] keyOf(
      @Nullable Object[] row, byte @Nullable [] primaryKey, Writes writes) {
    if (predicate != null && !predicate.test(writes.frameOver(row))) {
      return null;
    }
    KeyWriter key = writes.keyWriter().reset();
    boolean unique = definition.isUnique();
    for (int i = 0; i < positions.length; i++) {
      Object value = valueIn(row, i, writes);
      unique &= value != null || !definition.nullsDistinct();
      write(key, i, value);
    }
    if (key.length() > Limits.KEY_BYTES) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error(
          "index row size "
              + key.length()
              + " exceeds maximum "
              + Limits.KEY_BYTES
              + " for index \""
              + definition.name()
              + "\"");
    }
    if (unique) {
      return key.toKey();
    }
    if (primaryKey == null) {
      return null;
    }
    byte[] fields = key.toKey();
    byte[] whole = Arrays.copyOf(fields, fields.length + primaryKey.length + 2);
    System.arraycopy(primaryKey, 0, whole, fields.length, primaryKey.length);
    whole[whole.length - 2] = (byte) (primaryKey.length >> Byte.SIZE);
    whole[whole.length - 1] = (byte) primaryKey.length;
    return whole;
  }

  /** Returns what a secondary index stores under a row's key. */
  public @Nullable Object[] entryFor(byte[] primaryKey) {
    return definition.isUnique() ? new Object[] {primaryKey} : Frame.NULLS;
  }

  /** Returns the primary key that an entry leads to. */
  public byte[] primaryKey(byte[] key, @Nullable Object[] entry) {
    if (primary) {
      return key;
    }
    if (definition.isUnique()) {
      return (byte[]) requireNonNull(entry[0]);
    }
    int end = key.length - 2;
    return Arrays.copyOfRange(
        key, end - (((key[end] & 0xFF) << Byte.SIZE) | (key[end + 1] & 0xFF)), end);
  }

  /** Returns a row's fields in words, such as {@code (a, b)=(1, 2)}. */
  public String describe(@Nullable Object[] row, Writes writes) {
    StringJoiner values = new StringJoiner(", ", heading(), ")");
    for (int i = 0; i < parts.length; i++) {
      values.add(Text.show(types[i], valueIn(row, i, writes)));
    }
    return values.toString();
  }

  private String heading() {
    return "(" + String.join(", ", partNames()) + ")=(";
  }

  @Override
  public String name() {
    return (primary ? "table " : "index " + definition.name() + " of table ") + table.name().name();
  }

  @Override
  public String key(byte[] key) {
    KeyReader reader = new KeyReader(key);
    if (parts.length == 0) {
      return reader.hasMore() ? "row " + reader.readLong() : "the first row";
    }
    StringJoiner values = new StringJoiner(", ", heading(), ")");
    for (int i = 0; i < parts.length && reader.hasMore(); i++) {
      values.add(
          Text.show(
              types[i], KeyCodec.read(reader.descending(directions[i].descending()), types[i])));
    }
    return values.toString();
  }

  @Override
  public String columns(long set) {
    StringJoiner names = new StringJoiner(", ");
    for (int i = 0; primary && i < table.columns().size(); i++) {
      if (Columns.contains(set, i)) {
        names.add(table.columns().get(i).name());
      }
    }
    return names.toString();
  }

  /** Returns each part as a message names it. */
  public List<String> partNames() {
    return IntStream.range(0, width()).mapToObj(i -> part(i).toString()).toList();
  }
}
