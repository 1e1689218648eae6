package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.HotSpot;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.spi.Parking;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

class StoreTest {
  private static final byte[] A = {1};
  private static final byte[] B = {2};

  private final Store store = Stores.open(Options.of("son&lock_timeout_ms=1"));
  private final Keyspace root = store.root();

  @Test
  void anUnknownProtocolAndAnOptionThatItLacksAreRefused() {
    assertThatThrownBy(() -> Stores.open(Options.of("sun"))).hasMessageContaining("son, 2pl");
    assertThatThrownBy(() -> Stores.open(Options.of("2pl&versions=single")))
        .hasMessageContaining("versions=single");
  }

  @Test
  void aWaitThatTimesOutNamesTheHolderAndLeavesTheTransactionUsable() {
    Client holder = store.newClient();
    holder.startStatement("the first", 0);
    holder.begin(false).lock(root, A, Columns.ALL);
    Transaction second = begin();
    assertStopped(() -> second.put(root, A, row(1)), Stopped.Reason.LOCK_TIMEOUT, "[the first]");
    assertThat(second.tryLock(root, A, Columns.of(0))).isFalse();
    second.put(root, B, row(2));
    second.commit();
    assertThat(rows(store, root)).containsExactly(2L);
    assertThat(store.hotSpots()).singleElement().extracting(HotSpot::waits).isEqualTo(1L);
  }

  @Test
  void aWaitEndsOnACancelAnInterruptOrAClose() {
    assertEndsWait((waiting, client) -> client.cancel(), Stopped.Reason.CANCELLED);
    assertEndsWait(
        (waiting, client) -> Thread.currentThread().interrupt(), Stopped.Reason.INTERRUPTED);
    assertEndsWait((waiting, client) -> waiting.close(), Stopped.Reason.CLOSED);
  }

  @Test
  void sharesGoTogetherAndKeepAnIntentOff() {
    begin().share(root, A, Columns.ALL);
    assertThat(begin().tryShare(root, A, Columns.ALL)).isTrue();
    assertThat(begin().tryLock(root, A, Columns.of(3))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void aSkippedRowIsNotRead(String protocol) {
    try (Store queue = Stores.open(Options.of(protocol + "&lock_timeout_ms=1"))) {
      write(queue, A, 1);
      write(queue, B, 2);
      List<Transaction> takers = new ArrayList<>();
      for (byte[] expected : List.of(A, B)) {
        Transaction taker = queue.newClient().begin(false);
        Cursor cursor =
            taker
                .scan(queue.root(), Keys.FIRST, null, false, Columns.ALL)
                .through((key, newest) -> taker.tryLock(queue.root(), key, Columns.ALL));
        assertThat(cursor.next()).isTrue();
        assertThat(cursor.key()).isEqualTo(expected);
        takers.add(taker);
      }
      takers.get(0).delete(queue.root(), A);
      takers.get(0).get(queue.root(), new byte[] {3}, Columns.ALL);
      takers.get(0).commit();
      takers.get(1).put(queue.root(), new byte[] {3}, row(3));
      takers.get(1).commit();
      assertThat(rows(queue, queue.root())).containsExactly(2L, 3L);
    }
  }

  @Test
  void peekingAtARangeReadsNothing() {
    write(store, B, 2);
    Transaction peeking = begin();
    peeking.update(root, B, Columns.of(0), row(3));
    Cursor cursor = peeking.peekAll(root, Keys.FIRST, null, false);
    assertThat(cursor.next()).isTrue();
    assertThat(cursor.row()).containsExactly(3L);
    write(store, A, 1);
    assertThat(peeking.get(root, A, Columns.ALL)).containsExactly(1L);
  }

  @Test
  void anAdditionThatFailsAtCommitChangesNothing() {
    write(store, A, 1);
    Transaction transaction = begin();
    transaction.put(root, B, row(2));
    transaction.add(root, A, 0, n -> Math.addExact((Long) n, Long.MAX_VALUE));
    assertThatThrownBy(transaction::commit).isInstanceOf(ArithmeticException.class);
    assertThat(rows(store, root)).containsExactly(1L);
    assertThat(store.activity()).isEmpty();
  }

  @Test
  void columnsBeyondTheMaskShareABitAndAShortRowGrows() {
    write(store, A, 1);
    Object[] wide = new Object[70];
    wide[69] = 5L;
    Transaction transaction = begin();
    transaction.update(root, A, Columns.of(69), wide);
    transaction.add(root, A, 69, n -> (Long) n + 1);
    transaction.commit();
    assertThat(begin().get(root, A, Columns.ALL)).hasSize(70).startsWith(1L).endsWith(6L);
  }

  @Test
  void aKeyspaceGoesWithItsCreationAndOutlivesItsDropForOlderReaders() {
    Transaction undone = begin();
    int savepoint = undone.savepoint();
    Keyspace first = undone.createKeyspace(false);
    undone.rollbackTo(savepoint);
    Keyspace second = undone.createKeyspace(false);
    undone.rollback();
    assertThat(store.keyspace(first.id())).isNull();
    assertThat(store.keyspace(second.id())).isNull();

    Keyspace kept = filledKeyspace();
    Transaction older = store.newClient().begin(true);
    Transaction dropping = begin();
    dropping.dropKeyspace(kept);
    dropping.commit();
    assertThat(older.get(kept, A, Columns.ALL)).containsExactly(7L);
    older.commit();
    assertThat(store.keyspace(kept.id())).isNull();
  }

  @Test
  void aCopyHasWhatWasCommittedAndGoesItsOwnWay() {
    Keyspace filled = filledKeyspace();
    filled.counter().next();
    write(store, A, 1);
    Keyspace uncommitted = begin().createKeyspace(true);
    try (Store copy = Stores.copy(store, Options.of("2pl"))) {
      write(copy, B, 2);
      assertThat(rows(copy, copy.keyspace(filled.id()))).containsExactly(7L);
      assertThat(copy.keyspace(filled.id()).counter().get()).isOne();
      assertThat(copy.keyspace(uncommitted.id())).isNull();
      assertThat(rows(copy, copy.root())).containsExactly(1L, 2L);
      assertThat(rows(store, root)).containsExactly(1L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "son&order=none", "graph", "graph&order=none", "2pl", "adaptive"})
  void whatAReaderPinsIsFreedWhenItEnds(String options) {
    try (Store pinned = Stores.open(Options.of(options))) {
      write(pinned, A, 0);
      Transaction reader = pinned.newClient().begin(true);
      reader.get(pinned.root(), A, Columns.ALL);
      LongStream.rangeClosed(1, 20_000).forEach(value -> write(pinned, A, value));
      assertThat(pinned.statistics().liveVersions()).isBetween(1L, 20_000L);
      assertThat(reader.get(pinned.root(), A, Columns.ALL)).containsExactly(0L);
      reader.commit();
      assertThat(pinned.statistics().liveVersions()).isZero();
      assertThat(pinned.statistics().liveTransactions()).isZero();
    }
  }

  /** Each transaction is open before the last commits and precedes it, so none is ever alone. */
  @ParameterizedTest
  @ValueSource(strings = {"son", "son&order=none", "graph", "graph&order=none"})
  void anEndlessChainOfTransactionsSettles(String options) {
    try (Store chained = Stores.open(Options.of(options + "&waits=false"))) {
      Transaction last = chained.newClient().begin(false);
      for (int i = 0; i < 20_000; i++) {
        Transaction next = chained.newClient().begin(false);
        byte[] key = new KeyWriter().writeLong(i).toKey();
        next.get(chained.root(), key, Columns.ALL);
        try {
          last.put(chained.root(), key, row(i));
          last.commit();
        } catch (Conflict e) {
          last.rollback();
        }
        last = next;
        assertThat(chained.statistics().liveTransactions()).isLessThan(3_000);
      }
    }
  }

  /** Has a thread wait for a lock, and do {@code ending} at the moment when it would park. */
  private static void assertEndsWait(BiConsumer<Store, Client> ending, Stopped.Reason reason) {
    Store waiting = Stores.open(Options.of("son"));
    Transaction holder = waiting.newClient().begin(false);
    holder.lock(waiting.root(), A, Columns.ALL);
    Client client = waiting.newClient();
    class Waiter extends Thread implements Parking {
      Waiter(Runnable work) {
        super(work);
      }

      @Override
      public void park(long timeoutNanos) {
        assertThat(waiting.activity().get(1).waitsFor()).containsExactly(holder.id());
        ending.accept(waiting, client);
      }

      @Override
      public void unpark() {}
    }
    Runnable lock = () -> client.begin(false).lock(waiting.root(), A, Columns.ALL);
    CompletableFuture.runAsync(() -> assertStopped(lock, reason, ""), w -> new Waiter(w).start())
        .join();
  }

  private static void assertStopped(Runnable call, Stopped.Reason reason, String words) {
    assertThatThrownBy(call::run)
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(Stopped.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private Keyspace filledKeyspace() {
    Transaction creating = begin();
    Keyspace keyspace = creating.createKeyspace(false);
    assertThat(creating.load(keyspace, A, row(7))).isTrue();
    assertThat(creating.load(keyspace, A, row(8))).isFalse();
    creating.commit();
    return keyspace;
  }

  private Transaction begin() {
    return store.newClient().begin(false);
  }

  private static void write(Store store, byte[] key, long value) {
    Transaction transaction = store.newClient().begin(false);
    transaction.put(store.root(), key, row(value));
    transaction.commit();
  }

  private static List<Object> rows(Store store, Keyspace keyspace) {
    List<Object> values = new ArrayList<>();
    Transaction reading = store.newClient().begin(true);
    for (Cursor all = reading.scan(keyspace, Keys.FIRST, null, false, Columns.ALL); all.next(); ) {
      values.add(all.row()[0]);
    }
    reading.commit();
    return values;
  }

  private static Object[] row(long value) {
    return new Object[] {value};
  }
}
