package org.weftdb.cc.protocol.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Client;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.store.Stores;

/** Keys 1, 2 and 3 are the paper's x, y and z. */
@Timeout(60)
class DataflowTest {
  private static final int X = 1;
  private static final int Y = 2;
  private static final int Z = 3;

  private final Store store =
      Stores.open(
          new Settings(
              "dataflow",
              Settings.Granularity.COLUMN,
              true,
              Settings.Order.REALTIME,
              Settings.Versions.MULTI,
              Settings.Rows.HEAP,
              0,
              2));
  private final Keyspace table = newTable();

  @AfterEach
  void nothingAborted() {
    assertThat(store.statistics().aborts()).isZero();
    assertThat(store.activity()).isEmpty();
    store.close();
  }

  /** The first is reconstructed: the paper's text gives its instructions but not its numbers. */
  @Test
  void figures2And3RunInTheOrderOfPlacement() {
    Transaction gate = holdEverything();
    CompletableFuture<Object[]> first =
        place(
            script()
                .write(X, 0, n -> 3)
                .read(X, 0)
                .write(X, 0, n -> n + 1)
                .read(X, 0)
                .write(Y, 0, n -> n));
    CompletableFuture<Object[]> second =
        place(
            script()
                .write(Z, 0, n -> 2)
                .read(Z, 0)
                .write(Y, 0, n -> n)
                .read(Y, 0)
                .write(X, 0, n -> n));
    gate.rollback();
    assertThat(first.join()[0]).isEqualTo(4L);
    assertThat(second.join()[0]).isEqualTo(2L);
    assertThat(values()).containsExactly(2L, 2L, 2L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void figure4TakesOneBranch(boolean condition) {
    run(
        script()
            .write(X, 0, n -> 1)
            .jumpUnless(0, n -> condition, 3)
            .write(X, 0, n -> 2)
            .jumpUnless(0, n -> false, 2)
            .write(X, 0, n -> 4)
            .read(X, 0)
            .write(Y, 0, n -> n));
    assertThat(values()).startsWith(condition ? 2L : 4L, condition ? 2L : 4L);
  }

  @Test
  void figure5Loops() {
    run(
        script()
            .write(X, 0, n -> 1)
            .read(X, 0)
            .jumpUnless(0, n -> n < 10, 4)
            .write(Z, 0, n -> n)
            .write(X, 0, n -> 2 * n)
            .jumpUnless(0, n -> false, -4)
            .write(Y, 0, n -> n));
    assertThat(values()).containsExactly(16L, 16L, 8L);
  }

  @Test
  void twoIndependentInstructionsRunAtTheSameTime() {
    run(script().write(X, 0, n -> 5).write(Y, 0, n -> 6));
    CountDownLatch both = new CountDownLatch(1);
    Runnable waitForTheOther = () -> await(both);
    Object[] variables =
        run(
            script()
                .read(X, 0)
                .around(waitForTheOther, () -> {})
                .read(Y, 1)
                .around(both::countDown, () -> {}));
    assertThat(variables).containsExactly(5L, 6L);
  }

  @Test
  void transactionsOnOtherKeysOfATableDoNotWait() {
    Pause pause = new Pause();
    CompletableFuture<Object[]> slow = start(script().write(X, 0, n -> 1).around(() -> {}, pause));
    await(pause.reached);
    run(script().write(Y, 0, n -> 2));
    assertThat(store.statistics().waits()).isZero();
    pause.release.countDown();
    slow.join();
  }

  @Test
  void aWildcardHoldsOthersBackUntilItNarrows() {
    Pause beforeKnown = new Pause();
    Pause afterKnown = new Pause();
    CompletableFuture<Object[]> first =
        start(
            script()
                .read(Z, 0)
                .around(beforeKnown, () -> {})
                .addAt(0, 7)
                .write(Z, 0, n -> 1)
                .around(afterKnown, () -> {}));
    await(beforeKnown.reached);
    CompletableFuture<Object[]> otherKey = place(script().write(X, 0, n -> 1));
    CompletableFuture<Object[]> sameKey = place(script().read(0, 0));
    beforeKnown.release.countDown();
    otherKey.join();
    assertThat(sameKey).isNotDone();
    afterKnown.release.countDown();
    assertThat(sameKey.join()[0]).isEqualTo(7L);
    first.join();
  }

  @Test
  void withAWorkerFrozenAfterItsWriteEveryTransactionCompletesOnce() {
    CountDownLatch thaw = new CountDownLatch(1);
    AtomicReference<Thread> frozen = new AtomicReference<>();
    Runnable freezeOneWorker =
        () -> {
          Thread own = Thread.currentThread();
          if (own.getName().startsWith("weft") && frozen.compareAndSet(null, own)) {
            await(thaw);
          }
        };
    Transaction gate = holdEverything();
    List<CompletableFuture<Object[]>> runs = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      runs.add(place(script().addAt(0, 1).around(() -> {}, freezeOneWorker).read(0, 1)));
    }
    gate.rollback();
    assertThat(runs.stream().map(run -> run.join()[1]))
        .containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L);
    assertThat(frozen.get()).isNotNull();
    thaw.countDown();
    assertThat(run(script().read(0, 0))[0]).isEqualTo(8L);
  }

  @Test
  void aFailureLeavesNoTraceAndAnEndlessLoopCanBeCancelled() {
    Transaction gate = holdEverything();
    Client looping = store.newClient();
    CountDownLatch inLoop = new CountDownLatch(100);
    CompletableFuture<Object[]> failing =
        place(script().write(X, 0, n -> 1).write(Y, 0, n -> 1 / n));
    CompletableFuture<Object[]> endless =
        place(
            looping,
            script()
                .write(X, 0, n -> 2)
                .around(inLoop::countDown, () -> {})
                .jumpUnless(0, n -> false, -1));
    CompletableFuture<Object[]> behind = place(script().read(X, 0));
    gate.rollback();
    assertThatThrownBy(failing::join).hasCauseInstanceOf(ArithmeticException.class);
    await(inLoop);
    looping.cancel();
    assertThatThrownBy(endless::join).hasCauseInstanceOf(Stopped.class);
    assertThat(behind.join()[0]).isEqualTo(0L);
  }

  @Test
  void aProgramThatLeavesItsClaimsRunsAgainInItsOwnTurn() {
    run(script().write(Y, 0, n -> 1).unclaimed().addAt(0, 1));
    assertThat(values()).containsExactly(0L, 1L, 0L);
    assertThat(store.statistics().retries()).isOne();
  }

  /** Holds every attempt at an instruction until it is released. */
  private static final class Pause implements Runnable {
    final CountDownLatch reached = new CountDownLatch(1);
    final CountDownLatch release = new CountDownLatch(1);

    @Override
    public void run() {
      reached.countDown();
      await(release);
    }
  }

  private Script script() {
    return new Script(table);
  }

  private Object[] run(Script script) {
    return store.newClient().run(script, new Object[] {0L, 0L});
  }

  private CompletableFuture<Object[]> start(Script script) {
    return CompletableFuture.supplyAsync(() -> run(script), work -> new Thread(work).start());
  }

  private CompletableFuture<Object[]> place(Script script) {
    return place(store.newClient(), script);
  }

  /** Starts a program that has to wait, and returns when it does. */
  private CompletableFuture<Object[]> place(Client client, Script script) {
    long waits = store.statistics().waits();
    CompletableFuture<Object[]> run =
        CompletableFuture.supplyAsync(
            () -> client.run(script, new Object[] {0L, 0L}), work -> new Thread(work).start());
    while (store.statistics().waits() == waits && !run.isDone()) {
      Thread.onSpinWait();
    }
    assertThat(run).isNotDone();
    return run;
  }

  private Transaction holdEverything() {
    Transaction interactive = store.newClient().begin(false);
    Script.read(interactive, table, 0);
    return interactive;
  }

  private List<Long> values() {
    Transaction reading = store.newClient().begin(true);
    List<Long> values = Stream.of(X, Y, Z).map(key -> Script.read(reading, table, key)).toList();
    reading.commit();
    return values;
  }

  private Keyspace newTable() {
    Transaction creating = store.newClient().begin(false);
    Keyspace created = creating.createKeyspace(false);
    creating.commit();
    return created;
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
