package org.weftdb.cc.kit;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Store;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.store.StoreInvariants;
import org.weftdb.cc.store.Stores;

/** Holds one protocol under one set of options to its promises. A failure is an AssertionError. */
public final class Checks {
  private final Settings settings;
  private final Supplier<Store> stores;

  /** Checks stores that run under {@code settings}, a new one for each history. */
  public Checks(Settings settings, Supplier<Store> stores) {
    this.settings = settings;
    this.stores = stores;
  }

  /** Returns the checks for each combination of options that a protocol accepts. */
  public static List<Checks> of(ProtocolProvider provider) {
    List<Checks> all = new ArrayList<>();
    for (Settings.Granularity granularity : Settings.Granularity.values()) {
      for (boolean waits : List.of(true, false)) {
        for (Settings.Order order : Settings.Order.values()) {
          for (Settings.Versions versions : Settings.Versions.values()) {
            Settings settings =
                new Settings(
                    provider.name(), granularity, waits, order, versions, Settings.Rows.HEAP, 0);
            if (accepts(provider, settings)) {
              all.add(new Checks(settings, () -> Stores.open(settings, provider)));
            }
          }
        }
      }
    }
    return all;
  }

  /** Returns the options that are checked. */
  public Settings settings() {
    return settings;
  }

  /** Checks a scenario in every interleaving. */
  public void everyInterleaving(Scenario scenario) {
    Stage.everyInterleaving(chooser -> play(scenario, chooser));
  }

  /** Checks the random history that {@code seed} stands for. */
  public void randomHistory(long seed) {
    Random random = new Random(seed);
    Scenario scenario =
        Scenarios.random(random, random.nextInt(3) == 0 ? Scenarios.REGISTERS : Scenarios.MIXED);
    play(scenario, Stage.randomly(random));
  }

  /** Checks a scenario in one interleaving, and returns what happened. */
  public History play(Scenario scenario, Stage.Chooser chooser) {
    try (Store store = stores.get()) {
      Stage.Chooser checking =
          ready -> {
            StoreInvariants.check(store);
            return chooser.choose(ready);
          };
      return check(store, Stage.play(scenario, client -> new StoreTerminal(store), checking));
    }
  }

  /** Checks a random scenario on real threads. */
  public void race(long seed) {
    try (Store store = stores.get()) {
      Scenario scenario = Scenarios.random(new Random(seed), Scenarios.MIXED);
      check(store, Race.play(scenario, client -> new StoreTerminal(store), seed));
    }
  }

  /** Checks random scenarios on real threads, through Weft's driver, which must be at hand. */
  public void raceThroughJdbc(long seed, int rounds) throws SQLException {
    String url = "jdbc:weft:mem:kit-" + UUID.randomUUID() + "?" + this;
    List<Terminal> terminals = new ArrayList<>();
    try (Connection first = DriverManager.getConnection(url);
        Statement statement = first.createStatement()) {
      statement.execute(JdbcTerminal.CREATE_TABLE);
      Random random = new Random(seed);
      try {
        for (int round = 0; round < rounds; round++) {
          Scenario scenario = Scenarios.random(random, Scenarios.MIXED);
          while (terminals.size() < scenario.clients().size()) {
            terminals.add(new JdbcTerminal(DriverManager.getConnection(url)));
          }
          check(Race.play(scenario, terminals::get, random.nextLong()));
        }
      } finally {
        statement.execute("SHUTDOWN");
      }
    }
  }

  /** Returns the options as a URL has them. */
  @Override
  public String toString() {
    return "protocol=%s&".formatted(settings.protocol())
        + "granularity=%s&waits=%s&order=%s"
            .formatted(settings.granularity(), settings.waits(), settings.order())
            .toLowerCase(Locale.ROOT)
        + (settings.versions() == Settings.Versions.SINGLE ? "&versions=single" : "");
  }

  private History check(Store store, History history) {
    check(history);
    StoreInvariants.check(store);
    Statistics statistics = store.statistics();
    require(settings.waits() || statistics.waits() == 0, "a transaction waited", history);
    require(
        statistics.liveVersions() == 0
            && statistics.liveTransactions() == 0
            && store.root().estimatedSize() == history.finalRows().size(),
        "something is kept after the last transaction",
        history);
    return history;
  }

  private void check(History history) {
    BiPredicate<Attempt, Attempt> order =
        switch (settings.order()) {
          case REALTIME -> Oracle.REAL_TIME;
          case CONNECTION -> Oracle.REAL_TIME.and((a, b) -> a.client == b.client);
          case NONE -> (a, b) -> false;
        };
    require(Oracle.explains(history, order), "no serial order explains the history", history);
    for (Attempt attempt : history.attempts()) {
      if (attempt.end == Attempt.End.ABORTED) {
        boolean mayAbort = !attempt.readOnly || settings.versions() == Settings.Versions.SINGLE;
        require(mayAbort, "a read-only transaction aborted", history);
        require(attempt.explanation.contains("key "), "an abort names no key", history);
      }
    }
  }

  private void require(boolean holds, String otherwise, History history) {
    if (!holds) {
      throw new AssertionError(otherwise + " under " + this + ": " + history);
    }
  }

  private static boolean accepts(ProtocolProvider provider, Settings settings) {
    try {
      Stores.open(settings, provider).close();
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }
}
