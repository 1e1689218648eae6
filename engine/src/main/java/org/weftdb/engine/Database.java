package org.weftdb.engine;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Store;
import org.weftdb.cc.store.Stores;
import org.weftdb.engine.monitor.ActivityViews;
import org.weftdb.engine.monitor.JmxRegistration;
import org.weftdb.engine.pool.Admission;
import org.weftdb.sql.session.SqlDatabase;

/** An open database: what its sessions share. */
final class Database {
  private static final long SLICE_NANOS = 2_000_000;

  private final Url url;
  private final String name;
  private final Settings settings;
  private final Store store;
  private final SqlDatabase sql;
  private final @Nullable JmxRegistration<StatisticsMXBean> jmx;

  /** Retries of whole transactions, which may move between clients where the store cannot see. */
  final LongAdder retries = new LongAdder();

  /** Null if commits wait for the disk, since then the more of them there are, the fewer syncs. */
  final @Nullable Admission admission;

  private volatile boolean closed;

  Database(Url url, Store store) {
    this.url = url;
    this.name = url.databaseName();
    this.settings = url.settings();
    this.store = store;
    this.admission =
        url.syncs() ? null : new Admission(Runtime.getRuntime().availableProcessors(), SLICE_NANOS);
    Supplier<Statistics> statistics = this::statistics;
    this.sql = new SqlDatabase(store, name, ActivityViews.of(store, statistics));
    this.jmx =
        url.isPrivate()
            ? null
            : JmxRegistration.of(
                new StatisticsBean(settings.protocol(), statistics),
                StatisticsMXBean.class,
                url.key());
  }

  /** Returns the URL that opened it. */
  Url url() {
    return url;
  }

  /** Returns what {@code current_database()} does. */
  String name() {
    return name;
  }

  Settings settings() {
    return settings;
  }

  Store store() {
    return store;
  }

  SqlDatabase sql() {
    return sql;
  }

  private Statistics statistics() {
    Statistics own = store.statistics();
    return new Statistics(
        own.commits(),
        own.rollbacks(),
        own.aborts(),
        own.retries() + retries.sum(),
        own.waits(),
        own.waitNanos(),
        own.liveVersions(),
        own.liveTransactions());
  }

  Stores.Health health() {
    return Stores.health(store);
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
    if (jmx != null) {
      jmx.close();
    }
    store.close();
  }
}
