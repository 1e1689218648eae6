package org.weftdb.sql.expr;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** A column of the current row of a slot. */
public final class ColumnRef extends Scalar {
  private final int slot;
  private final int position;
  private final String name;

  public ColumnRef(Type type, int slot, int position, String name) {
    super(type, ROW);
    this.slot = slot;
    this.position = position;
    this.name = name;
  }

  public int slot() {
    return slot;
  }

  public int position() {
    return position;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    @Nullable Object[] row = frame.rows[slot];
    return position < row.length ? row[position] : null;
  }

  @Override
  public boolean isLike(Scalar other) {
    return other instanceof ColumnRef that && slot == that.slot && position == that.position;
  }

  @Override
  protected String label() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
