import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.tools.ToolProvider;
import net.openhft.chronicle.hash.VanillaGlobalMutableState;
import net.openhft.chronicle.values.Values;

/**
 * Compiles the classes that {@code ChronicleLoader} gives Chronicle. They are kept as resources, since
 * their packages belong to other jars. Arguments: a scratch directory, and the directory to write to.
 */
public final class GenerateForChronicle {
  private static final String SILENT_LOGGERS =
      """
      package org.slf4j;

      import org.slf4j.helpers.NOPLogger;

      public final class LoggerFactory {
        public static Logger getLogger(String name) {
          return NOPLogger.NOP_LOGGER;
        }

        public static Logger getLogger(Class<?> type) {
          return NOPLogger.NOP_LOGGER;
        }
      }
      """;

  private GenerateForChronicle() {}

  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createDirectories(Path.of(arguments[0]));
    Path target = Files.createDirectories(Path.of(arguments[1]));
    System.setProperty("chronicle.values.dumpCode", "true");
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    System.setOut(new PrintStream(code, true, StandardCharsets.UTF_8));
    Class<?> state = Values.nativeClassFor(VanillaGlobalMutableState.class);
    compile(state.getName(), code.toString(StandardCharsets.UTF_8), scratch, target);
    compile("org.slf4j.LoggerFactory", SILENT_LOGGERS, scratch, target);
  }

  private static void compile(String name, String code, Path scratch, Path target) throws IOException {
    Path source = scratch.resolve(name.substring(name.lastIndexOf('.') + 1) + ".java");
    Files.writeString(source, code);
    String[] options = {"--release", "17", "-proc:none", "-d", scratch.toString(), source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      throw new IllegalStateException("this does not compile: " + source);
    }
    Path compiled = scratch.resolve(name.replace('.', '/') + ".class");
    Files.copy(compiled, target.resolve(name + ".bin"), StandardCopyOption.REPLACE_EXISTING);
  }
}
