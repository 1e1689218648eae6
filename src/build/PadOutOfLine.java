import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Appends dead code to the methods that {@code out-of-line.txt} lists, which says why. A second run
 * changes nothing. The arguments are the list, a module's package, and its directory of classes.
 */
public final class PadOutOfLine extends ClassVisitor {
  /** HotSpot's FreqInlineSize. */
  private static final int LARGEST_INLINED_BYTES = 325;

  private final String wanted;
  private boolean found;
  private boolean changed;

  private PadOutOfLine(ClassWriter writer, String wanted) {
    super(Opcodes.ASM9, writer);
    this.wanted = wanted;
  }

  public static void main(String[] arguments) throws IOException {
    Set<String> stale = new LinkedHashSet<>();
    for (String entry : Files.readAllLines(Path.of(arguments[0]))) {
      if (entry.startsWith(arguments[1] + ".") && !pad(entry, Path.of(arguments[2]))) {
        stale.add(entry);
      }
    }
    if (!stale.isEmpty()) {
      System.err.println(arguments[0] + " lists methods that do not exist: " + stale);
      System.exit(1);
    }
  }

  /** Returns whether the entry names a method. */
  private static boolean pad(String entry, Path classes) throws IOException {
    String[] classAndMethod = entry.split("#", 2);
    Path file = classes.resolve(classAndMethod[0].replace('.', '/') + ".class");
    if (!Files.exists(file)) {
      return false;
    }
    ClassWriter writer = new ClassWriter(0);
    PadOutOfLine padder = new PadOutOfLine(writer, classAndMethod[1]);
    new ClassReader(Files.readAllBytes(file)).accept(padder, 0);
    if (padder.changed) {
      Files.write(file, writer.toByteArray());
    }
    return padder.found;
  }

  private static String parameters(String descriptor) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (Type type : Type.getArgumentTypes(descriptor)) {
      names.add(type.getClassName().replaceAll(".*[.$]", ""));
    }
    return names.toString();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
    if (!wanted.equals(name) && !wanted.equals(name + parameters(descriptor))) {
      return next;
    }
    return new MethodVisitor(api, next) {
      /** javac writes no NOP. */
      private boolean padded;

      @Override
      public void visitInsn(int opcode) {
        padded |= opcode == Opcodes.NOP;
        super.visitInsn(opcode);
      }

      @Override
      public void visitMaxs(int stack, int locals) {
        found = true;
        if (!padded) {
          changed = true;
          visitFrame(Opcodes.F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
          for (int i = 0; i < LARGEST_INLINED_BYTES; i++) {
            visitInsn(Opcodes.NOP);
          }
          visitInsn(Opcodes.ATHROW);
        }
        super.visitMaxs(Math.max(stack, 1), locals);
      }
    };
  }
}
