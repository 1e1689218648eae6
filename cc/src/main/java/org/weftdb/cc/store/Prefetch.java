package org.weftdb.cc.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;

/**
 * Brings rows into the processor's cache. Reading a row is a chain of misses, each waiting for the
 * one before. Taking each link for many rows at once lets the processor overlap them.
 */
final class Prefetch {
  private Prefetch() {}

  /**
   * Returns a number that depends on every load, for the caller to keep so that none is dropped.
   */
  static int touch(CellTable table, List<byte[]> keys, long columns) {
    long[] prints = new long[keys.size()];
    for (int i = 0; i < prints.length; i++) {
      prints[i] = CellTable.print(keys.get(i));
    }
    @Nullable Cell[] cells = new Cell[prints.length];
    int sum = 0;
    for (long print : prints) {
      sum += table.first(print) == null ? 0 : 1;
    }
    for (int i = 0; i < prints.length; i++) {
      cells[i] = table.first(prints[i]);
    }
    for (Cell cell : cells) {
      sum += cell == null ? 0 : (int) cell.print + cell.sizeBytes;
    }
    for (Cell cell : cells) {
      sum += rowOf(cell).length;
    }
    for (long rest = columns & ~Columns.EXISTENCE; rest != 0; rest &= rest - 1) {
      int column = Long.numberOfTrailingZeros(rest);
      int texts = 0;
      for (Cell cell : cells) {
        texts += Rows.valueAt(rowOf(cell), column) instanceof String ? 1 : 0;
      }
      for (int i = 0; texts > 0 && i < cells.length; i++) {
        sum += Rows.valueAt(rowOf(cells[i]), column) instanceof String text ? text.length() : 0;
      }
    }
    return sum;
  }

  private static @Nullable Object[] rowOf(@Nullable Cell cell) {
    @Nullable Object[] row = cell == null ? null : cell.plain;
    return row == null ? Cell.IN_FLUX : row;
  }
}
