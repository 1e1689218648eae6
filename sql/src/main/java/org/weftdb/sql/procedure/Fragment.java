package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Parameters;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.compile.QueryCompiler;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.SelectItem;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** A query or a change within a routine, with the variables that it names, and its latest plan. */
final class Fragment {
  /**
   * A name in the text that may mean a variable.
   *
   * @param field the field, if the variable is a record
   */
  record Mention(String written, Variable variable, @Nullable String field) {}

  /**
   * A plan, and what it assumes.
   *
   * @param types those of the mentions, which for records can change
   * @param scalar the one value, if there are no rows to make first
   */
  private record Planned(
      Plan plan, List<String> searchPath, List<Type> types, @Nullable Scalar scalar) {}

  final List<Mention> mentions;

  /** The records that it names without a field. */
  final Set<String> records;

  private final int[] slots;
  private final Dml statement;
  private final boolean mentionsRecords;
  private volatile @Nullable Planned planned;

  Fragment(Dml statement, List<Mention> mentions) {
    this(statement, mentions, Set.of());
  }

  Fragment(Dml statement, List<Mention> mentions, Set<String> records) {
    this.statement = statement;
    this.records = Set.copyOf(records);
    this.mentions = List.copyOf(mentions);
    this.slots = mentions.stream().mapToInt(mention -> mention.variable.slot()).toArray();
    this.mentionsRecords = mentions.stream().anyMatch(mention -> mention.field != null);
  }

  /** Returns a query whose one row has the values of some expressions. */
  static Query select(List<Expr> expressions) {
    List<SelectItem> items = expressions.stream().map(e -> new SelectItem(e, null)).toList();
    return Query.of(
        new Query.Select(false, List.of(), items, List.of(), null, List.of(), null, List.of()));
  }

  /**
   * Returns the variable that it is, or with {@code element}, that it is a subscript of; or null.
   */
  @Nullable Variable variable(boolean element) {
    Expr value = expression();
    if (element) {
      value = value instanceof Expr.Subscript subscript ? subscript.array() : null;
    }
    for (Mention mention : mentions) {
      if (value instanceof Expr.Column column && column.parts().equals(List.of(mention.written))) {
        return mention.variable;
      }
    }
    return null;
  }

  boolean isQuery() {
    return statement instanceof Query;
  }

  /** Whether {@code plan} is the one that it was last given. */
  @SuppressWarnings("ReferenceEquality") // Equal plans are never made twice.
  boolean had(Plan plan) {
    Planned known = planned;
    return known != null && known.plan == plan;
  }

  Plan plan(Host host, @Nullable Object[] values) {
    return planned(host, values).plan;
  }

  Frame frame(Plan plan, Host host, @Nullable Object[] values) {
    @Nullable Object[] inputs = new Object[slots.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = values[slots[i]];
    }
    for (int i = 0; mentionsRecords && i < inputs.length; i++) {
      Mention mention = mentions.get(i);
      if (mention.field != null && inputs[i] instanceof RowValue row) {
        inputs[i] = row.get(row.position(mention.variable, mention.field));
      }
    }
    return new Frame(host, plan.slots(), plan.states(), inputs);
  }

  /** Returns the value of an expression, as a type. */
  @Nullable Object value(Type type, Host host, @Nullable Object[] values) {
    Planned current = planned(host, values);
    return Variable.convert(value(current, host, values), typeOf(current), type, host);
  }

  /** Stores the value of an expression. */
  void assign(Target target, Host host, @Nullable Object[] values) {
    Planned current = planned(host, values);
    target.set(value(current, host, values), typeOf(current), host, values);
  }

  /** Returns the value of an expression with its own type. */
  Typed typed(Host host, @Nullable Object[] values) {
    Planned current = planned(host, values);
    return new Typed(typeOf(current), value(current, host, values));
  }

  private static Type typeOf(Planned planned) {
    List<ResultColumn> columns = planned.plan.columns();
    if (columns.size() != 1) {
      throw SqlState.SYNTAX_ERROR.error("query returned " + columns.size() + " columns");
    }
    return columns.get(0).type();
  }

  private @Nullable Object value(Planned current, Host host, @Nullable Object[] values) {
    Frame frame = frame(current.plan, host, values);
    if (current.scalar != null) {
      return current.scalar.eval(frame);
    }
    List<@Nullable Object[]> rows = new ArrayList<>(1);
    host.run(current.plan, frame, row -> rows.add(row) && rows.size() < 2);
    if (rows.size() > 1) {
      throw SqlState.CARDINALITY_VIOLATION.error("query returned more than one row");
    }
    return rows.isEmpty() || current.plan.columns().isEmpty() ? null : rows.get(0)[0];
  }

  private Planned planned(Host host, @Nullable Object[] values) {
    Planned known = planned;
    if (known == null
        || !Objects.equals(known.searchPath, host.searchPath())
        || (mentionsRecords && !known.types.equals(types(values)))
        || !host.catalog().isCurrent(known.plan.reads())
        || known.plan.isOutgrown()) {
      Map<String, Integer> names = new HashMap<>();
      for (int i = 0; i < mentions.size(); i++) {
        names.put(mentions.get(i).written, i);
      }
      List<Type> types = types(values);
      Plan plan =
          QueryCompiler.plan(
              statement, host, new Parameters(types, names, records), new Object[0], null);
      known = new Planned(plan, host.searchPath(), types, scalarOf(plan));
      planned = known;
    }
    return known;
  }

  private @Nullable Scalar scalarOf(Plan plan) {
    return expression() != null && !plan.outputs()[0].has(Scalar.ROW | Scalar.SUBQUERY)
        ? plan.outputs()[0]
        : null;
  }

  /** Returns the one expression that it selects, if it does nothing else. */
  private @Nullable Expr expression() {
    if (statement instanceof Query query
        && query.body() instanceof Query.Select select
        && select.items().size() == 1
        && select.from().isEmpty()) {
      Expr value = select.items().get(0).value();
      return query.equals(select(List.of(value))) ? value : null;
    }
    return null;
  }

  private List<Type> types(@Nullable Object[] values) {
    List<Type> types = new ArrayList<>(mentions.size());
    for (Mention mention : mentions) {
      Type type = mention.variable.type();
      if (mention.field != null) {
        RowValue row = RowValue.of(mention.variable, values);
        type = row.columns.get(row.position(mention.variable, mention.field)).type();
      }
      types.add(Objects.requireNonNull(type).plain());
    }
    return types;
  }
}
