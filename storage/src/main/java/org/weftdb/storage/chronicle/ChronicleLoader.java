package org.weftdb.storage.chronicle;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a copy of Chronicle that only Weft can see, from the jars that the application has. What is
 * opened to that copy is not opened to the application, and a Chronicle of the application's own
 * shares no state with it.
 */
final class ChronicleLoader extends ClassLoader {
  /** Named as text, since the copy that Weft's own loader would make must stay unused. */
  static final String FACTORY = ChronicleLoader.class.getPackageName() + ".MapFactory";

  /**
   * Classes that the build made: one that Chronicle would otherwise run javac for, and one that
   * keeps it from starting the application's SLF4J, which complains if it has no provider.
   */
  private static final List<String> BUILT =
      List.of(
          "net.openhft.chronicle.hash.VanillaGlobalMutableState$$Native",
          "org.slf4j.LoggerFactory");

  /** Chronicle uses these if it finds them. They report usage, or unpack native libraries. */
  private static final List<String> HIDDEN =
      List.of("net.openhft.chronicle.analytics.", "com.sun.jna.", "jnr.");

  ChronicleLoader() {
    super("weft-chronicle", ChronicleLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (HIDDEN.stream().anyMatch(name::startsWith)) {
      throw new ClassNotFoundException(name);
    }
    if (!name.startsWith("net.openhft.") && !name.equals(FACTORY) && !BUILT.contains(name)) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : define(name);
    }
  }

  private Class<?> define(String name) throws ClassNotFoundException {
    try (InputStream in =
        BUILT.contains(name)
            ? ChronicleLoader.class.getResourceAsStream(name + ".bin")
            : getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length, getClass().getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Chronicle copies a file of this name into the system properties, unless it finds it here. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    return name.endsWith("system.properties")
        ? InputStream.nullInputStream()
        : super.getResourceAsStream(name);
  }
}
