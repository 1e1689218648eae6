package org.weftdb.sql.exec;

import java.util.BitSet;

/** Sets of slots. */
public final class Slots {
  private Slots() {}

  /** Returns the slots of a set, in order. */
  public static int[] array(BitSet set) {
    int[] slots = new int[set.cardinality()];
    for (int i = 0, slot = -1; i < slots.length; i++) {
      slot = set.nextSetBit(slot + 1);
      slots[i] = slot;
    }
    return slots;
  }

  /** Whether every slot of one set is in another. */
  public static boolean within(BitSet part, BitSet whole) {
    for (int slot = part.nextSetBit(0); slot >= 0; slot = part.nextSetBit(slot + 1)) {
      if (!whole.get(slot)) {
        return false;
      }
    }
    return true;
  }
}
