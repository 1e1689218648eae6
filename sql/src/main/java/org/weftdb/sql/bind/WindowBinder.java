package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Binds a call with {@code OVER}. */
final class WindowBinder {

  private final ExprBinder exprs;
  private final QueryBlock block;

  WindowBinder(ExprBinder exprs) {
    this.exprs = exprs;
    this.block = exprs.scope.block();
  }

  BoundExpr bind(Expr.Call call, Window written) {
    if (!block.clause.equals(QueryBlock.SELECT)) {
      throw (block.clause.equals(QueryBlock.AGGREGATE)
              ? SqlState.GROUPING_ERROR
              : SqlState.WINDOWING_ERROR)
          .error("window functions are not allowed in " + block.clause);
    }
    if (call.distinct() || !call.orderBy().isEmpty()) {
      throw SqlError.unsupported("DISTINCT or ORDER BY among the arguments of a window function");
    }
    CallBinder calls = new CallBinder(exprs);
    BoundExpr.Aggregate function = calls.parts(call, QueryBlock.WINDOW);
    if (call.filter() != null && calls.formOf(function.name()) == SqlFunction.Form.WINDOW) {
      throw SqlError.unsupported("FILTER on a window function that is not an aggregate");
    }
    Window window = resolve(written, block.namedWindows.size());
    List<BoundExpr> partition = new ArrayList<>();
    for (Expr key : window.partitionBy()) {
      partition.add(exprs.binding.coercions.known(exprs.in(QueryBlock.WINDOW).bind(key)));
    }
    List<BoundKey> order = exprs.in(QueryBlock.WINDOW).keys(window.orderBy());
    Window.Frame frame = window.frame();
    if (frame != null && frame.unit() == Window.Unit.GROUPS && order.isEmpty()) {
      throw SqlState.WINDOWING_ERROR.error("GROUPS mode requires an ORDER BY clause");
    }
    BoundWindow.Extent extent =
        frame == null
            ? null
            : new BoundWindow.Extent(
                frame.unit(),
                edge(frame.start(), frame.unit(), order),
                edge(frame.end(), frame.unit(), order),
                frame.exclusion());
    block.clause = QueryBlock.SELECT;
    block.hasWindows = true;
    return function.placed(
        block.range,
        new BoundWindow(written.parenthesized() ? null : written.base(), partition, order, extent));
  }

  /** Checks the {@code WINDOW} clause, whether or not a function uses its items. */
  void checkNamed() {
    Set<String> names = new HashSet<>();
    for (Window.Named named : block.namedWindows) {
      Window window = resolve(named.window(), names.size());
      if (!names.add(named.name())) {
        throw SqlState.WINDOWING_ERROR.error("window \"" + named.name() + "\" is already defined");
      }
      exprs.in(QueryBlock.WINDOW).bindAll(window.partitionBy());
      exprs.keys(window.orderBy());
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
        if (window.parenthesized() && base.frame() != null && !mayCopyFrame()) {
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

  /** Format 1 accepted it, and a procedure is still kept as text. */
  private boolean mayCopyFrame() {
    return exprs.binding.isUpgrade() || exprs.binding.parameters.inProcedure;
  }

  private BoundWindow.Edge edge(Window.Bound bound, Window.Unit unit, List<BoundKey> order) {
    if (bound.offset() == null) {
      return new BoundWindow.Edge(bound.edge(), null, null);
    }
    Coercions coercions = exprs.binding.coercions;
    int firstOwn = exprs.binding.nextRange();
    BoundExpr offset = exprs.in("window " + unit).bind(bound.offset());
    exprs.refuseVariables(offset, firstOwn, unit.name());
    if (unit != Window.Unit.RANGE) {
      return new BoundWindow.Edge(
          bound.edge(), coercions.argument(offset, Type.BIGINT, unit.name()), null);
    }
    if (order.size() != 1) {
      throw SqlState.WINDOWING_ERROR.error(
          "RANGE with offset PRECEDING/FOLLOWING requires exactly one ORDER BY column");
    }
    BoundExpr key = order.get(0).value();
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
    return new BoundWindow.Edge(
        bound.edge(),
        offset,
        exprs.operators.binary(
            down ? "-" : "+", kind == Kind.BIGINT ? coercions.to(key, Type.NUMERIC) : key, offset));
  }
}
