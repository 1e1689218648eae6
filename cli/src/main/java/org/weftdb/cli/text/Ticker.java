package org.weftdb.cli.text;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Reports the progress of long work every few seconds. Short work says nothing. */
public final class Ticker {
  private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintWriter notes;
  private final String verb;
  private long reportedAtNanos = System.nanoTime();
  private long rows;

  /** Makes one that says, for example, "imported 12,000 rows". */
  public Ticker(PrintWriter notes, String verb) {
    this.notes = notes;
    this.verb = verb;
  }

  /** Counts a row. */
  public void tick() {
    if (++rows % 1000 == 0 && System.nanoTime() - reportedAtNanos > INTERVAL_NANOS) {
      reportedAtNanos = System.nanoTime();
      notes.println(this + " so far");
    }
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s %,d %s", verb, rows, rows == 1 ? "row" : "rows");
  }
}
