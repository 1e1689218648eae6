package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Options;
import org.weftdb.storage.key.Keys;

/** Random calls with savepoints do what they do to a map, while keys are evicted and made again. */
class OneClientTest {
  private static final int KEYS = 300;

  private final Random random = new Random(1);
  private Map<Integer, Long> model = new HashMap<>();

  private record Mark(int savepoint, Map<Integer, Long> rows) {}

  @ParameterizedTest
  @CsvSource({"son, 0", "son, 20000", "son, 10000000", "2pl, 20000", "graph, 20000"})
  void theStoreActsLikeAMap(String protocol, long cacheBytes) {
    StoreLimits limits =
        new StoreLimits(cacheBytes, Long.MAX_VALUE, 100, 8, 0, 0, 1 << 20, Long.MAX_VALUE);
    try (Store store = Stores.open(Options.of(protocol), Stores.provider(protocol), limits)) {
      for (int round = 0; round < 3_000; round++) {
        Transaction transaction = store.newClient().begin(false);
        Map<Integer, Long> before = new HashMap<>(model);
        work(transaction, store.root());
        if (round % 100 == 0) {
          assertScanMatches(transaction, store.root());
          StoreInvariants.check(store);
        }
        if (random.nextInt(5) == 0) {
          transaction.rollback();
          model = before;
        } else {
          transaction.commit();
        }
      }
    }
  }

  private void work(Transaction transaction, Keyspace keyspace) {
    List<Mark> marks = new ArrayList<>();
    int near = random.nextInt(KEYS);
    for (int step = 0; step < 30; step++) {
      if (random.nextInt(6) == 0) {
        marks.add(new Mark(transaction.savepoint(), new HashMap<>(model)));
      } else if (random.nextInt(8) == 0 && !marks.isEmpty()) {
        marks.subList(1 + random.nextInt(marks.size()), marks.size()).clear();
        Mark mark = marks.get(marks.size() - 1);
        transaction.rollbackTo(mark.savepoint);
        model = new HashMap<>(mark.rows);
      } else {
        call(transaction, keyspace, (near + random.nextInt(4)) % KEYS);
      }
    }
  }

  private void call(Transaction transaction, Keyspace keyspace, int number) {
    byte[] key = key(number);
    long value = random.nextInt(1000);
    Object[] row = {value};
    switch (random.nextInt(7)) {
      case 0 ->
          assertThat(transaction.insert(keyspace, key, row))
              .isEqualTo(model.putIfAbsent(number, value) == null);
      case 1 ->
          assertThat(transaction.update(keyspace, key, Columns.of(0), row))
              .isEqualTo(model.replace(number, value) != null);
      case 2 ->
          assertThat(transaction.add(keyspace, key, 0, n -> (Long) n + value))
              .isEqualTo(model.computeIfPresent(number, (k, n) -> n + value) != null);
      case 3 ->
          assertThat(transaction.delete(keyspace, key)).isEqualTo(model.remove(number) != null);
      case 4 -> {
        transaction.put(keyspace, key, row);
        model.put(number, value);
      }
      default -> {
        transaction.prefetch(keyspace, List.of(key), Columns.ALL);
        Object[] found = transaction.get(keyspace, key, Columns.ALL);
        assertThat(found == null ? null : found[0]).isEqualTo(model.get(number));
      }
    }
  }

  private void assertScanMatches(Transaction transaction, Keyspace keyspace) {
    List<Object> values = new ArrayList<>();
    Cursor all = transaction.scan(keyspace, Keys.FIRST, null, false, Columns.ALL);
    while (all.next()) {
      values.add(all.row()[0]);
    }
    assertThat(values).containsExactlyInAnyOrderElementsOf(model.values());
  }

  /** Short keys that differ only in length, and long ones that share a hash in pairs. */
  private static byte[] key(int number) {
    byte group = (byte) (number / 4 + 1);
    return switch (number % 4) {
      case 0 -> new byte[] {group};
      case 1 -> new byte[] {0, group};
      case 2 -> new byte[] {0, 1, 1, 1, 1, 1, 1, group};
      default -> new byte[] {0, 0, 1, 1, 1, 1, 1, 1, group};
    };
  }
}
