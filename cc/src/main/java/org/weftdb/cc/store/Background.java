package org.weftdb.cc.store;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Starts the store's own threads, none of which keeps the JVM or an application's classes alive.
 */
final class Background {
  private Background() {}

  /** Starts a thread unless {@code runs} is set. It sets that, and the work clears it. */
  static void start(String name, AtomicBoolean runs, Runnable work) {
    if (runs.get() || !runs.compareAndSet(false, true)) {
      return;
    }
    try {
      Thread thread = new Thread(null, work, name, 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(Background.class.getClassLoader());
      thread.setUncaughtExceptionHandler(
          (dead, e) -> warn("A background task of Weft's failed", e));
      thread.start();
    } catch (RuntimeException | Error e) {
      runs.set(false);
      throw e;
    }
  }

  /** Logs a failure that no caller hears of, if there is the memory to. */
  static void warn(String message, Throwable cause) {
    try {
      System.getLogger("org.weftdb").log(System.Logger.Level.WARNING, message, cause);
    } catch (RuntimeException | Error e) {
      // The caller may be one whose commit has succeeded.
    }
  }
}
