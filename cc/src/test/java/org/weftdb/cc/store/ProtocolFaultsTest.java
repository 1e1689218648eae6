package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Forwarding;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.spi.Protocol;

/** A protocol that throws in the middle of its work, as a plug-in with a bug would. */
class ProtocolFaultsTest {
  private static final int ACCOUNTS = 4;

  @RegisterExtension final Warnings warnings = new Warnings();

  /** Transactions overlap, and each either moves money or counts it. */
  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "adaptive", "2pl"})
  void whicheverCallFailsEachCommitIsWholeOrAbsent(String protocol) {
    AtomicInteger left = new AtomicInteger(-1);
    int failing = 0;
    for (; left.get() < 0; failing++) {
      left.set(failing);
      Consumer<String> fault =
          call -> {
            if (!call.equals("serve") && left.getAndDecrement() == 0) {
              throw new IllegalStateException("a bug in " + call);
            }
          };
      try (Store store = open(protocol + "&waits=false", fault)) {
        play(store, left);
      }
    }
    assertThat(failing).isGreaterThan(100);
  }

  @Test
  void oneWhoseClientsMayShareItsStateLeavesTheDataToBeRead() {
    AtomicInteger finishes = new AtomicInteger();
    Store store =
        open(
            "dataflow",
            call -> {
              if (call.equals("finish") && finishes.incrementAndGet() == 1) {
                throw new IllegalStateException("a bug");
              }
            });
    Transaction writer = store.newClient().begin(false);
    writer.put(store.root(), key(0), new Object[] {7L});
    assertThat(warnings.of(writer::commit)).hasSize(1);
    assertThat(balances(store, store.newClient().begin(true))).startsWith(7);
    assertThatThrownBy(() -> store.newClient().begin(false).delete(store.root(), key(0)))
        .hasMessageContaining("protocol=dataflow has failed");
    assertThat(Stores.health(store)).isEqualTo(Stores.Health.IN_DOUBT);
  }

  private static void play(Store store, AtomicInteger left) {
    Random random = new Random(1);
    long[] expected = new long[ACCOUNTS];
    List<Runnable> open = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      boolean begins = open.size() < 3 && random.nextBoolean();
      int from = random.nextInt(ACCOUNTS);
      int to = (from + 1 + random.nextInt(ACCOUNTS - 1)) % ACCOUNTS;
      if (begins || open.isEmpty()) {
        orLose(() -> open.add(begin(store, new int[] {from, to}, expected)));
      } else {
        orLose(open.remove(random.nextInt(open.size())));
      }
    }
    open.forEach(ProtocolFaultsTest::orLose);
    int unused = left.getAndSet(-1);
    Transaction last = store.newClient().begin(true);
    assertThat(balances(store, last)).isEqualTo(expected);
    last.commit();
    assertThat(store.activity()).isEmpty();
    StoreInvariants.check(store);
    assertThat(store.statistics().liveVersions()).isZero();
    left.set(unused);
  }

  /** Begins a transfer, or from the first account a count, and returns the rest of it. */
  private static Runnable begin(Store store, int[] accounts, long[] expected) {
    Transaction transaction = store.newClient().begin(accounts[0] == 0);
    long first = orRollBack(transaction, () -> balance(store, transaction, accounts[0]));
    return () ->
        orRollBack(
            transaction,
            () -> {
              if (transaction.isReadOnly()) {
                assertThat(Arrays.stream(balances(store, transaction)).sum()).isZero();
                transaction.commit();
                return 0;
              }
              long second = balance(store, transaction, accounts[1]);
              transaction.put(store.root(), key(accounts[0]), new Object[] {first - 1});
              transaction.put(store.root(), key(accounts[1]), new Object[] {second + 1});
              transaction.commit();
              expected[accounts[0]]--;
              return expected[accounts[1]]++;
            });
  }

  private static long orRollBack(Transaction transaction, LongSupplier work) {
    try {
      return work.getAsLong();
    } catch (RuntimeException e) {
      transaction.rollback();
      throw e;
    }
  }

  private static void orLose(Runnable work) {
    try {
      work.run();
    } catch (Conflict | IllegalStateException e) {
      assertThat(e).hasMessageFindingMatch("transaction|a bug in");
    }
  }

  private static long[] balances(Store store, Transaction transaction) {
    long[] balances = new long[ACCOUNTS];
    Arrays.setAll(balances, account -> balance(store, transaction, account));
    return balances;
  }

  private static long balance(Store store, Transaction transaction, int account) {
    Object[] row = transaction.get(store.root(), key(account), Columns.ALL);
    return row == null ? 0 : (Long) row[0];
  }

  private static byte[] key(int account) {
    return new byte[] {(byte) account};
  }

  /** The fault comes after each call has had its effect on the protocol. */
  private static Store open(String options, Consumer<String> fault) {
    return Stores.open(
        Options.of(options),
        Forwarding.wrap(
            Stores.provider(Options.of(options).protocol()),
            real ->
                (Protocol<?>)
                    Proxy.newProxyInstance(
                        Protocol.class.getClassLoader(),
                        new Class<?>[] {Protocol.class},
                        (proxy, method, arguments) -> {
                          try {
                            Object result = method.invoke(real, arguments);
                            fault.accept(method.getName());
                            return result;
                          } catch (InvocationTargetException e) {
                            throw e.getCause();
                          }
                        })));
  }
}
