package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Limit;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.RestoreRows;
import org.weftdb.sql.exec.Slots;
import org.weftdb.sql.exec.Sort;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.SavedRows;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SortKey;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** A query's {@code ORDER BY}, {@code LIMIT} and {@code OFFSET}. */
final class Tail {
  private final ExprBinder exprs;
  private final Binding binding;
  private final Query query;
  private final List<Field> outputs;
  private final Limit.@Nullable Bounds bounds;

  /** The sort keys, which follow the rows into whatever slot they are put in. */
  List<Order> order = new ArrayList<>();

  /** The expressions that {@link #sort} was asked to carry along, as they are read after it. */
  List<Scalar> carried = List.of();

  Tail(ExprBinder exprs, Query query, List<Field> outputs) {
    this.exprs = exprs;
    this.binding = exprs.binding;
    this.query = query;
    this.outputs = outputs;
    for (SortKey key : query.orderBy()) {
      order.add(new Order(key(key.value(), "ORDER BY", false), key.descending(), key.nullsFirst()));
    }
    if (query.withTies()
        && query.limit() instanceof Expr.Literal count
        && count.value() == null
        && !binding.isStored()) {
      throw SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE.error(
          "row count cannot be null in FETCH FIRST ... WITH TIES clause");
    }
    String clause = exprs.scope.block().clause;
    bounds =
        query.limit() == null && query.offset() == null
            ? null
            : new Limit.Bounds(count(query.limit(), "LIMIT"), count(query.offset(), "OFFSET"));
    exprs.in(clause);
  }

  /**
   * Binds a key that may be an output's position or name. A name that an input also has means the
   * input if {@code inputsFirst}, and otherwise the output.
   */
  Scalar key(Expr key, String clause, boolean inputsFirst) {
    if (key instanceof Expr.Literal literal
        && !(literal.value() instanceof Boolean && binding.isStored())) {
      if (!(literal.value() instanceof Integer position)) {
        throw SqlState.SYNTAX_ERROR.error("non-integer constant in " + clause);
      }
      if (position < 1 || position > outputs.size()) {
        throw SqlState.INVALID_COLUMN_REFERENCE.error(
            clause + " position " + position + " is not in select list");
      }
      return binding.coercions.known(outputs.get(position - 1).value());
    }
    Scalar found = null;
    if (key instanceof Expr.Column column
        && column.parts().size() == 1
        && !(inputsFirst && Scope.only(exprs.scope.fields(), column.parts().get(0)) != null)) {
      for (Field output : outputs) {
        if (output.name().equals(column.parts().get(0))) {
          if (found != null && !found.isSame(output.value())) {
            throw SqlState.AMBIGUOUS_COLUMN.error(
                clause + " \"" + output.name() + "\" is ambiguous");
          }
          found = output.value();
        }
      }
    }
    return binding.coercions.known(found != null ? found : exprs.bind(key));
  }

  private Scalar count(@Nullable Expr expr, String clause) {
    Scalar count =
        binding.coercions.argument(
            expr == null ? new Constant(Type.BIGINT, null) : exprs.in(clause).bind(expr),
            Type.BIGINT,
            clause);
    if (count.slots().length() > exprs.scope.block().aggregateSlot) {
      throw SqlState.INVALID_COLUMN_REFERENCE.error(
          "argument of " + clause + " must not contain variables");
    }
    return count;
  }

  boolean isEmpty() {
    return order.isEmpty() && bounds == null;
  }

  boolean isLimited() {
    return query.limit() != null;
  }

  boolean sortsByOutputs() {
    for (Order key : order) {
      if (Scalar.indexOf(Field.values(binding.coercions.known(outputs)), key.value()) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Puts the outputs, the sort keys and some more expressions into one slot. */
  Relation project(Relation input, List<Scalar> more, int slot) {
    List<Scalar> values = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (Field field : input.fields()) {
      Scalar value = field.value();
      // A literal stays as it is, so that an INSERT or a UNION can still give it a type.
      fields.add(
          value.type().kind() == Kind.UNKNOWN
              ? field
              : field.withValue(place(value, values, slot, false)));
    }
    List<Order> moved = new ArrayList<>();
    for (Order key : order) {
      moved.add(
          new Order(place(key.value(), values, slot, true), key.descending(), key.nullsFirst()));
    }
    order = moved;
    carried = new ArrayList<>();
    for (Scalar value : more) {
      carried.add(place(value, values, slot, true));
    }
    return new Relation(new Project(input.plan(), values, slot), fields, input.rows());
  }

  private static Scalar place(Scalar value, List<Scalar> values, int slot, boolean share) {
    int position = share ? Scalar.indexOf(values, value) : -1;
    if (position < 0) {
      position = values.size();
      values.add(value);
    }
    return new ColumnRef(value.type(), slot, position, value.toString());
  }

  /** Whether the query has an {@code ORDER BY} none of whose keys reads a slot. */
  boolean sortsWithout(int slot) {
    return !query.orderBy().isEmpty() && !Junction.and(Order.values(order)).slots().get(slot);
  }

  /** Sorts, carrying some more expressions along. If {@code last}, only the limit follows. */
  Relation sort(Relation input, List<Scalar> more, boolean last) {
    return sort(input, more, last, List.of());
  }

  /**
   * Sorts, and leaves for afterwards the outputs that are no keys and have an effect, such as
   * {@code nextval}, or read the set-returning functions that are still to run.
   */
  Relation sort(Relation input, List<Scalar> more, boolean last, List<FunctionCall> laterSets) {
    carried = more;
    if (order.isEmpty()) {
      return input;
    }
    List<Scalar> keys = Order.values(order);
    List<Scalar> later = new ArrayList<>(laterSets);
    List<Field> early = new ArrayList<>();
    BitSet late = new BitSet();
    int setSlot = exprs.scope.block().setSlot;
    for (int i = 0; i < input.fields().size(); i++) {
      Scalar value = input.fields().get(i).value();
      int key = value.has(Scalar.VOLATILE) ? Scalar.indexOf(keys, value) : -1;
      if (key >= 0) {
        keys.remove(key);
      } else if ((value.has(Scalar.VOLATILE) && !query.orderBy().isEmpty())
          || (!laterSets.isEmpty() && value.slots().get(setSlot))) {
        later.add(value);
        late.set(i);
        continue;
      }
      early.add(input.fields().get(i));
    }
    BitSet read = new BitSet();
    later.forEach(value -> read.or(value.slots()));
    if (!laterSets.isEmpty()) {
      read.clear(setSlot);
    }
    int[] saved = Slots.array(read);
    List<Scalar> along = new ArrayList<>(more);
    if (saved.length > 0) {
      along.add(new SavedRows(saved));
    }
    int slot = binding.newSlot();
    Relation projected = project(new Relation(input.plan(), early, input.rows()), along, slot);
    Operator plan =
        new Sort(projected.plan(), slot, order, last && !query.withTies() ? bounds : null);
    if (saved.length > 0) {
      plan = new RestoreRows(plan, carried.remove(more.size()), saved);
    }
    List<Field> fields = new ArrayList<>(projected.fields());
    late.stream().forEach(i -> fields.add(i, input.fields().get(i)));
    return new Relation(plan, fields, input.rows());
  }

  /** Limits. An output with an effect has it also for the rows that are read and not given. */
  Relation limit(Relation rows) {
    boolean effects =
        (query.offset() != null || query.withTies())
            && rows.fields().stream().anyMatch(field -> field.value().has(Scalar.VOLATILE));
    Relation input = effects ? project(rows, List.of(), binding.newSlot()) : rows;
    return bounds == null
        ? input
        : new Relation(
            new Limit(input.plan(), bounds, query.withTies() ? Order.values(order) : null),
            input.fields(),
            isLimited() ? Math.min(10, input.rows()) : input.rows());
  }
}
