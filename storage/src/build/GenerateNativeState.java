import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.tools.ToolProvider;
import net.openhft.chronicle.hash.VanillaGlobalMutableState;
import net.openhft.chronicle.values.Values;

/**
 * Compiles the one class that Chronicle Map would otherwise compile at every start. Arguments: a
 * scratch directory, and the file to write.
 */
public final class GenerateNativeState {
  private GenerateNativeState() {}

  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createDirectories(Path.of(arguments[0]));
    Path target = Path.of(arguments[1]);
    System.setProperty("chronicle.values.dumpCode", "true");
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    System.setOut(new PrintStream(code, true, StandardCharsets.UTF_8));
    Class<?> generated = Values.nativeClassFor(VanillaGlobalMutableState.class);
    Path source = Files.write(scratch.resolve(generated.getSimpleName() + ".java"), code.toByteArray());
    String[] options = {"--release", "17", "-proc:none", "-d", scratch.toString(), source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      throw new IllegalStateException("Chronicle's generated source does not compile: " + source);
    }
    Files.createDirectories(target.getParent());
    Path compiled = scratch.resolve(generated.getName().replace('.', '/') + ".class");
    Files.copy(compiled, target, StandardCopyOption.REPLACE_EXISTING);
  }
}
