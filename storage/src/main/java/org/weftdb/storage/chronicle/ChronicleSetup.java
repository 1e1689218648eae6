package org.weftdb.storage.chronicle;

import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;

/**
 * Does from inside the process what Chronicle asks of the command line, so that users pass no JVM
 * flags: it opens four packages of {@code java.base} to the modules of Chronicle's jars, which on a
 * class path means to everything that their class loader loads.
 */
final class ChronicleSetup {
  private static final List<String> PACKAGES =
      List.of("java.lang", "java.lang.reflect", "sun.nio.ch", "jdk.internal.ref");

  /** One class from each of the jars that reach into the JDK. */
  private static final List<String> USERS =
      List.of(
          "net.openhft.chronicle.core.Jvm",
          "net.openhft.chronicle.bytes.Bytes",
          "net.openhft.chronicle.map.ChronicleMap",
          "net.openhft.compiler.CompilerUtils");

  private static final String STATE = "net.openhft.chronicle.hash.VanillaGlobalMutableState";

  private ChronicleSetup() {}

  /** Must run before any class of Chronicle's is initialized. */
  static void run() throws Throwable {
    System.getProperties().putIfAbsent("chronicle.announcer.disable", "true");
    System.getProperties().putIfAbsent("chronicle.analytics.disable", "true");
    // Without this SLF4J prints three lines when the application has no logging provider.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    openPackages();
    defineGeneratedClass();
  }

  private static void openPackages() throws Throwable {
    MethodHandle open =
        trustedLookup()
            .findVirtual(
                Module.class,
                "implAddOpens",
                MethodType.methodType(void.class, String.class, Module.class));
    for (String user : USERS) {
      for (String name : PACKAGES) {
        open.invoke(Object.class.getModule(), name, load(user).getModule());
      }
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

  /**
   * Spares Chronicle a run of javac. The class is a resource because it belongs to a package of
   * Chronicle's, which a second jar may not share on a module path.
   */
  private static void defineGeneratedClass() throws Throwable {
    try {
      load(STATE + "$$Native");
    } catch (ClassNotFoundException notYetDefined) {
      try (InputStream bytes = ChronicleSetup.class.getResourceAsStream("native-state.bin")) {
        if (bytes != null) {
          MethodHandles.privateLookupIn(load(STATE), MethodHandles.lookup())
              .defineClass(bytes.readAllBytes());
        }
      }
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, ChronicleSetup.class.getClassLoader());
  }
}
