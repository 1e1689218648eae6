package org.weftdb.cc.store;

/**
 * Starts the store's own threads, none of which keeps the JVM or an application's classes alive.
 */
final class Background {
  private Background() {}

  static Thread start(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Background.class.getClassLoader());
    thread.start();
    return thread;
  }
}
