package org.weftdb.sql.bound;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** A typed expression. */
public sealed interface BoundExpr {
  /** Returns the type of its value. */
  Type type();

  /** Returns the expressions directly under it, leaving out those within a subquery. */
  default List<BoundExpr> operands() {
    return List.of();
  }

  /** Whether this is an operation of some kind. */
  default boolean is(Op op) {
    return this instanceof Operation operation && operation.op == op;
  }

  /** A constant. */
  record Literal(Type type, @Nullable Object value) implements BoundExpr {}

  /** A parameter, a lifted literal or a procedure's variable. No stored tree has one. */
  record Parameter(Type type, int index) implements BoundExpr {}

  /**
   * A column of a range. That of a query itself is one of its outputs.
   *
   * @param column its id in a table or view, and elsewhere its place from 1
   */
  record Variable(Type type, int range, int column) implements BoundExpr {
    /** Stands for all of a range's columns as one value, however many it has by then. */
    public static final int WHOLE_ROW = 0;
  }

  /** An operator, a call or any other construct that {@link Op} lists. */
  record Operation(Op op, String name, Type type, List<BoundExpr> operands) implements BoundExpr {
    /** Returns one that needs no name. */
    public static BoundExpr of(Op op, Type type, List<BoundExpr> operands) {
      return new Operation(op, "", type, operands);
    }
  }

  /**
   * A call of an aggregate, or with a window, of a window function.
   *
   * @param query the range of the query whose rows it reads
   * @param withinGroup if so, the keys of its order are also the last arguments
   */
  record Aggregate(
      String name,
      Type type,
      int query,
      List<BoundExpr> arguments,
      boolean distinct,
      boolean withinGroup,
      List<BoundKey> order,
      @Nullable BoundExpr filter,
      @Nullable BoundWindow window)
      implements BoundExpr {
    /** Returns this call in a query, over a window or not. */
    public Aggregate placed(int range, @Nullable BoundWindow over) {
      return new Aggregate(
          name, type, range, arguments, distinct, withinGroup, order, filter, over);
    }

    @Override
    public List<BoundExpr> operands() {
      List<BoundExpr> all = new ArrayList<>(arguments);
      all.addAll(BoundKey.values(order));
      if (filter != null) {
        all.add(filter);
      }
      if (window != null) {
        all.addAll(window.expressions());
      }
      return all;
    }
  }

  /** A query as a value. */
  record Subquery(Use use, Type type, BoundQuery query) implements BoundExpr {}

  /** What is made of a subquery's rows. */
  enum Use {
    EXISTS,
    /** The one column of the one row, or null. */
    VALUE,
    /** The one row, or null. */
    ROW,
    /** An array of the one column. */
    ARRAY,
    /** The one column, for {@code IN}, {@code ANY} or {@code ALL} to test. */
    SET,
    /** The rows, for the same. */
    ROW_SET
  }

  /** Returns the types of expressions. */
  static List<Type> types(List<BoundExpr> expressions) {
    List<Type> types = new ArrayList<>(expressions.size());
    for (BoundExpr expression : expressions) {
      types.add(expression.type());
    }
    return types;
  }
}
