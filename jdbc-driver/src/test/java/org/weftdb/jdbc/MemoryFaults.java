package org.weftdb.jdbc;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Driver;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads a copy of Weft that has a fault point wherever it asks for memory: at each {@code new},
 * capturing lambda and concatenation, and at each call into the JDK that may allocate. The points
 * come from the bytecode, so none can be forgotten, and the product pays nothing for them.
 */
public final class MemoryFaults extends ClassLoader {
  private static final Set<String> ALLOCATING =
      Set.of(
          ("add addAll addFirst addLast allocate append build builder clone collect compute"
                  + " computeIfAbsent copyOf copyOfRange entrySet filter forEach getBytes getLogger"
                  + " iterator keySet lock map merge put putIfAbsent removeIf sort start stream"
                  + " subList substring toArray toList toString valueOf values wrap")
              .split(" ", -1));

  private static volatile Thread victim;
  private static int pointsLeft;
  private static boolean lasting;
  private static boolean struck;

  private MemoryFaults() {
    super(MemoryFaults.class.getClassLoader());
  }

  /** Returns the driver of a new copy. */
  static Driver driver() throws ReflectiveOperationException {
    return (Driver)
        new MemoryFaults().loadClass(WeftDriver.class.getName()).getConstructor().newInstance();
  }

  /** Fails the calling thread's point with this number, and if {@code lasts}, all later ones. */
  static void failAt(int point, boolean lasts) {
    pointsLeft = point;
    lasting = lasts;
    struck = false;
    victim = Thread.currentThread();
  }

  /** Ends the shortage, and returns whether it struck. */
  static boolean relieve() {
    victim = null;
    return struck;
  }

  /**
   * What the copy calls at each point. A class that fails to initialize is beyond anyone's help.
   */
  public static void point() {
    if (Thread.currentThread() == victim
        && pointsLeft-- <= 0
        && (lasting || !struck)
        && StackWalker.getInstance()
            .walk(frames -> frames.noneMatch(frame -> frame.getMethodName().equals("<clinit>")))) {
      struck = true;
      throw new OutOfMemoryError("at a fault point");
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.weftdb.") || name.equals(MemoryFaults.class.getName())) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = withPoints(in.readAllBytes());
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static byte[] withPoints(byte[] original) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor inserter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Points(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(original).accept(inserter, 0);
    return writer.toByteArray();
  }

  private static final class Points extends MethodVisitor {
    Points(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    /** The point follows a {@code new}, since the stack maps name that by its offset. */
    @Override
    public void visitTypeInsn(int opcode, String type) {
      super.visitTypeInsn(opcode, type);
      pointIf(opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      pointIf(opcode == Opcodes.NEWARRAY);
      super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      pointIf(!descriptor.startsWith("()") && !bootstrap.getOwner().endsWith("ObjectMethods"));
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      pointIf(
          !owner.startsWith("org/weftdb/")
              && (ALLOCATING.contains(name)
                  || (name.equals("of") && !descriptor.startsWith("()"))));
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    private void pointIf(boolean allocates) {
      if (allocates) {
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, "org/weftdb/jdbc/MemoryFaults", "point", "()V", false);
      }
    }
  }
}
