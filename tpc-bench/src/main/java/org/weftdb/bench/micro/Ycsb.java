package org.weftdb.bench.micro;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Control;
import org.openjdk.jmh.infra.ThreadParams;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;

/**
 * Serializable transactions that each read or overwrite a few of 100,000 records of ten fields of
 * 100 characters, after Cooper et al., "Benchmarking Cloud Serving Systems with YCSB".
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class Ycsb {
  private static final int RECORDS = 100_000;
  private static final int RECORDS_PER_COMMIT = 1_000;
  private static final int FIELDS = 10;
  private static final int FIELD_LENGTH = 100;

  @Param("jdbc:weft:mem:ycsb")
  public String url;

  @Param("0.5")
  public double reads;

  @Param("0.99")
  public double skew;

  @Param("10")
  public int operations;

  private Pool pool;
  private Zipf keys;

  @Setup
  public void load(BenchmarkParams run) throws SQLException, IOException {
    pool = new Pool(new Contender(url, url, true), run.getThreads() + 1);
    keys = new Zipf(RECORDS, skew);
    pool.execute(
        "CREATE TABLE usertable (id integer PRIMARY KEY"
            + IntStream.range(0, FIELDS)
                .mapToObj(i -> ", f" + i + " varchar(100)")
                .collect(Collectors.joining())
            + ")");
    String insert = "INSERT INTO usertable VALUES (?" + ", ?".repeat(FIELDS) + ")";
    SplittableRandom random = new SplittableRandom(0);
    try (Link link = new Link(pool)) {
      for (int id = 0; id < RECORDS; id++) {
        Object[] row = new Object[FIELDS + 1];
        Arrays.setAll(row, i -> text(random));
        row[0] = id;
        if (id % RECORDS_PER_COMMIT == 0) {
          link.begin(false);
        }
        link.update(insert, row);
        if ((id + 1) % RECORDS_PER_COMMIT == 0) {
          link.commit();
        }
      }
    }
  }

  @TearDown
  public void close() throws SQLException, IOException {
    pool.close();
  }

  @Benchmark
  public void transaction(Terminal terminal, Counts counts, Control control) throws SQLException {
    int[] ids =
        IntStream.generate(() -> keys.next(terminal.random)).limit(operations).sorted().toArray();
    int[] fields =
        IntStream.generate(
                () -> terminal.random.nextDouble() < reads ? -1 : terminal.random.nextInt(FIELDS))
            .limit(operations)
            .toArray();
    for (int lost = 0; !terminal.attempt(ids, fields, pool.dialect()); lost++) {
      counts.aborts += isTimed(control) ? 1 : 0;
      Link.pauseAfter(lost);
    }
    counts.commits += isTimed(control) ? 1 : 0;
  }

  private static boolean isTimed(Control control) {
    return control.startMeasurement && !control.stopMeasurement;
  }

  private static String text(SplittableRandom random) {
    return HexFormat.of().toHexDigits(random.nextLong()).repeat(7).substring(0, FIELD_LENGTH);
  }

  /**
   * Counts attempts. JMH's own score adds up the threads' rates, each over the time that the thread
   * was measuring. One that was kept waiting until an iteration's last moment, as SQLite's are,
   * would count as if it had run throughout.
   */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counts {
    public long commits;
    public long aborts;
  }

  /** One thread's connection. */
  @State(Scope.Thread)
  public static class Terminal {
    private static final List<String> UPDATES =
        IntStream.range(0, FIELDS)
            .mapToObj(i -> "UPDATE usertable SET f" + i + " = ? WHERE id = ?")
            .toList();

    private SplittableRandom random;
    private Link link;

    @Setup
    public void connect(Ycsb table, ThreadParams thread) throws SQLException {
      random = new SplittableRandom(thread.getThreadIndex() + 1);
      link = new Link(table.pool);
    }

    /** Takes, for each key, the field to overwrite or -1 to read. Returns false if it lost. */
    boolean attempt(int[] ids, int[] fields, Dialect dialect) throws SQLException {
      try {
        link.begin(IntStream.of(fields).allMatch(field -> field < 0));
        for (int i = 0; i < ids.length; i++) {
          if (fields[i] >= 0) {
            link.update(UPDATES.get(fields[i]), text(random), ids[i]);
          } else {
            try (ResultSet row = link.row("SELECT * FROM usertable WHERE id = ?", ids[i])) {
              Link.show(row, FIELDS + 1);
            }
          }
        }
        link.commit();
        return true;
      } catch (SQLException e) {
        if (!dialect.isConflict(e)) {
          throw e;
        }
        return false;
      } finally {
        link.rollback();
      }
    }
  }
}
