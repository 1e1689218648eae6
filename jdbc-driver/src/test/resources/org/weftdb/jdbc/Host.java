package host;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Stores more than its heap can hold, which takes Chronicle, and then says what has changed. */
public final class Host {
  public static void main(String[] arguments) throws Exception {
    Set<Object> properties = new HashSet<>(System.getProperties().keySet());
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    try (Connection db = DriverManager.getConnection("jdbc:weft:mem:");
        Statement sql = db.createStatement()) {
      sql.execute("CREATE TABLE t (id serial PRIMARY KEY, body text)");
      for (int i = 0; i < 200; i++) {
        sql.execute("INSERT INTO t (body) SELECT repeat('x', 700) FROM generate_series(1, 1000)");
      }
      ResultSet count = sql.executeQuery("SELECT count(*) FROM t WHERE length(body) = 700");
      count.next();
      System.out.println("rows: " + count.getInt(1));
    }
    report("drivers", DriverManager.drivers().map(driver -> driver.getClass().getName()));
    report("properties set", System.getProperties().keySet().stream().filter(properties::add));
    report(
        "threads left",
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !threads.contains(thread) && !thread.getName().startsWith("weft")));
    Module base = Object.class.getModule();
    System.out.println("java.lang is open: " + base.isOpen("java.lang", Host.class.getModule()));
    report(
        "libraries in the way",
        Stream.of("org/apache/calcite/sql/SqlNode", "com/google/common/base/Strings", "com/sun/jna/Native")
            .filter(name -> ClassLoader.getSystemResource(name + ".class") != null));
    Class.forName("org.slf4j.LoggerFactory").getMethod("getLogger", String.class).invoke(null, "host");
  }

  private static void report(String what, Stream<?> things) {
    System.out.println(what + ": " + things.toList());
  }
}
