package org.weftdb.bench.tpcc;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;
import org.weftdb.bench.lockstep.Lockstep;
import org.weftdb.jdbc.WeftDataSource;

/** Loads one database, runs the terminals against it, and checks what they left. */
public final class Trial {
  private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Pool pool;
  private final Plan plan;
  private final Consumer<String> progress;
  private final List<Terminal> terminals = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final CompletableFuture<Void> failure = new CompletableFuture<>();
  private final WeftDataSource workers;
  private volatile boolean over;

  private Trial(Pool pool, Plan plan, Consumer<String> progress) {
    this.pool = pool;
    this.plan = plan;
    this.progress = progress;
    this.workers = new WeftDataSource(pool.url());
  }

  /** Runs one from start to end. */
  public static Measurement run(Contender contender, Plan plan, Consumer<String> progress)
      throws SQLException, IOException, InterruptedException {
    try (Pool pool = new Pool(contender, plan.terminals() + 1);
        Tables tables = new Tables(pool)) {
      tables.load(plan, progress);
      Trial trial = new Trial(pool, plan, progress);
      return plan.lockstep() > 0
          ? trial.inLockstep(contender.name())
          : trial.measure(contender.name());
    }
  }

  private Measurement measure(String name) throws SQLException, InterruptedException {
    Gauges gauges = new Gauges(pool);
    Gauges.Reading before;
    Gauges.Reading after;
    try {
      // One terminal alone leaves a core to the JIT compiler, which many would starve.
      startTerminals(1);
      pass("warming up", plan.warmupMillis() * 2 / 3);
      startTerminals(plan.terminals());
      pass("warming up", plan.warmupMillis() / 3);
      before = gauges.read(terminals, threads);
      terminals.forEach(terminal -> terminal.measure(true));
      pass("measuring", plan.measureMillis());
      terminals.forEach(terminal -> terminal.measure(false));
      after = gauges.read(terminals, threads);
    } finally {
      stopTerminals();
    }
    pass("checking", 0);
    return summary(name, gauges, before, after);
  }

  private Measurement inLockstep(String name) throws SQLException, InterruptedException {
    progress.accept("in lockstep");
    Gauges gauges = new Gauges(pool);
    while (terminals.size() < plan.terminals()) {
      addTerminal().measure(true);
    }
    AtomicInteger left = new AtomicInteger(plan.lockstep());
    Gauges.Reading before = gauges.read(terminals, threads);
    Lockstep.run(
        plan.terminals(),
        plan.seed(),
        number -> {
          try {
            terminals.get(number).runInLockstep(left, new SplittableRandom(plan.seed() + number));
          } catch (SQLException e) {
            throw new CompletionException(e);
          }
        });
    Gauges.Reading after = gauges.read(terminals, threads);
    stopTerminals();
    return summary(name, gauges, before, after);
  }

  private Terminal addTerminal() throws SQLException {
    Terminal terminal =
        new Terminal(
            new Deck(plan.scale(), plan.seed(), terminals.size()), client(), pool.dialect());
    terminals.add(terminal);
    return terminal;
  }

  private void startTerminals(int count) throws SQLException {
    for (int number = terminals.size(); number < count; number++) {
      Terminal terminal = addTerminal();
      Thread thread = new Thread(() -> work(terminal), "terminal-" + number);
      threads.add(thread);
      thread.start();
    }
  }

  private Client client() throws SQLException {
    return switch (plan.mode().on(pool.dialect())) {
      case INTERACTIVE -> new InteractiveClient(new Link(pool));
      case SUBMIT -> new SubmittingClient(workers, pool);
      case PROCEDURES -> new CallingClient(pool);
    };
  }

  private void work(Terminal terminal) {
    try {
      terminal.runUntil(() -> over);
    } catch (SQLException | RuntimeException | Error e) {
      failure.completeExceptionally(e);
    }
  }

  private void stopTerminals() throws InterruptedException, SQLException {
    over = true;
    for (Thread thread : threads) {
      thread.join();
    }
    for (Terminal terminal : terminals) {
      terminal.client().close();
    }
    workers.close();
  }

  /** Lets time pass, unless a terminal has failed or does. */
  private void pass(String phase, long millis) throws SQLException, InterruptedException {
    long left = TimeUnit.MILLISECONDS.toNanos(millis);
    long end = System.nanoTime() + left;
    do {
      progress.accept(millis == 0 ? phase : phase + ", " + Math.round(left / 1e9) + " s left");
      try {
        failure.get(Math.min(left, PROGRESS_NANOS), TimeUnit.NANOSECONDS);
      } catch (TimeoutException allIsWell) {
        left = end - System.nanoTime();
      } catch (ExecutionException e) {
        throw new SQLException("a terminal failed: " + e.getCause(), e);
      }
    } while (left > 0);
  }

  private Measurement summary(
      String name, Gauges gauges, Gauges.Reading before, Gauges.Reading after) throws SQLException {
    Tally measured = new Tally();
    Tally everything = new Tally();
    for (Terminal terminal : terminals) {
      measured.add(terminal.measured());
      everything.add(terminal.everything());
    }
    List<Measurement.Share> shares = measured.shares();
    long commits = shares.stream().mapToLong(Measurement.Share::commits).sum();
    long rollbacks = shares.stream().mapToLong(Measurement.Share::rollbacks).sum();
    long aborts =
        shares.stream().mapToLong(Measurement.Share::aborts).sum()
            + after.retries()
            - before.retries();
    double nanos = (double) (after.atNanos() - before.atNanos());
    double waiting =
        Math.max(0, (after.waitNanos() - before.waitNanos()) / nanos / plan.terminals());
    return new Measurement(
        name,
        pool.product(),
        plan.mode().on(pool.dialect()).toString(),
        plan.scale().warehouses(),
        plan.terminals(),
        nanos / 1e9,
        commits,
        rollbacks,
        aborts,
        commits / (nanos / 1e9),
        (double) aborts / Math.max(1, commits + rollbacks + aborts),
        gauges.seesWaits() ? (Double) waiting : null,
        measured.latencyMillis(50),
        measured.latencyMillis(99),
        shares,
        gauges.causes(),
        Consistency.check(
            pool,
            plan.scale(),
            everything.commits(Request.Profile.NEW_ORDER),
            everything.commits(Request.Profile.PAYMENT)));
  }
}
