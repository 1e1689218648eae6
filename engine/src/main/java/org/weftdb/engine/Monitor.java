package org.weftdb.engine;

import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Statistics;

/**
 * Keeps a database's statistics in the platform's MBean server while it is open. Starting that
 * server takes as long as all the rest of a cold start, so nobody is made to wait for it.
 */
final class Monitor implements StatisticsMXBean, Runnable {
  private static final long START_DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final Set<Monitor> WAITING = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean STARTING = new AtomicBoolean();

  private final ReentrantLock lock = new ReentrantLock();
  private final Url url;
  private final Supplier<Statistics> statistics;
  private @Nullable Runnable removal;

  private Monitor(Url url, Supplier<Statistics> statistics) {
    this.url = url;
    this.statistics = statistics;
  }

  /** Returns null in a JVM that has no JMX. */
  static @Nullable Monitor of(Url url, Supplier<Statistics> statistics) {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return null;
    }
    Monitor monitor = new Monitor(url, statistics);
    WAITING.add(monitor);
    if (Jmx.isRunning()) {
      monitor.register();
    } else if (!STARTING.getAndSet(true)) {
      Startup.inBackground(monitor);
    }
    return monitor;
  }

  /** Starts the server, once the application has had the cores to itself for a moment. */
  @Override
  public void run() {
    LockSupport.parkNanos(START_DELAY_NANOS);
    Jmx.start();
    WAITING.forEach(Monitor::register);
  }

  private void register() {
    lock.lock();
    try {
      if (WAITING.remove(this)) {
        removal = Jmx.register(this, url.key());
      }
    } finally {
      lock.unlock();
    }
  }

  void close() {
    lock.lock();
    try {
      WAITING.remove(this);
      if (removal != null) {
        removal.run();
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public String getProtocol() {
    return url.get(Option.PROTOCOL);
  }

  @Override
  public long getCommits() {
    return statistics.get().commits();
  }

  @Override
  public long getRollbacks() {
    return statistics.get().rollbacks();
  }

  @Override
  public long getAborts() {
    return statistics.get().aborts();
  }

  @Override
  public long getRetries() {
    return statistics.get().retries();
  }

  @Override
  public long getWaits() {
    return statistics.get().waits();
  }

  @Override
  public long getWaitMicros() {
    return TimeUnit.NANOSECONDS.toMicros(statistics.get().waitNanos());
  }

  @Override
  public long getLiveVersions() {
    return statistics.get().liveVersions();
  }

  @Override
  public long getLiveTransactions() {
    return statistics.get().liveTransactions();
  }

  /** All that names JMX, so that the rest loads without it. */
  private static final class Jmx {
    static boolean isRunning() {
      return !MBeanServerFactory.findMBeanServer(null).isEmpty();
    }

    static void start() {
      ManagementFactory.getPlatformMBeanServer();
    }

    /** Returns what removes the bean again. */
    static @Nullable Runnable register(StatisticsMXBean bean, String database) {
      try {
        ObjectName name =
            new ObjectName("org.weftdb:type=Database,name=" + ObjectName.quote(database));
        ManagementFactory.getPlatformMBeanServer()
            .registerMBean(new StandardMBean(bean, StatisticsMXBean.class, true), name);
        return () -> unregister(name);
      } catch (JMException e) {
        // Another class loader's Weft may have a database of the same name.
        log(e);
        return null;
      }
    }

    private static void unregister(ObjectName name) {
      try {
        ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
      } catch (JMException e) {
        log(e);
      }
    }

    private static void log(JMException e) {
      System.getLogger("org.weftdb").log(System.Logger.Level.DEBUG, "statistics are not in JMX", e);
    }
  }
}
