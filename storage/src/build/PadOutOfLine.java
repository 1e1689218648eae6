import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Appends dead code to each method marked {@code OutOfLine}, and takes the mark off so that a second
 * run changes nothing. The argument is a directory of classes.
 */
public final class PadOutOfLine extends ClassVisitor {
  private static final String MARK = "Lorg/weftdb/storage/jit/OutOfLine;";

  /** HotSpot's FreqInlineSize. */
  private static final int LARGEST_INLINED_BYTES = 325;

  private boolean changed;

  private PadOutOfLine(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  public static void main(String[] arguments) throws Exception {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassWriter writer = new ClassWriter(0);
        PadOutOfLine padder = new PadOutOfLine(writer);
        new ClassReader(Files.readAllBytes(file)).accept(padder, 0);
        if (padder.changed) {
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      private boolean marked;

      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        marked |= annotation.equals(MARK);
        return annotation.equals(MARK) ? null : super.visitAnnotation(annotation, visible);
      }

      @Override
      public void visitMaxs(int stack, int locals) {
        if (marked) {
          changed = true;
          visitFrame(Opcodes.F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
          for (int i = 0; i < LARGEST_INLINED_BYTES; i++) {
            visitInsn(Opcodes.NOP);
          }
          visitInsn(Opcodes.ATHROW);
        }
        super.visitMaxs(marked ? Math.max(stack, 1) : stack, locals);
      }
    };
  }
}
