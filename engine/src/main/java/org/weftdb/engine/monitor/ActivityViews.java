package org.weftdb.engine.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Activity;
import org.weftdb.cc.HotSpot;
import org.weftdb.cc.Statistics;
import org.weftdb.cc.Store;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.VirtualTable;
import org.weftdb.sql.type.Type;

/** The views through which SQL sees what concurrency control is doing. */
public final class ActivityViews {
  private ActivityViews() {}

  /** Returns {@code weft_stats}, {@code weft_transactions} and {@code weft_conflicts}. */
  public static List<VirtualTable> of(Store store, Supplier<Statistics> statistics) {
    return List.of(new Stats(statistics), new Transactions(store), new Conflicts(store));
  }

  private record Stats(Supplier<Statistics> statistics) implements VirtualTable {
    @Override
    public String name() {
      return "weft_stats";
    }

    @Override
    public List<Column> columns() {
      return List.of(Column.of("name", Type.TEXT), Column.of("value", Type.BIGINT));
    }

    @Override
    public List<@Nullable Object[]> rows() {
      Statistics now = statistics.get();
      return List.of(
          row("commits", now.commits()),
          row("rollbacks", now.rollbacks()),
          row("aborts", now.aborts()),
          row("retries", now.retries()),
          row("waits", now.waits()),
          row("wait_micros", TimeUnit.NANOSECONDS.toMicros(now.waitNanos())),
          row("live_versions", now.liveVersions()),
          row("live_transactions", now.liveTransactions()));
    }
  }

  private record Transactions(Store store) implements VirtualTable {
    @Override
    public String name() {
      return "weft_transactions";
    }

    @Override
    public List<Column> columns() {
      return List.of(
          Column.of("id", Type.BIGINT),
          Column.of("read_only", Type.BOOLEAN),
          Column.of("statement", Type.TEXT),
          Column.of("waits_for", Type.BIGINT.array()),
          Column.of("waits_at", Type.TEXT));
    }

    @Override
    public List<@Nullable Object[]> rows() {
      List<@Nullable Object[]> rows = new ArrayList<>();
      for (Activity open : store.activity()) {
        boolean waiting = !open.waitsFor().isEmpty();
        rows.add(
            row(
                open.id(),
                open.readOnly(),
                open.statement(),
                waiting ? open.waitsFor().toArray(new Object[0]) : null,
                waiting ? open.waitsAt() : null));
      }
      return rows;
    }
  }

  private record Conflicts(Store store) implements VirtualTable {
    @Override
    public String name() {
      return "weft_conflicts";
    }

    @Override
    public List<Column> columns() {
      return List.of(
          Column.of("relation", Type.TEXT),
          Column.of("key", Type.TEXT),
          Column.of("columns", Type.TEXT),
          Column.of("statement", Type.TEXT),
          Column.of("aborts", Type.BIGINT),
          Column.of("waits", Type.BIGINT));
    }

    @Override
    public List<@Nullable Object[]> rows() {
      List<@Nullable Object[]> rows = new ArrayList<>();
      for (HotSpot hot : store.hotSpots()) {
        rows.add(
            row(
                hot.keyspace(),
                hot.key(),
                hot.columns(),
                hot.statement(),
                hot.aborts(),
                hot.waits()));
      }
      return rows;
    }
  }

  private static @Nullable Object[] row(@Nullable Object... values) {
    return values;
  }
}
