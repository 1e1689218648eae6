package org.weftdb.storage.chronicle;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Does from inside the process what Chronicle asks of the command line, so that users pass no JVM
 * flags: it opens four packages of {@code java.base} to Weft's own copy of Chronicle, and to
 * nothing else.
 */
final class ChronicleSetup {
  private static final List<String> PACKAGES =
      List.of("java.lang", "java.lang.reflect", "sun.nio.ch", "jdk.internal.ref");

  private static @Nullable BiFunction<Integer, Long, Map<Long, byte[]>> factory;

  private ChronicleSetup() {}

  /** Loads and starts Chronicle. After a failure it starts again with a new copy. */
  @SuppressWarnings("unchecked") // It is a MapFactory, but of another class loader.
  static void run() throws Throwable {
    ClassLoader loader = new ChronicleLoader();
    openPackages(loader.getUnnamedModule());
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Object made = loader.loadClass(ChronicleLoader.FACTORY).getConstructor().newInstance();
      factory = (BiFunction<Integer, Long, Map<Long, byte[]>>) made;
    } finally {
      thread.setContextClassLoader(callers);
    }
  }

  /** Returns a new map, once {@link #run} has succeeded. */
  static Map<Long, byte[]> newMap(int segments, long segmentBytes) {
    return requireNonNull(factory).apply(segments, segmentBytes);
  }

  private static void openPackages(Module user) throws Throwable {
    MethodHandle open =
        trustedLookup()
            .findVirtual(
                Module.class,
                "implAddOpens",
                MethodType.methodType(void.class, String.class, Module.class));
    for (String name : PACKAGES) {
      open.invoke(Object.class.getModule(), name, user);
    }
  }

  private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Field trusted = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
    Object base = type.getMethod("staticFieldBase", Field.class).invoke(unsafe, trusted);
    Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, trusted);
    return (MethodHandles.Lookup)
        type.getMethod("getObject", Object.class, long.class).invoke(unsafe, base, offset);
  }
}
