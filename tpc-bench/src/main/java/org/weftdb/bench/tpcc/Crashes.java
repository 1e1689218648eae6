package org.weftdb.bench.tpcc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Dialect;
import org.weftdb.bench.contender.Jvm;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;

/**
 * Kills a process that is running TPC-C on files, and checks what the next one finds.
 *
 * <p>Each transaction also adds one to its terminal's row of {@code receipt}, and the process
 * prints the terminal's number once the commit has returned. So the receipts must count every
 * number printed and at most one more, and the tables must agree with the receipts.
 */
public final class Crashes {
  private static final Scale SMALL = new Scale(1, 2_000, 100);
  private static final int TERMINALS = 8;
  private static final int MOST_COMMITS_BEFORE_KILL = 1_000;
  private static final int MOST_MILLIS_INTO_START = 900;

  private final Path directory;
  private final Random random;
  private final long[] acknowledged = new long[TERMINALS];

  /** Loads a new database into a directory. */
  public Crashes(Path directory, Random random) throws SQLException, IOException {
    this.directory = directory;
    this.random = random;
    try (Pool pool = open(directory, Contender.protocols().get(0))) {
      new Tables(pool)
          .load(
              new Plan(SMALL, TERMINALS, Mode.INTERACTIVE, 0, 0, random.nextLong(), true, 0),
              step -> {});
      pool.execute(
          "CREATE TABLE receipt (terminal int PRIMARY KEY, commits bigint, orders bigint, payments bigint)");
      pool.execute(
          "INSERT INTO receipt SELECT t, 0, 0, 0 FROM generate_series(0, "
              + (TERMINALS - 1)
              + ") t");
    }
  }

  /** Returns how many commits have been acknowledged in all. */
  public long commits() {
    return Arrays.stream(acknowledged).sum();
  }

  /** Starts a process and kills it: mostly among its commits, and sometimes as it recovers. */
  public void crash(String protocol) throws IOException, InterruptedException {
    boolean early = random.nextInt(5) == 0;
    int killAfter = 1 + random.nextInt(MOST_COMMITS_BEFORE_KILL);
    Process victim =
        Jvm.start(Crashes.class, directory.toString(), protocol, Long.toString(random.nextLong()));
    try (InputStream numbers = victim.getInputStream()) {
      // Unlike Process.destroyForcibly, the handle's leaves what is in the pipe to be read.
      if (early && !victim.waitFor(random.nextInt(MOST_MILLIS_INTO_START), TimeUnit.MILLISECONDS)) {
        victim.toHandle().destroyForcibly();
        killAfter = 0;
      }
      for (int terminal = numbers.read(); terminal >= 0; terminal = numbers.read()) {
        acknowledged[terminal]++;
        if (--killAfter == 0) {
          victim.toHandle().destroyForcibly();
        }
      }
      if (killAfter > 0) {
        throw new IOException("the process ended by itself, with status " + victim.waitFor());
      }
    } finally {
      victim.destroyForcibly().waitFor();
    }
  }

  /** Opens the database and returns what is wrong with it. */
  public List<String> check(String protocol) throws SQLException, IOException {
    List<String> wrong = new ArrayList<>();
    long[] totals = new long[2];
    try (Pool pool = open(directory, protocol)) {
      pool.each(
          "TABLE receipt",
          row -> {
            int terminal = row.getInt(1);
            long extra = row.getLong(2) - acknowledged[terminal];
            if (extra != 0 && extra != 1) {
              wrong.add(
                  "terminal %d was told of %d commits, but has %d"
                      .formatted(terminal, acknowledged[terminal], row.getLong(2)));
            }
            acknowledged[terminal] += extra;
            totals[0] += row.getLong(3);
            totals[1] += row.getLong(4);
          });
      wrong.addAll(Consistency.check(pool, SMALL, totals[0], totals[1]));
    }
    return wrong;
  }

  private static Pool open(Path directory, String protocol) throws IOException {
    return new Pool(
        new Contender(protocol, "jdbc:weft:file:" + directory + "?protocol=" + protocol, true),
        TERMINALS);
  }

  /** Is the process that is killed. It takes the directory, a protocol and a seed. */
  public static void main(String[] arguments) throws IOException {
    Pool pool = open(Path.of(arguments[0]), arguments[1]);
    for (int i = 0; i < TERMINALS; i++) {
      int terminal = i;
      Thread thread =
          new Thread(
              () -> serve(pool, new Deck(SMALL, Long.parseLong(arguments[2]), terminal), terminal));
      thread.setDaemon(true);
      thread.start();
    }
    // Ends with its parent, should that go first.
    System.in.readAllBytes();
  }

  private static void serve(Pool pool, Deck deck, int terminal) {
    try (Link link = new Link(pool)) {
      while (true) {
        if (commits(deck.next(), link, terminal, pool.dialect())) {
          System.out.write(terminal);
          System.out.flush();
        }
      }
    } catch (SQLException | RuntimeException e) {
      System.err.println("terminal " + terminal + " failed: " + e);
      Runtime.getRuntime().halt(1);
    }
  }

  /** Returns whether it committed, with a receipt. One that loses a conflict is dropped. */
  private static boolean commits(Request request, Link link, int terminal, Dialect dialect)
      throws SQLException {
    try {
      link.begin(false);
      if (!request.run(link)) {
        return false;
      }
      link.update(
          "UPDATE receipt SET commits = commits + 1, orders = orders + ?, payments = payments + ? WHERE terminal = ?",
          request instanceof NewOrder ? 1 : 0,
          request instanceof Payment ? 1 : 0,
          terminal);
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
