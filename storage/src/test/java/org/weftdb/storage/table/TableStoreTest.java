package org.weftdb.storage.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.row.RowCodec;

/** What any implementation has to do. */
class TableStoreTest {
  private static final int KEYS = 200;

  private static final class Pinned extends ResidentKey {
    volatile boolean inUse;

    Pinned(byte[] key, Object[] row) {
      super(key, row);
    }

    synchronized void setRow(Object[] row) {
      settledRow = row;
      dirty = true;
    }

    @Override
    protected boolean isIdle() {
      return !inUse;
    }

    @Override
    protected boolean seemsBusy() {
      return inUse;
    }

    @Override
    protected void rowReplaced() {}
  }

  private static final class Owner implements OrderedTable.Owner<Pinned> {
    @Override
    public Pinned newResidentKey(byte[] key, Object[] row) {
      return new Pinned(key, row);
    }

    @Override
    public RuntimeException dropped() {
      return new UnsupportedOperationException("dropped");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "false, 10000000", "true, 0", "true, 5000"})
  void batchesDoWhatTheyDoToASortedMap(boolean offHeap, long budgetBytes) {
    TableStore tables = TableStore.open(offHeap, budgetBytes);
    OrderedTable<Pinned> table = tables.create(1, false, new Owner());
    NavigableMap<Integer, Long> model = new TreeMap<>();
    Random random = new Random(1);
    WriteBatch batch = new WriteBatch();
    for (int round = 0; round < 300; round++) {
      for (long write = random.nextInt(20); write > 0; write--) {
        int number = random.nextInt(KEYS);
        switch (random.nextInt(3)) {
          case 0 -> {
            batch.put(table, key(number), RowCodec.encode(new Object[] {write}));
            model.put(number, write);
          }
          case 1 -> {
            batch.update(table, key(number), row -> new Object[] {(Long) row[0] + 100});
            model.computeIfPresent(number, (unused, value) -> value + 100);
          }
          default -> {
            batch.delete(table, key(number));
            model.remove(number);
          }
        }
      }
      tables.apply(batch);
      int from = random.nextInt(KEYS);
      int to = random.nextInt(from, KEYS);
      boolean descending = random.nextBoolean();
      NavigableMap<Integer, Long> range = model.subMap(from, true, to, false);
      assertThat(values(table, table.cursor(key(from), key(to), descending)))
          .containsExactlyElementsOf((descending ? range.descendingMap() : range).values());
      assertThat(table.count(key(from), key(to))).isEqualTo(range.size());
      assertThat(table.count(Keys.FIRST, null)).isEqualTo(model.size());
    }
    tables.close();
  }

  @Test
  void aKeyInUseStaysResidentAndIsMetWithoutARow() {
    TableStore tables = TableStore.open(false, 0);
    OrderedTable<Pinned> table = tables.create(1, false, new Owner());
    Pinned kept = table.makeNewKeyResident(key(1));
    Pinned absent = table.makeNewKeyResident(key(2));
    kept.inUse = true;
    absent.inUse = true;
    kept.setRow(new Object[] {7L});
    for (int number = 3; number < KEYS; number++) {
      table.load(key(number), new Object[] {0L});
      tables.trim();
    }
    assertThat(table.makeResident(key(1), ResidentKey.fingerprint(key(1)))).isSameAs(kept);
    assertThat(table.cursor(key(2), null, false).step()).isEqualTo(key(2));

    for (Pinned resident : List.of(kept, absent)) {
      synchronized (resident) {
        resident.inUse = false;
        tables.charge(table.release(resident, 0));
      }
    }
    assertThat(table.get(key(1))).containsExactly(7L);
    assertThat(absent.isEvicted()).isTrue();
    assertThat(table.find(key(2))).isNull();
    tables.close();
  }

  @Test
  void aDroppedTableThrowsWhatItsOwnerSays() {
    OrderedTable<Pinned> table = TableStore.open(false, 1 << 20).create(1, false, new Owner());
    table.drop();
    assertThatThrownBy(() -> table.makeNewKeyResident(key(1))).hasMessage("dropped");
  }

  private static List<Object> values(OrderedTable<?> table, TableCursor keys) {
    List<Object> values = new ArrayList<>();
    for (byte[] key = keys.step(); key != null; key = keys.step()) {
      values.add((keys.find(key) instanceof Object[] row ? row : table.get(key))[0]);
    }
    return values;
  }

  private static byte[] key(int number) {
    return new KeyWriter().writeLong(number).toKey();
  }
}
