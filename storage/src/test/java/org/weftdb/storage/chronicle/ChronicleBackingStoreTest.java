package org.weftdb.storage.chronicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.weftdb.storage.backing.BackingStore;
import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.key.KeyWriter;

class ChronicleBackingStoreTest {
  private record Name(int keyspace, int number) {
    byte[] key() {
      return new KeyWriter().writeText("k".repeat(number % 7 == 0 ? 5000 : 0) + number).toKey();
    }
  }

  @Property(seed = "1", tries = 8)
  void holdsWhatTheHeapStoreHoldsWhileItGrows(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Name, RowLocation> actual = new HashMap<>();
    Map<Name, RowLocation> expected = new HashMap<>();
    try (ChronicleBackingStore rows = new ChronicleBackingStore(ByteMap.SMALLEST_BYTES);
        BackingStore model = new HeapBackingStore()) {
      for (int step = 0; step < 8_000; step++) {
        Name name = new Name(random.nextInt(3), random.nextInt(1_500));
        int space = name.keyspace();
        if (expected.remove(name) != null) {
          actual.remove(name).remove(space, name.key());
        }
        if (random.nextInt(4) > 0) {
          // Sizes on both sides of a whole number of pieces.
          int size = random.nextInt(8) > 0 ? random.nextInt(300) : 4096 * random.nextInt(1, 4) - 12;
          Object[] row = {step, bytes(random, size + random.nextInt(12))};
          actual.put(name, rows.put(space, name.key(), row));
          expected.put(name, model.put(space, name.key(), row));
        }
      }
      expected.forEach(
          (name, location) ->
              assertArrayEquals(
                  location.get(name.keyspace(), name.key()),
                  actual.get(name).get(name.keyspace(), name.key())));
      assertThat(rows.mapCount()).isGreaterThan(2);
    }
  }

  @Example
  void takesARowOfManyMegabytes() {
    Object[] row = {bytes(new Random(1), 40 << 20)};
    try (ChronicleBackingStore rows = new ChronicleBackingStore()) {
      assertArrayEquals(row, rows.put(1, new byte[0], row).get(1, new byte[0]));
    }
  }

  @Example
  void reusesTheRoomOfOverwrittenRows() {
    try (ChronicleBackingStore rows = new ChronicleBackingStore(ByteMap.SMALLEST_BYTES)) {
      RowLocation[] locations = new RowLocation[100];
      Random random = new Random(1);
      for (int step = 0; step < 30_000; step++) {
        int i = random.nextInt(locations.length);
        Object[] row = {bytes(random, random.nextInt(1000))};
        if (locations[i] != null) {
          locations[i].remove(1, new byte[] {(byte) i});
        }
        locations[i] = rows.put(1, new byte[] {(byte) i}, row);
      }
      assertThat(rows.mapCount()).isOne();
    }
  }

  @Example
  void worksOnAnInterruptedThread() {
    try (ChronicleBackingStore rows = new ChronicleBackingStore()) {
      Thread.currentThread().interrupt();
      RowLocation location = rows.put(1, new byte[0], new Object[] {"a".repeat(9_000)});
      assertThat(location).isInstanceOf(RowBlock.class);
      assertThat(location.get(1, new byte[0])).containsExactly("a".repeat(9_000));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static byte[] bytes(Random random, int size) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    return bytes;
  }
}
