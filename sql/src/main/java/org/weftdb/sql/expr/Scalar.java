package org.weftdb.sql.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/** A typed expression. Immutable. */
public abstract class Scalar {
  /** The trait of reading a column. */
  public static final int ROW = 1;

  /** The trait of reading a parameter. */
  public static final int PARAMETER = 2;

  /** The trait of depending on the connection or the time, but not changing within a statement. */
  public static final int STABLE = 4;

  /** The trait of having an effect, or a new value each time. */
  public static final int VOLATILE = 8;

  /** The trait of holding a subquery. */
  public static final int SUBQUERY = 16;

  /** The trait of needing a slot of the frame to hold a value in. */
  static final int HELD = 32;

  private static final int MOST_SHOWN = 20;

  private final Type type;
  private final Scalar[] operands;
  private final int traits;
  private final int size;

  protected Scalar(Type type, int ownTraits, Scalar... operands) {
    int all = ownTraits;
    long nodes = 1;
    for (Scalar operand : operands) {
      all |= operand.traits;
      nodes += operand.size;
    }
    if (nodes > Limits.EXPRESSION_NODES) {
      throw SqlState.STATEMENT_TOO_COMPLEX.error(
          "an expression has more than " + Limits.EXPRESSION_NODES + " parts");
    }
    this.type = type;
    this.operands = operands;
    this.traits = all;
    this.size = (int) nodes;
  }

  /** Returns the value. */
  public abstract @Nullable Object eval(Frame frame);

  /** Returns whether the value is true, and not false or null. */
  public boolean test(Frame frame) {
    return eval(frame) instanceof Boolean truth && truth;
  }

  /** Returns what, with the class, type and operands, tells this expression from others. */
  protected abstract String label();

  /**
   * Returns the same operation on other operands of the same types. Leaves need not override it.
   */
  public Scalar with(List<Scalar> others) {
    throw new UnsupportedOperationException(getClass().getName());
  }

  public final Type type() {
    return type;
  }

  public final List<Scalar> operands() {
    return Arrays.asList(operands);
  }

  public final Scalar operand(int index) {
    return operands[index];
  }

  /** Whether this or an operand has any of some traits. */
  public final boolean has(int anyOf) {
    return (traits & anyOf) != 0;
  }

  /** Whether the value follows from the expression alone. */
  public final boolean isConstant() {
    return traits == 0;
  }

  /** Returns the number of nodes in the tree. */
  public final int size() {
    return size;
  }

  /** Whether two nodes do the same, their operands aside. */
  public boolean isLike(Scalar other) {
    return getClass() == other.getClass()
        && type.equals(other.type)
        && operands.length == other.operands.length
        && label().equals(other.label());
  }

  /** Whether two trees are the same expression. */
  public final boolean isSame(Scalar other) {
    if (size != other.size || !isLike(other)) {
      return false;
    }
    for (int i = 0; i < operands.length; i++) {
      if (!operands[i].isSame(other.operands[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns what, if it is null, keeps this condition from being true. */
  public List<Scalar> strictOperands() {
    return List.of(this);
  }

  /** Adds the columns that this reads to a list. */
  public final void collectColumns(List<ColumnRef> into) {
    if (this instanceof ColumnRef column) {
      into.add(column);
    } else if (has(ROW)) {
      for (Scalar operand : operands) {
        operand.collectColumns(into);
      }
    }
  }

  /** Returns the slots that this reads. */
  public final BitSet slots() {
    List<ColumnRef> columns = new ArrayList<>();
    collectColumns(columns);
    BitSet slots = new BitSet();
    for (ColumnRef column : columns) {
      slots.set(column.slot());
    }
    return slots;
  }

  /** Returns the {@link Columns} that this reads from a slot. */
  public final long columnsOf(int slot) {
    if (this instanceof ColumnRef column) {
      return column.slot() == slot ? Columns.of(column.position()) : 0;
    }
    long columns = 0;
    for (int i = 0; has(ROW) && i < operands.length; i++) {
      columns |= operands[i].columnsOf(slot);
    }
    return columns;
  }

  /** Evaluates expressions into a new row. */
  public static @Nullable Object[] evalAll(Scalar[] scalars, Frame frame) {
    @Nullable Object[] row = new Object[scalars.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = scalars[i].eval(frame);
    }
    return row;
  }

  /** Returns expressions as an array. */
  public static Scalar[] array(List<? extends Scalar> scalars) {
    return scalars.toArray(new Scalar[0]);
  }

  /** Returns the place of the first of some expressions that is the same as another, or -1. */
  public static int indexOf(List<? extends Scalar> scalars, Scalar wanted) {
    for (int i = 0; i < scalars.size(); i++) {
      if (scalars.get(i).isSame(wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the types of expressions. */
  public static List<Type> types(List<Scalar> scalars) {
    List<Type> types = new ArrayList<>(scalars.size());
    for (Scalar scalar : scalars) {
      types.add(scalar.type);
    }
    return types;
  }

  /** Writes expressions for {@code EXPLAIN}, leaving out the end of a long list. */
  public static String show(List<?> scalars, String separator) {
    StringJoiner out = new StringJoiner(separator);
    for (int i = 0; i < scalars.size() && i <= MOST_SHOWN; i++) {
      out.add(i == MOST_SHOWN ? "..." : scalars.get(i).toString());
    }
    return out.toString();
  }

  /** Writes this for {@code EXPLAIN}. */
  @Override
  public String toString() {
    String label = label();
    return operands.length == 2 && !Character.isLetter(label.charAt(0))
        ? "(" + operands[0] + " " + label + " " + operands[1] + ")"
        : label + "(" + show(operands(), ", ") + ")";
  }
}
