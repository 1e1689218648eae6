package org.weftdb.engine;

import org.weftdb.sql.parse.Parser;
import org.weftdb.storage.thread.Background;

/**
 * Does on another core, while a JVM's first database opens and gets its tables, what would
 * otherwise cost its first query a tenth of a second: loading Calcite's classes.
 */
final class ParserWarmUp implements Runnable {
  static {
    Background.start("weft-startup", new ParserWarmUp());
  }

  private ParserWarmUp() {}

  /** Starts the work, once: calling this is what initializes the class. */
  static void begin() {}

  @Override
  public void run() {
    Parser.statement("SELECT DISTINCT a FROM t JOIN u ON a = b ORDER BY a");
  }
}
