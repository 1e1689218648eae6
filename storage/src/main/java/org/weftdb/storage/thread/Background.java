package org.weftdb.storage.thread;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Starts Weft's own threads, none of which keeps the JVM or an application's classes alive. */
public final class Background {
  private Background() {}

  /** Starts a thread unless {@code runs} is set. It sets that, and the work clears it. */
  public static void start(String name, AtomicBoolean runs, Runnable work) {
    if (runs.get() || !runs.compareAndSet(false, true)) {
      return;
    }
    try {
      start(name, work);
    } catch (RuntimeException | Error e) {
      runs.set(false);
      throw e;
    }
  }

  /** Starts a thread. A failure of the work is logged. */
  public static void start(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Background.class.getClassLoader());
    thread.setUncaughtExceptionHandler((dead, e) -> warn("A background task of Weft's failed", e));
    thread.start();
  }

  /** Logs a failure that no caller hears of, if there is the memory to. */
  public static void warn(String message, @Nullable Throwable cause) {
    try {
      System.getLogger("org.weftdb").log(System.Logger.Level.WARNING, message, cause);
    } catch (RuntimeException | Error e) {
      // The caller may be one whose commit has succeeded.
    }
  }
}
