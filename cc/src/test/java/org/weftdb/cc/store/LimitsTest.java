package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.mvcc.StoredKeyspace;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.table.TableProbe;

/** The store where it is short of heap: every row is evicted, and every read is a range. */
class LimitsTest {
  private static final StoreLimits TIGHT =
      new StoreLimits(0, Long.MAX_VALUE, 1, 2, 0, 0, Long.MAX_VALUE, Long.MAX_VALUE);
  private static final StoreLimits NO_BACKLOG =
      new StoreLimits(1 << 20, Long.MAX_VALUE, 100, 8, 0, 0, 1, Long.MAX_VALUE);

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void historiesStaySerializable(String protocol) {
    for (String options : List.of("", "&waits=false&order=none")) {
      Settings settings = Options.of(protocol + options);
      for (StoreLimits limits : List.of(TIGHT, NO_BACKLOG)) {
        Checks checks = new Checks(settings, () -> open(settings, limits));
        new Random(1).longs(Long.getLong("histories", 300)).forEach(checks::randomHistory);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph"})
  void aWriterLeftOpenKeepsFewOfTheReadsOfOthers(String protocol) {
    try (Store store =
        open(
            Options.of(protocol),
            new StoreLimits(1 << 20, 1 << 30, 100, 8, 0, 0, 100_000, Long.MAX_VALUE))) {
      Transaction idle = store.newClient().begin(false);
      idle.get(store.root(), key(0), Columns.ALL);
      for (int i = 0; i < 10_000; i++) {
        Transaction other = store.newClient().begin(false);
        other.get(store.root(), key(0), Columns.ALL);
        if (i == 0) {
          other.put(store.root(), key(0), account(1));
        }
        other.commit();
      }
      assertThat(store.statistics().liveTransactions()).isLessThan(300);
      assertThat(idle.get(store.root(), key(0), Columns.ALL)).isNull();
      idle.put(store.root(), key(1), account(1));
      assertThatThrownBy(idle::commit).isInstanceOf(Conflict.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "son, false",
    "son, true",
    "graph, false",
    "graph, true",
    "2pl, true",
    "dataflow, true"
  })
  void aForgottenTransactionIsEndedAndNobodyElse(String protocol, boolean readOnly) {
    StoreLimits limits = new StoreLimits(1 << 20, 1 << 30, 100, 8, 0, 0, 100_000, 400_000);
    try (Store store = open(Options.of(protocol), limits)) {
      Transaction harmless = store.newClient().begin(false);
      Transaction forgotten = store.newClient().begin(readOnly);
      assertThat(forgotten.get(store.root(), key(0), Columns.ALL)).isNull();
      for (int i = 0; i < 10_000; i++) {
        Transaction other = store.newClient().begin(false);
        other.put(store.root(), key(i), account(1));
        other.commit();
        assertThat(store.statistics().liveVersions()).isLessThan(1_000);
      }
      assertThatThrownBy(() -> forgotten.get(store.root(), key(0), Columns.ALL))
          .isInstanceOf(Conflict.class)
          .hasMessageContaining("was open too long")
          .matches(e -> (e.getCause() instanceof Stopped) == readOnly);
      harmless.put(store.root(), key(-1), account(1));
      harmless.commit();
      assertThat(store.activity()).isEmpty();
      assertThat(store.statistics().liveVersions()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranges", "text"})
  void whatOthersReadBehindAForgottenTransactionCountsInFull(String kind) {
    StoreLimits limits = new StoreLimits(1 << 20, 1 << 30, 100, 512, 0, 0, 100_000, 400_000);
    try (Store store = open(Options.of("son"), limits)) {
      store.newClient().begin(false).get(store.root(), key(0), Columns.ALL);
      Client client = store.newClient();
      for (int i = 0; i < 100; i++) {
        client.startStatement(kind.equals("text") ? "x".repeat(20_000) : "", 0);
        Transaction other = client.begin(false);
        other.get(store.root(), key(0), Columns.ALL);
        if (i == 0) {
          other.put(store.root(), key(0), account(1));
        }
        for (int range = 1; kind.equals("ranges") && range < 200; range++) {
          other.scan(store.root(), key(range), key(range + 1), false, Columns.ALL).next();
        }
        other.commit();
        assertThat(store.statistics().liveTransactions()).isLessThan(10);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneLargeCommitEndsNobody(boolean readOnly) {
    StoreLimits limits = new StoreLimits(1 << 20, 1 << 30, 100, 8, 0, 0, 100_000, 400_000);
    try (Store store = open(Options.of("son"), limits)) {
      Transaction reader = store.newClient().begin(readOnly);
      assertThat(reader.get(store.root(), key(0), Columns.ALL)).isNull();
      for (int rows : new int[] {1, 10_000, 1}) {
        Transaction writer = store.newClient().begin(false);
        IntStream.range(0, rows).forEach(i -> writer.put(store.root(), key(i), account(1)));
        writer.commit();
      }
      assertThat(reader.get(store.root(), key(1), Columns.ALL)).isNull();
      reader.commit();
    }
  }

  @Test
  void snapshotsLeftOpenKeepLittleMoreThanWhatTheySee() {
    try (Store store =
        open(
            Options.of("son"),
            new StoreLimits(1 << 20, 1 << 30, 100, 8, 0, 0, 100_000, Long.MAX_VALUE))) {
      List<Transaction> snapshots = new ArrayList<>();
      for (int i = 0; i < 10_000; i++) {
        Transaction writer = store.newClient().begin(false);
        if (!writer.add(store.root(), key(i % 5), 0, n -> (Long) n + 1)) {
          writer.put(store.root(), key(i % 5), account(1));
        }
        writer.commit();
        if (i % 2_500 == 4) {
          snapshots.add(store.newClient().begin(true));
        }
      }
      assertThat(store.statistics().liveVersions()).isLessThan(100);
      for (int i = 0; i < snapshots.size(); i++) {
        assertThat(snapshots.get(i).get(store.root(), key(3), Columns.ALL))
            .isEqualTo(account(500L * i + 1));
        snapshots.get(i).commit();
      }
      assertThat(store.statistics().liveVersions()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void moneyIsKeptWhileRowsMoveToChronicleAndBack(String protocol) {
    int accounts = 2_000;
    StoreLimits limits =
        new StoreLimits(20_000, Long.MAX_VALUE, 100, 8, 0, 0, 50_000, Long.MAX_VALUE);
    try (Store store = open(Options.of(protocol + "&store=chronicle"), limits)) {
      Transaction loading = store.newClient().begin(false);
      Keyspace bank = loading.createKeyspace(false);
      IntStream.range(0, accounts).forEach(i -> loading.load(bank, key(i), account(100)));
      loading.commit();
      assertThat(TableProbe.rowsOffHeap(((StoredKeyspace) bank).table)).isGreaterThan(accounts / 2);
      runTellers(store, bank, accounts);
    }
  }

  /** With no room for the past, transactions are ended in the middle of their reads. */
  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive"})
  void aTransactionThatIsBeingEndedSeesNothingWrong(String protocol) {
    int accounts = 500;
    StoreLimits limits = new StoreLimits(1 << 20, Long.MAX_VALUE, 100, 8, 0, 0, 50_000, 2_000);
    try (Store store = open(Options.of(protocol), limits)) {
      Transaction loading = store.newClient().begin(false);
      IntStream.range(0, accounts).forEach(i -> loading.put(store.root(), key(i), account(100)));
      loading.commit();
      runTellers(store, store.root(), accounts);
    }
  }

  @Test
  void aTransactionThatIsTooLargeIsStoppedAndCanStillCommit() {
    try (Store store =
        open(
            Options.of("son"),
            new StoreLimits(1 << 20, 100_000, 100, 8, 0, 0, 1 << 20, Long.MAX_VALUE))) {
      Transaction transaction = store.newClient().begin(false);
      transaction.put(store.root(), key(0), account(1));
      assertThatThrownBy(
              () -> transaction.put(store.root(), key(1), new Object[] {new byte[200_000]}))
          .isInstanceOfSatisfying(
              Stopped.class, e -> assertThat(e.reason()).isEqualTo(Stopped.Reason.TOO_LARGE));
      transaction.commit();
      assertThat(store.root().estimatedSize()).isOne();
    }
  }

  private static void runTellers(Store store, Keyspace bank, int accounts) {
    List<CompletableFuture<Void>> tellers = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      tellers.add(
          CompletableFuture.runAsync(
              () -> work(store.newClient(), bank, accounts, random),
              work -> new Thread(work).start()));
    }
    tellers.forEach(CompletableFuture::join);
    assertThat(store.activity()).isEmpty();
    assertThat(store.statistics().liveTransactions()).isZero();
    StoreInvariants.check(store);
  }

  /** Moves money, at times by closing an account into another, and now and then counts it all. */
  private static void work(Client client, Keyspace bank, int accounts, Random random) {
    for (int round = 0; round < 1_500; round++) {
      boolean counts = round % 150 == 0;
      Transaction transaction = client.begin(counts && random.nextBoolean());
      try {
        if (counts) {
          long total = 0;
          Cursor all = transaction.scan(bank, Keys.FIRST, null, random.nextBoolean(), Columns.ALL);
          while (all.next()) {
            total += (Long) all.row()[0];
          }
          assertThat(total).isEqualTo(100L * accounts);
        } else {
          byte[] from = key(random.nextInt(accounts));
          byte[] to = key(random.nextInt(random.nextBoolean() ? 10 : accounts));
          Object[] row = transaction.get(bank, from, Columns.ALL);
          long amount = row != null && round % 8 == 0 ? (Long) row[0] : 1;
          if (row != null && round % 8 == 0) {
            transaction.delete(bank, from);
          } else if (!transaction.add(bank, from, 0, n -> (Long) n - amount)) {
            transaction.put(bank, from, account(-amount));
          }
          if (!transaction.add(bank, to, 0, n -> (Long) n + amount)) {
            transaction.put(bank, to, account(amount));
          }
        }
        transaction.commit();
      } catch (Conflict e) {
        assertThat(transaction.isReadOnly()).isEqualTo(e.getCause() instanceof Stopped);
      } finally {
        transaction.rollback();
      }
    }
  }

  private static Store open(Settings settings, StoreLimits limits) {
    return Stores.open(settings, Stores.provider(settings.protocol()), limits);
  }

  private static Object[] account(long balance) {
    return new Object[] {balance, "x".repeat(50)};
  }

  private static byte[] key(int number) {
    return new KeyWriter().writeLong(number).toKey();
  }
}
