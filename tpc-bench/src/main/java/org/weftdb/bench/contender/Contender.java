package org.weftdb.bench.contender;

import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A database to be measured.
 *
 * @param name what results call it
 * @param url in which {@link #DIRECTORY} stands for a scratch directory
 * @param embedded whether the benchmark makes the database, and so may end it
 * @param lateAdds false to have each statement read the sums that it makes
 * @param forUpdate false to read without a lock the rows that will be updated
 */
public record Contender(
    String name, String url, boolean embedded, boolean lateAdds, boolean forUpdate) {
  static final String DIRECTORY = "{directory}";
  private static final String AS_PUBLISHED = "&granularity=row&waits=false";
  private static final AtomicInteger NAMES = new AtomicInteger();

  /** Makes one whose statements are sent as they are written. */
  public Contender(String name, String url, boolean embedded) {
    this(name, url, embedded, true, true);
  }

  /** Returns the protocols that Weft's driver offers. */
  public static List<String> protocols() throws SQLException {
    String url = "jdbc:weft:mem:";
    for (DriverPropertyInfo option : DriverManager.getDriver(url).getPropertyInfo(url, null)) {
      if (option.name.equals("protocol")) {
        return List.of(option.choices);
      }
    }
    throw new IllegalStateException("the driver has no option named protocol");
  }

  /** Returns Weft under a protocol, with further options such as {@code &waits=false}. */
  public static Contender weft(String name, String protocol, String options, boolean durable) {
    String place = durable ? "file:" + DIRECTORY + "/weft" : "mem:" + freshName();
    return new Contender(
        "weft " + name, "jdbc:weft:" + place + "?protocol=" + protocol + options, true);
  }

  /** Returns the options under which a protocol runs as in its paper. */
  public static String asPublished(String protocol) {
    return AS_PUBLISHED
        + (protocol.equals("son") || protocol.equals("adaptive") ? "&order=none" : "");
  }

  /**
   * Returns an embedded peer.
   *
   * @param durable whether each commit is on disk before it returns
   * @param small whether the data stays under a gigabyte, the most that SQLite shares in memory
   */
  public static Contender peer(String name, boolean durable, boolean small) {
    String file = DIRECTORY + "/" + name;
    String url =
        switch (name) {
          case "h2" -> {
            if (durable) {
              throw new IllegalArgumentException("h2 cannot sync each commit");
            }
            yield "jdbc:h2:mem:" + freshName() + ";LOCK_TIMEOUT=10000";
          }
          case "hsqldb" ->
              (durable
                      ? "jdbc:hsqldb:file:" + file + ";hsqldb.write_delay=false"
                      : "jdbc:hsqldb:mem:" + freshName())
                  + ";shutdown=true";
          case "sqlite" -> sqlite(file, durable, small);
          case "derby" ->
              "jdbc:derby:" + (durable ? file : "memory:" + freshName()) + ";create=true";
          default ->
              throw new IllegalArgumentException(
                  "unknown peer \"" + name + "\": the peers are h2, hsqldb, sqlite, derby");
        };
    return new Contender(name, url, true);
  }

  private static String sqlite(String file, boolean durable, boolean small) {
    String place =
        small && !durable
            ? "file:/" + freshName() + "?vfs=memdb"
            : file + "?journal_mode=WAL&synchronous=" + (durable ? "FULL" : "OFF");
    return "jdbc:sqlite:"
        + place
        + "&busy_timeout=10000&cache_size=-262144&mmap_size=4294967296&foreign_keys=true";
  }

  /** Returns a database that the user names. Its options, which may be secret, are not shown. */
  public static Contender at(String url) {
    String shown = Dialect.of(url) == Dialect.WEFT ? url : url.split("[?;]", -1)[0];
    return new Contender(shown.replaceFirst("^jdbc:", ""), url, false);
  }

  /** Returns this one without late adds. */
  public Contender withoutLateAdds() {
    return new Contender(name, url, embedded, false, forUpdate);
  }

  /** Returns this one as a program that never says {@code FOR UPDATE} would use it. */
  public Contender withoutForUpdate() {
    return new Contender(name, url, embedded, lateAdds, false);
  }

  /** Returns its dialect. */
  public Dialect dialect() {
    return Dialect.of(url);
  }

  private static String freshName() {
    return "bench" + NAMES.incrementAndGet();
  }
}
