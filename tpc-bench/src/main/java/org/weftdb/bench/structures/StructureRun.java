package org.weftdb.bench.structures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.lockstep.Lockstep;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.store.Stores;

/** One structure, half full, in a store of its own, and the clients that work on it. */
public final class StructureRun implements AutoCloseable {
  /**
   * What the clients did.
   *
   * @param rate commits a second; in lockstep, commits in a thousand rounds
   */
  public record Result(long commits, long aborts, double rate) {
    /** Returns the share of attempts that aborted. */
    public double abortRate() {
      return (double) aborts / (commits + aborts);
    }
  }

  private final Structure structure;
  private final int keyRange;
  private final KeySet set;
  private final Store store;
  private final @Nullable ReentrantLock coarseLock;
  private final Random seeds;

  /** For each key, the committed inserts less the deletes. */
  private final AtomicIntegerArray present;

  private final LongAdder commits = new LongAdder();
  private final LongAdder aborts = new LongAdder();

  /** Builds the structure. With {@code coarse}, one lock keeps all transactions apart. */
  public StructureRun(
      Structure structure, int keyRange, Settings settings, boolean coarse, long seed) {
    this.structure = structure;
    this.keyRange = keyRange;
    this.set = structure.newSet(keyRange);
    this.store = Stores.open(settings);
    this.coarseLock = coarse ? new ReentrantLock() : null;
    this.seeds = new Random(seed);
    this.present = new AtomicIntegerArray(keyRange);
    Transaction filling = store.newClient().begin(false);
    Heap heap = new Heap(filling, store.root(), () -> {});
    heap.write(Heap.ROOT, Heap.NONE, Heap.NONE);
    List<Integer> keys = new ArrayList<>(IntStream.range(0, keyRange).boxed().toList());
    if (structure == Structure.LIST) {
      // The order leaves no trace in a list, and this one spares a walk for each key.
      Collections.reverse(keys);
    } else {
      Collections.shuffle(keys, seeds);
    }
    for (int key : keys) {
      if (seeds.nextBoolean() && set.insert(heap, key, seeds)) {
        present.set(key, 1);
      }
    }
    filling.commit();
  }

  /** Runs clients in lockstep until they have committed {@code transactions}. */
  public Result inLockstep(int clients, int transactions) {
    long seed = seeds.nextLong();
    long rounds =
        Lockstep.run(
            clients,
            seed,
            client -> work(new Random(seed + client), true, () -> commits.sum() < transactions));
    return result(rounds / 1000.0);
  }

  /** Runs clients on threads of their own for a time. */
  public Result onThreads(int clients, double seconds) {
    long start = System.nanoTime();
    long end = start + Math.round(seconds * 1e9);
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (int client = 0; client < clients; client++) {
      Random random = new Random(seeds.nextLong());
      threads.add(
          CompletableFuture.runAsync(
              () -> work(random, false, () -> System.nanoTime() < end),
              work -> new Thread(work, "client").start()));
    }
    threads.forEach(CompletableFuture::join);
    return result((System.nanoTime() - start) / 1e9);
  }

  @Override
  public void close() {
    store.close();
  }

  private void work(Random random, boolean inTurns, BooleanSupplier goOn) {
    Client client = store.newClient();
    Runnable onAccess =
        () -> {
          if (inTurns && random.nextInt(structure.accessesPerTurn) == 0) {
            Lockstep.endTurn();
          }
        };
    while (goOn.getAsBoolean()) {
      int key = random.nextInt(keyRange);
      int change = random.nextInt(3) - 1;
      if (coarseLock != null) {
        coarseLock.lock();
      }
      try {
        Transaction transaction = client.begin(false);
        while (!attempt(transaction, key, change, random, onAccess) && goOn.getAsBoolean()) {
          transaction = client.retry();
        }
      } finally {
        if (coarseLock != null) {
          coarseLock.unlock();
        }
      }
    }
  }

  /** Inserts, looks up or deletes as {@code change} is 1, 0 or -1. Returns whether it committed. */
  private boolean attempt(
      Transaction transaction, int key, int change, Random random, Runnable onAccess) {
    try {
      Heap heap = new Heap(transaction, store.root(), onAccess);
      boolean done =
          switch (change) {
            case 1 -> set.insert(heap, key, random);
            case -1 -> set.delete(heap, key);
            default -> set.contains(heap, key);
          };
      Lockstep.endTurn();
      transaction.commit();
      present.addAndGet(key, done ? change : 0);
      commits.increment();
      return true;
    } catch (Conflict e) {
      aborts.increment();
      return false;
    } finally {
      transaction.rollback();
    }
  }

  /** Checks the structure against what was committed, and starts the counts again. */
  private Result result(double elapsed) {
    Transaction reading = store.newClient().begin(true);
    Set<Long> keys = new HashSet<>(set.check(new Heap(reading, store.root(), () -> {})));
    reading.commit();
    for (int key = 0; key < keyRange; key++) {
      KeySet.require(
          present.get(key) == (keys.contains((long) key) ? 1 : 0), "key " + key + " is wrong");
    }
    long committed = commits.sumThenReset();
    return new Result(committed, aborts.sumThenReset(), committed / elapsed);
  }
}
