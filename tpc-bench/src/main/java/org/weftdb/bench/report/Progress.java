package org.weftdb.bench.report;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** Says what is going on: on a terminal in one line that changes, and elsewhere now and then. */
public final class Progress implements AutoCloseable {
  private static final long TERMINAL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final PrintWriter out;
  private final boolean terminal;
  private String phase = "";
  private long shownAtNanos;
  private int width;

  /** Makes one that redraws its line if {@code terminal}. */
  public Progress(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  /** Takes a phase, which is always shown, perhaps with a comma and a detail, which may not be. */
  public void show(String message) {
    String newPhase = message.split(",", 2)[0];
    long now = System.nanoTime();
    if (newPhase.equals(phase) && now - shownAtNanos < (terminal ? TERMINAL_NANOS : LOG_NANOS)) {
      return;
    }
    phase = newPhase;
    shownAtNanos = now;
    if (terminal) {
      draw(message);
    } else {
      out.println(message);
      out.flush();
    }
  }

  private void draw(String line) {
    out.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    out.flush();
    width = line.length();
  }

  /** Clears the line. */
  @Override
  public void close() {
    if (width > 0) {
      draw("");
    }
  }
}
