package org.weftdb.cc.mvcc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.storage.table.OrderedTable;
import org.weftdb.storage.table.ResidentKey;

/**
 * Brings rows into the processor's cache. Reading a row is a chain of misses, each waiting for the
 * one before. Taking each link for many rows at once lets the processor overlap them.
 */
public final class Prefetch {
  private Prefetch() {}

  /**
   * Returns a number that depends on every load, for the caller to keep so that none is dropped.
   */
  public static int touch(OrderedTable<KeyState> table, List<byte[]> keys, long columns) {
    long[] fingerprints = new long[keys.size()];
    for (int i = 0; i < fingerprints.length; i++) {
      fingerprints[i] = ResidentKey.fingerprint(keys.get(i));
    }
    @Nullable KeyState[] states = new KeyState[fingerprints.length];
    int sum = 0;
    for (long fingerprint : fingerprints) {
      sum += table.guess(fingerprint) == null ? 0 : 1;
    }
    for (int i = 0; i < fingerprints.length; i++) {
      states[i] = table.guess(fingerprints[i]);
    }
    for (KeyState state : states) {
      sum += state == null ? 0 : (int) state.fingerprint + state.sizeBytes();
    }
    for (KeyState state : states) {
      sum += rowOf(state).length;
    }
    for (long rest = columns & ~Columns.EXISTENCE; rest != 0; rest &= rest - 1) {
      int column = Long.numberOfTrailingZeros(rest);
      int texts = 0;
      for (KeyState state : states) {
        texts += RowWrites.valueAt(rowOf(state), column) instanceof String ? 1 : 0;
      }
      for (int i = 0; texts > 0 && i < states.length; i++) {
        sum +=
            RowWrites.valueAt(rowOf(states[i]), column) instanceof String text ? text.length() : 0;
      }
    }
    return sum;
  }

  private static @Nullable Object[] rowOf(@Nullable KeyState state) {
    @Nullable Object[] row = state == null ? null : state.plainRow;
    return row == null ? KeyState.IN_FLUX : row;
  }
}
