package org.weftdb.sql.expr;

import org.weftdb.sql.type.Type;

/** The current rows of the slots that some expressions read, as a value that a sort can carry. */
public final class SavedRows extends Scalar {
  private final int[] slots;

  public SavedRows(int[] slots) {
    super(Type.UNKNOWN, VOLATILE);
    this.slots = slots;
  }

  @Override
  public Object eval(Frame frame) {
    return frame.save(slots);
  }

  @Override
  protected String label() {
    return "rows";
  }
}
