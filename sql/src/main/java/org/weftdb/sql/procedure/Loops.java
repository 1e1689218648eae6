package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/**
 * Compiles loops. A {@code FOR} or {@code FOREACH} first makes an immutable {@link Rest} in a
 * hidden variable, and each round takes one item from it.
 */
final class Loops {
  /** The items of a loop, and how many have been taken. */
  private record Rest(Items items, long count, long taken) {}

  /** Stores the item at a position in the loop's targets. */
  @FunctionalInterface
  private interface Items {
    void store(long position, Host host, @Nullable Object[] values);
  }

  /** Works out a loop's items. */
  @FunctionalInterface
  private interface Source {
    Rest open(Host host, @Nullable Object[] values);
  }

  private final RoutineBuilder builder;
  private final BodyTokens tokens;
  private final Blocks blocks;

  Loops(RoutineBuilder builder, Blocks blocks) {
    this.builder = builder;
    this.tokens = builder.tokens;
    this.blocks = blocks;
  }

  static boolean starts(BodyTokens tokens) {
    return Stream.of("loop", "while", "for", "foreach").anyMatch(tokens::sees);
  }

  void loop(String label) {
    Step.Label again = new Step.Label();
    RoutineBuilder.Scope scope = builder.open(label, again);
    int restSlot = -1;
    if (tokens.sees("for") || tokens.sees("foreach")) {
      restSlot = builder.newSlot();
      boolean each = tokens.take("foreach");
      List<Target> targets = each ? overArray(restSlot) : overRangeOrQuery(restSlot);
      Step opening = builder.steps.get(builder.steps.size() - 1);
      builder.place(again);
      builder
          .emit("next item", taking(restSlot))
          .reading(restSlot)
          .setting(restSlot)
          .storing(targets)
          .picking(targets.get(0), each ? opening.fragments.get(0).variable(false) : null)
          .jumpingTo(scope.exit());
    } else {
      builder.place(again);
      if (tokens.take("while")) {
        builder.jumpIf(builder.expression("loop"), false, scope.exit());
      }
    }
    tokens.expect("loop");
    blocks.statements();
    builder.beginStatement();
    tokens.expect("end", "loop");
    builder.jump("END LOOP", again);
    blocks.endLabel(label);
    builder.close();
    if (restSlot >= 0) {
      builder.emit("set FOUND", ending(restSlot)).reading(restSlot).setting(Routine.FOUND);
    }
  }

  /** Compiles {@code EXIT} or {@code CONTINUE}. */
  void leave() {
    boolean exits = tokens.next().is("exit");
    String label = tokens.peek().isName() && !tokens.sees("when") ? tokens.name() : null;
    for (RoutineBuilder.Scope scope : builder.scopes) {
      if (label == null ? scope.again() != null : label.equals(scope.label())) {
        Step.Label target = exits ? scope.exit() : scope.again();
        if (target == null) {
          break;
        } else if (tokens.take("when")) {
          builder.jumpIf(builder.expression(), true, target);
        } else {
          builder.jump(exits ? "EXIT" : "CONTINUE", target);
        }
        return;
      }
    }
    throw SqlState.SYNTAX_ERROR.error(
        (exits ? "EXIT" : "CONTINUE")
            + " cannot be used outside a loop"
            + (label == null ? "" : " labelled \"" + label + "\""));
  }

  private List<Target> overRangeOrQuery(int restSlot) {
    tokens.expect("for");
    int end = tokens.position();
    while (!Stream.of("loop", "..", ";", "").anyMatch(tokens.at(end)::is)) {
      end++;
    }
    return tokens.at(end).is("..") ? overRange(restSlot) : overQuery(restSlot);
  }

  private List<Target> overRange(int restSlot) {
    Variable counter = new Variable(tokens.name(), builder.newSlot(), Type.INTEGER, false, false);
    tokens.expect("in");
    int direction = tokens.take("reverse") ? -1 : 1;
    Fragment first = builder.expression("..");
    tokens.expect("..");
    Fragment last = builder.expression("by", "loop");
    Fragment by = tokens.take("by") ? builder.expression("loop") : null;
    Source source =
        (host, values) -> {
          long start = bound(first, "lower bound", host, values);
          long distance = direction * (bound(last, "upper bound", host, values) - start);
          long stride = by == null ? 1 : bound(by, "BY value", host, values);
          if (stride <= 0) {
            throw SqlState.INVALID_PARAMETER_VALUE.error(
                "BY value of FOR loop must be greater than zero");
          }
          Items items =
              (position, unused, into) ->
                  into[counter.slot()] = (int) (start + direction * stride * position);
          return new Rest(items, distance < 0 ? 0 : distance / stride + 1, 0);
        };
    open(restSlot, source).using(first).using(last).using(by);
    builder.declare(counter.name(), counter);
    return List.of(new Target(counter, null, null));
  }

  private List<Target> overQuery(int restSlot) {
    List<Target> targets = builder.targets();
    tokens.expect("in");
    if (tokens.sees("execute")) {
      throw SqlError.unsupported("FOR over EXECUTE");
    }
    int from = tokens.position();
    tokens.skipTo("loop");
    Fragment query =
        builder.fragment(builder.parse("", from, tokens.position()), from, tokens.position());
    Source source =
        (host, values) -> {
          Plan plan = query.plan(host, values);
          List<@Nullable Object[]> rows = new ArrayList<>();
          MemoryReservation memory = new MemoryReservation("a FOR loop's rows");
          host.run(
              plan,
              query.frame(plan, host, values),
              row -> {
                memory.hold(row);
                return rows.add(row);
              });
          if (rows.isEmpty()) {
            Target.setAll(targets, plan.columns(), null, host, values);
          }
          Items items =
              (position, session, into) ->
                  Target.setAll(targets, plan.columns(), rows.get((int) position), session, into);
          return new Rest(items, rows.size(), 0);
        };
    Step step = open(restSlot, source).using(query).storing(targets);
    // The targets keep their values unless there is no row.
    step.inputs.or(step.outputs);
    return targets;
  }

  private List<Target> overArray(int restSlot) {
    Target target = builder.target();
    if (tokens.sees("slice")) {
      throw SqlError.unsupported("FOREACH with SLICE");
    }
    tokens.expect("in", "array");
    Fragment expression = builder.expression("loop");
    Source source =
        (host, values) -> {
          Typed array = expression.typed(host, values);
          if (array.value() == null) {
            throw SqlState.NULL_VALUE_NOT_ALLOWED.error("FOREACH expression must not be null");
          } else if (array.type().kind() != Kind.ARRAY) {
            throw SqlState.DATATYPE_MISMATCH.error(
                "FOREACH expression must yield an array, not type " + array.type().name());
          }
          Object[] elements = (Object[]) array.value();
          Items items =
              (position, session, into) ->
                  target.set(elements[(int) position], array.type().element(), session, into);
          return new Rest(items, elements.length, 0);
        };
    open(restSlot, source).using(expression);
    return List.of(target);
  }

  private Step open(int restSlot, Source source) {
    return builder
        .emit(
            (host, values) -> {
              values[restSlot] = source.open(host, values);
              return false;
            })
        .setting(restSlot);
  }

  private static Step.Action taking(int restSlot) {
    return (host, values) -> {
      Rest rest = (Rest) Objects.requireNonNull(values[restSlot]);
      if (rest.taken == rest.count) {
        return true;
      }
      rest.items.store(rest.taken, host, values);
      values[restSlot] = new Rest(rest.items, rest.count, rest.taken + 1);
      return false;
    };
  }

  private static Step.Action ending(int restSlot) {
    return (host, values) -> {
      values[Routine.FOUND] = ((Rest) Objects.requireNonNull(values[restSlot])).taken > 0;
      return false;
    };
  }

  private static long bound(
      Fragment expression, String what, Host host, @Nullable Object[] values) {
    if (expression.value(Type.INTEGER, host, values) instanceof Integer value) {
      return value;
    }
    throw SqlState.NULL_VALUE_NOT_ALLOWED.error(what + " of FOR loop cannot be null");
  }
}
