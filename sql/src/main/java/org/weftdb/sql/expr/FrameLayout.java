package org.weftdb.sql.expr;

/** Hands out the slots and states that a plan's {@link Frame} will have. */
public final class FrameLayout {
  private int slots;
  private int states;

  /** Returns a new slot. */
  public int newSlot() {
    return slots++;
  }

  /** Returns a new place among the states. */
  public int newState() {
    return states++;
  }

  /** Returns how many slots there are so far. */
  public int slots() {
    return slots;
  }

  /** Returns how many states there are so far. */
  public int states() {
    return states;
  }
}
