package org.weftdb.storage.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

class OrderedIndexTest {
  enum Shape {
    RANDOM,
    ASCENDING,
    DESCENDING,
    RUNS,
    LONG_PREFIX,
    ZEROS;

    byte[] key(Random random, int step) {
      KeyWriter key = new KeyWriter();
      return switch (this) {
        case RANDOM -> key.writeLong(random.nextInt(20_000)).toKey();
        case ASCENDING -> key.writeLong(step).toKey();
        case DESCENDING -> key.writeLong(-step).toKey();
        case RUNS -> key.writeLong(random.nextInt(10)).writeLong(step).toKey();
        case LONG_PREFIX -> key.writeText("x".repeat(random.nextInt(3) * 900) + step).toKey();
        case ZEROS -> {
          byte[] bytes = new byte[random.nextInt(12)];
          for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (random.nextInt(4) == 0 ? -1 : 0);
          }
          yield bytes;
        }
      };
    }
  }

  @Property(seed = "1", tries = 30)
  void behavesAsASortedMapWhileItGrowsAndShrinks(@ForAll Shape shape, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedIndex<Object> index = new OrderedIndex<>();
    TreeMap<byte[], Object> model = new TreeMap<>(Keys::compare);
    for (int step = 0; step < 24_000; step++) {
      boolean growing = step < 10_000;
      byte[] key = shape.key(random, growing ? step : random.nextInt(10_000));
      Object value = new Object();
      if (random.nextInt(10) < (growing ? 9 : 1)) {
        assertSame(model.putIfAbsent(key, value), index.putIfAbsent(key, value));
      } else {
        Map.Entry<byte[], Object> victim = model.ceilingEntry(key);
        if (victim != null) {
          assertEquals(false, index.remove(victim.getKey(), value));
          assertEquals(true, index.replace(victim.getKey(), victim.getValue(), value));
          assertEquals(true, index.remove(victim.getKey(), value));
          model.remove(victim.getKey());
        }
      }
      assertSame(model.get(key), index.get(key));
      IndexPosition<Object> position = index.position();
      assertArrayEquals(model.ceilingKey(key), position.seekFrom(key) ? position.key() : null);
      assertArrayEquals(model.lowerKey(key), position.seekBelow(key) ? position.key() : null);
      if (step % 4000 == 3999) {
        assertWalks(index, model);
      }
    }
  }

  @Example
  void aPositionMeetsKeysAddedAheadOfItAndMissesThoseRemoved() {
    OrderedIndex<String> index = new OrderedIndex<>();
    index.putIfAbsent(key(1), "one");
    index.putIfAbsent(key(3), "three");
    IndexPosition<String> position = index.position();
    position.seekFrom(Keys.FIRST);
    index.putIfAbsent(key(2), "two");
    index.remove(key(3), "three");
    assertThat(position.isStale()).isTrue();
    assertThat(position.next()).isTrue();
    assertThat(position.value()).isEqualTo("two");
    assertThat(position.next()).isFalse();
  }

  @Example
  void aReaderFindsEveryKeyThatAWriterLeavesAlone() {
    OrderedIndex<String> index = new OrderedIndex<>();
    for (int i = 0; i < 20_000; i += 100) {
      index.putIfAbsent(key(i), "stays");
    }
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              Random random = new Random(1);
              for (int step = 0; step < 400_000; step++) {
                byte[] key = key(random.nextInt(20_000));
                if (step / 50_000 % 2 == 0) {
                  index.putIfAbsent(key, "goes");
                } else {
                  index.remove(key, "goes");
                }
              }
            });
    do {
      long expected = 0;
      IndexPosition<String> position = index.position();
      for (boolean on = position.seekFrom(Keys.FIRST); on; on = position.next()) {
        if (position.value().equals("stays")) {
          assertEquals(expected, new KeyReader(position.key()).readLong());
          assertEquals("stays", index.get(key(expected)));
          expected += 100;
        }
      }
      assertEquals(20_000, expected);
    } while (!writer.isDone());
    writer.join();
  }

  private static void assertWalks(OrderedIndex<Object> index, NavigableMap<byte[], Object> model) {
    IndexPosition<Object> position = index.position();
    List<Object> up = new ArrayList<>();
    for (boolean on = position.seekFrom(Keys.FIRST); on; on = position.next()) {
      up.add(position.value());
    }
    List<Object> down = new ArrayList<>();
    for (boolean on = position.seekBelow(null); on; on = position.previous()) {
      down.add(position.value());
    }
    assertEquals(List.copyOf(model.values()), up);
    assertEquals(List.copyOf(model.descendingMap().values()), down);
    assertEquals(model.size(), index.size());
  }

  private static byte[] key(long number) {
    return new KeyWriter().writeLong(number).toKey();
  }
}
