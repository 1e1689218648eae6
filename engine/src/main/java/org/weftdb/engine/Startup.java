package org.weftdb.engine;

import org.weftdb.sql.parse.Parser;

/**
 * Does on another core, while a JVM's first database opens and gets its tables, what would
 * otherwise cost its first query a tenth of a second: loading Calcite's classes.
 */
final class Startup implements Runnable {
  static {
    inBackground(new Startup());
  }

  private Startup() {}

  /** Starts the work, once: calling this is what initializes the class. */
  static void begin() {}

  static void inBackground(Runnable work) {
    Thread thread = new Thread(null, work, "weft-startup", 0, false);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (dead, e) ->
            System.getLogger("org.weftdb")
                .log(System.Logger.Level.WARNING, "A background task of Weft's failed", e));
    thread.start();
  }

  @Override
  public void run() {
    Parser.statement("SELECT DISTINCT a FROM t JOIN u ON a = b ORDER BY a");
  }
}
