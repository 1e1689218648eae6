package org.weftdb.engine.monitor;

import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import javax.management.JMException;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.jspecify.annotations.Nullable;
import org.weftdb.storage.thread.Background;

/**
 * Keeps a database's bean in the platform's MBean server while it is open. Starting that server
 * takes as long as all the rest of a cold start, so nobody is made to wait for it.
 *
 * @param <T> the bean's interface
 */
public final class JmxRegistration<T> implements Runnable {
  private static final long START_DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final Set<JmxRegistration<?>> WAITING = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean STARTING = new AtomicBoolean();

  private final ReentrantLock lock = new ReentrantLock();
  private final T bean;
  private final Class<T> type;
  private final String database;
  private @Nullable Runnable removal;

  private JmxRegistration(T bean, Class<T> type, String database) {
    this.bean = bean;
    this.type = type;
    this.database = database;
  }

  /** Returns null in a JVM that has no JMX. */
  public static <T> @Nullable JmxRegistration<T> of(T bean, Class<T> type, String database) {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return null;
    }
    JmxRegistration<T> registration = new JmxRegistration<>(bean, type, database);
    WAITING.add(registration);
    if (Jmx.isRunning()) {
      registration.register();
    } else if (!STARTING.getAndSet(true)) {
      Background.start("weft-startup", registration);
    }
    return registration;
  }

  /** Starts the server, once the application has had the cores to itself for a moment. */
  @Override
  public void run() {
    LockSupport.parkNanos(START_DELAY_NANOS);
    Jmx.start();
    WAITING.forEach(JmxRegistration::register);
  }

  private void register() {
    lock.lock();
    try {
      if (WAITING.remove(this)) {
        removal = Jmx.register(bean, type, database);
      }
    } finally {
      lock.unlock();
    }
  }

  /** Takes the bean out of the server. */
  public void close() {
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

  /** All that names JMX, so that the rest loads without it. */
  private static final class Jmx {
    static boolean isRunning() {
      return !MBeanServerFactory.findMBeanServer(null).isEmpty();
    }

    static void start() {
      ManagementFactory.getPlatformMBeanServer();
    }

    /** Returns what removes the bean again. */
    static <T> @Nullable Runnable register(T bean, Class<T> type, String database) {
      try {
        ObjectName name =
            new ObjectName("org.weftdb:type=Database,name=" + ObjectName.quote(database));
        ManagementFactory.getPlatformMBeanServer()
            .registerMBean(new StandardMBean(bean, type, true), name);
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
