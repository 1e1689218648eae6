import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Copies classes of Calcite's from the class path into Weft's own packages, with all that they refer to
 * in Calcite and Guava. No service file comes along, so none of Calcite's JDBC drivers is registered.
 * Arguments: the directory to write to, and the classes to start from.
 */
public final class Relocate extends Remapper {
  private static final Map<String, String> PACKAGES =
      Map.of(
          "org/apache/calcite/", "org/weftdb/calcite/",
          "com/google/common/", "org/weftdb/calcite/guava/");

  private final Path target;
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private Relocate(Path target) {
    this.target = target;
  }

  public static void main(String[] arguments) throws IOException {
    Path stamp = Path.of(arguments[0]).resolveSibling("relocated.txt");
    String inputs =
        System.getProperty("java.class.path")
            + Arrays.toString(arguments)
            + Files.readString(Path.of("src/build/Relocate.java"));
    if (Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    Relocate relocate = new Relocate(Path.of(arguments[0]));
    for (int i = 1; i < arguments.length; i++) {
      relocate.map(arguments[i].replace('.', '/'));
    }
    while (!relocate.pending.isEmpty()) {
      relocate.copy(relocate.pending.remove());
    }
    relocate.copyNotices();
    Files.writeString(stamp, inputs);
  }

  @Override
  public String map(String name) {
    String moved = moved(name);
    if (!moved.equals(name) && seen.add(name)) {
      pending.add(name);
    }
    return moved;
  }

  /** Calcite finds some classes and bundles by name. */
  @Override
  public Object mapValue(Object value) {
    if (value instanceof String text && text.matches("org\\.apache\\.calcite\\.[\\w.$]+")) {
      return map(text.replace('.', '/')).replace('/', '.');
    }
    return super.mapValue(value);
  }

  private static String moved(String name) {
    for (Map.Entry<String, String> move : PACKAGES.entrySet()) {
      if (name.startsWith(move.getKey())) {
        return move.getValue() + name.substring(move.getKey().length());
      }
    }
    return name;
  }

  private void copy(String name) throws IOException {
    try (InputStream code = ClassLoader.getSystemResourceAsStream(name + ".class");
        InputStream bundle = ClassLoader.getSystemResourceAsStream(name + ".properties")) {
      if (code != null) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(code).accept(new ClassRemapper(writer, this), 0);
        write(moved(name) + ".class", writer.toByteArray());
      }
      if (bundle != null) {
        write(moved(name) + ".properties", bundle.readAllBytes());
      }
    }
  }

  /** The Apache License asks for these. */
  private void copyNotices() throws IOException {
    for (String file : new String[] {"META-INF/LICENSE", "META-INF/NOTICE"}) {
      for (URL url : Collections.list(ClassLoader.getSystemResources(file))) {
        String jar = url.getPath().replaceFirst(".*/([^/]+)\\.jar!.*", "$1");
        if (jar.matches("(calcite|avatica|guava).*")) {
          try (InputStream text = url.openStream()) {
            write(file + "-" + jar, text.readAllBytes());
          }
        }
      }
    }
  }

  private void write(String name, byte[] bytes) throws IOException {
    Path file = target.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }
}
