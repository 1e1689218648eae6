package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.AggregateCall;
import org.weftdb.sql.exec.WindowCall;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.Definition;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds a call with {@code OVER}. */
final class WindowBinder {
  private static final Window.Frame UP_TO_PEERS =
      new Window.Frame(
          Window.Unit.RANGE,
          new Window.Bound(Window.Edge.UNBOUNDED_PRECEDING, null),
          new Window.Bound(Window.Edge.CURRENT_ROW, null),
          Window.Exclusion.NO_OTHERS);

  private final ExprBinder exprs;
  private final Block block;

  WindowBinder(ExprBinder exprs) {
    this.exprs = exprs;
    this.block = exprs.scope.block();
  }

  Scalar bind(Expr.Call call, Window written) {
    if (!block.clause.equals(Block.SELECT)) {
      throw (block.clause.equals(Block.AGGREGATE)
              ? SqlState.GROUPING_ERROR
              : SqlState.WINDOWING_ERROR)
          .error("window functions are not allowed in " + block.clause);
    }
    if (call.distinct() || !call.orderBy().isEmpty()) {
      throw SqlError.unsupported("DISTINCT or ORDER BY among the arguments of a window function");
    }
    AggregateCall function = new CallBinder(exprs).parts(call, Block.WINDOW);
    if (call.filter() != null && function.function().form() == Definition.Form.WINDOW) {
      throw SqlError.unsupported("FILTER on a window function that is not an aggregate");
    }
    Window window = resolve(written, block.namedWindows.size());
    List<Scalar> partition = new ArrayList<>();
    for (Expr key : window.partitionBy()) {
      partition.add(exprs.binding.coercions.known(exprs.in(Block.WINDOW).bind(key)));
    }
    List<Order> order = exprs.in(Block.WINDOW).orders(window.orderBy());
    Window.Frame frame = window.frame() == null ? UP_TO_PEERS : window.frame();
    if (frame.unit() == Window.Unit.GROUPS && order.isEmpty()) {
      throw SqlState.WINDOWING_ERROR.error("GROUPS mode requires an ORDER BY clause");
    }
    WindowCall bound =
        new WindowCall(
            function,
            partition,
            order,
            frame.unit(),
            edge(frame.start(), frame.unit(), order),
            edge(frame.end(), frame.unit(), order),
            frame.exclusion());
    block.clause = Block.SELECT;
    int place = block.windowSources.indexOf(call);
    if (place < 0) {
      place = block.windows.size();
      block.windows.add(bound);
      block.windowSources.add(call);
    }
    return new ColumnRef(
        function.function().result(), block.windowSlot, place, call.function().name() + "() OVER");
  }

  /** Checks the {@code WINDOW} clause, whether or not a function uses its items. */
  void checkNamed() {
    Set<String> names = new HashSet<>();
    for (Window.Named named : block.namedWindows) {
      Window window = resolve(named.window(), names.size());
      if (!names.add(named.name())) {
        throw SqlState.WINDOWING_ERROR.error("window \"" + named.name() + "\" is already defined");
      }
      exprs.in(Block.WINDOW).bindAll(window.partitionBy());
      exprs.orders(window.orderBy());
    }
  }

  /** Merges a window with the one that it extends, which is among the first {@code visible}. */
  private Window resolve(Window window, int visible) {
    if (window.base() == null) {
      return window;
    }
    for (int i = 0; i < visible; i++) {
      if (block.namedWindows.get(i).name().equals(window.base())) {
        Window base = resolve(block.namedWindows.get(i).window(), i);
        boolean adds = !window.orderBy().isEmpty() || window.frame() != null;
        if (!window.partitionBy().isEmpty()
            || (!window.orderBy().isEmpty() && !base.orderBy().isEmpty())
            || (adds && base.frame() != null)) {
          throw SqlState.WINDOWING_ERROR.error(
              "cannot override a clause of window \"" + window.base() + "\"");
        }
        if (window.parenthesized() && base.frame() != null && !isStoredText()) {
          throw SqlState.WINDOWING_ERROR
              .error("cannot copy window \"" + window.base() + "\" because it has a frame clause")
              .hint("Omit the parentheses in this OVER clause.");
        }
        return adds
            ? new Window(
                null,
                base.partitionBy(),
                window.orderBy().isEmpty() ? base.orderBy() : window.orderBy(),
                window.frame(),
                true)
            : base;
      }
    }
    throw SqlState.UNDEFINED_OBJECT.error("window \"" + window.base() + "\" does not exist");
  }

  private boolean isStoredText() {
    return exprs.binding.isStored() || exprs.binding.parameters.inProcedure;
  }

  private WindowCall.Edge edge(Window.Bound bound, Window.Unit unit, List<Order> order) {
    if (bound.offset() == null) {
      return new WindowCall.Edge(bound.edge(), null, null);
    }
    Coercions coercions = exprs.binding.coercions;
    Scalar offset = exprs.in("window " + unit).bind(bound.offset());
    if (offset.slots().length() > block.aggregateSlot) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "argument of " + unit + " must not contain variables");
    }
    if (unit != Window.Unit.RANGE) {
      return new WindowCall.Edge(
          bound.edge(), coercions.argument(offset, Type.BIGINT, unit.name()), null);
    }
    if (order.size() != 1) {
      throw SqlState.WINDOWING_ERROR.error(
          "RANGE with offset PRECEDING/FOLLOWING requires exactly one ORDER BY column");
    }
    Scalar key = order.get(0).value();
    Kind kind = key.type().kind();
    Type distance =
        kind.isInteger()
            ? Type.BIGINT
            : kind == Kind.NUMERIC ? Type.NUMERIC : kind.isNumber() ? Type.DOUBLE : Type.INTERVAL;
    if (!(kind.isNumber() || Casts.isDated(kind) || kind == Kind.INTERVAL)
        || !Casts.allowed(offset.type(), distance, Casts.Context.IMPLICIT)) {
      throw SqlError.unsupported(
          "RANGE with an offset of type "
              + offset.type().name()
              + " over type "
              + key.type().name());
    }
    offset = coercions.to(offset, distance);
    boolean down = (bound.edge() == Window.Edge.PRECEDING) != order.get(0).descending();
    return new WindowCall.Edge(
        bound.edge(),
        offset,
        exprs.operators.binary(
            down ? "-" : "+", kind == Kind.BIGINT ? coercions.to(key, Type.NUMERIC) : key, offset));
  }
}
