package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.CteScan;
import org.weftdb.sql.exec.Memo;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.exec.Project;
import org.weftdb.sql.exec.Recursion;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.With;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Type;

/** Binds a {@code WITH} clause. */
final class WithBinder {
  private final Binding binding;
  private final Map<String, Cte> ctes = new HashMap<>();
  private final Scope scope;

  private WithBinder(Binding binding, @Nullable Scope parent) {
    this.binding = binding;
    this.scope = Scope.open(parent, binding, "WITH").with(ctes);
  }

  /** Returns a scope that also has the clause's items. */
  static @Nullable Scope bind(@Nullable With with, Binding binding, @Nullable Scope parent) {
    if (with == null) {
      return parent;
    }
    WithBinder binder = new WithBinder(binding, parent);
    for (With.Item item :
        with.recursive() && !binding.isStored() ? with.items() : List.<With.Item>of()) {
      binder.ctes.put(
          item.name(),
          (reader, nullable) -> {
            throw SqlError.unsupported(
                "reading the WITH item \"" + item.name() + "\" before it is defined");
          });
    }
    Set<String> names = new HashSet<>();
    for (With.Item item : with.items()) {
      if (!names.add(item.name())) {
        throw SqlState.DUPLICATE_ALIAS.error(
            "WITH query name \"" + item.name() + "\" specified more than once");
      }
      binder.ctes.put(
          item.name(),
          item.body() instanceof Query query
              ? binder.query(item, query, with.recursive())
              : binder.change(item));
    }
    return binder.scope;
  }

  private Cte query(With.Item item, Query query, boolean recursive) {
    Binding.Mark mark = binding.mark();
    Relation relation =
        recursive ? recursive(item, query) : new QueryBinder(binding, scope).bind(query, false);
    List<Field> fields =
        Field.renamed(binding.coercions.known(relation.fields()), item.columns(), item.name());
    List<ColumnRef> outer = binding.outerSince(mark);
    int bodySlot = binding.newSlot();
    Operator body = new Project(relation.plan(), Field.values(fields), bodySlot);
    Memo memo = new Memo(binding.newState(), outer);
    return (reader, nullable) -> {
      int slot = binding.newSlot();
      for (ColumnRef column : outer) {
        binding.refer(column);
      }
      return FromBinder.Bound.of(
          new Input.Derived(
              new CteScan(item.name(), body, bodySlot, memo, slot), slot, outer, relation.rows()),
          Field.inSlot(fields, slot));
    };
  }

  private Relation recursive(With.Item item, Query query) {
    ctes.put(
        item.name(),
        (reader, nullable) -> {
          throw SqlState.INVALID_RECURSION.error(
              "recursive query \""
                  + item.name()
                  + "\" does not have the form non-recursive-term UNION [ALL] recursive-term");
        });
    if (!(query.body() instanceof Query.SetOperation union
            && union.operator() == Query.SetOperator.UNION)
        || !query.orderBy().isEmpty()
        || query.limit() != null
        || query.offset() != null) {
      return new QueryBinder(binding, scope).bind(query, false);
    }
    QueryBinder queries = new QueryBinder(binding, bind(query.with(), binding, scope));
    int last = union.inputs().size() - 1;
    Relation first =
        queries.bind(
            last == 1
                ? union.inputs().get(0)
                : Query.of(
                    new Query.SetOperation(
                        union.operator(), union.all(), union.inputs().subList(0, last))),
            false);
    List<Field> fields =
        Field.renamed(binding.coercions.known(first.fields()), item.columns(), item.name());
    int workSlot = binding.newSlot();
    List<ColumnRef> work = new ArrayList<>();
    List<Block> readers = new ArrayList<>();
    int subqueries = binding.subqueries;
    ctes.put(
        item.name(),
        (reader, nullable) -> {
          if (!work.isEmpty()) {
            throw misplaced(item, "more than once");
          } else if ((nullable || binding.subqueries > subqueries) && !binding.isStored()) {
            throw misplaced(item, nullable ? "within an outer join" : "within a subquery");
          }
          readers.add(reader);
          // Reading the work slot as if it were an outer row keeps anything from being cached too
          // long.
          work.add(new ColumnRef(Type.BOOLEAN, workSlot, 0, item.name()));
          binding.refer(work.get(0));
          int slot = binding.newSlot();
          return FromBinder.Bound.of(
              new Input.Derived(Recursion.keptRows(item.name(), workSlot, slot), slot, work, 10),
              Field.inSlot(fields, slot));
        });
    Relation step = queries.bind(union.inputs().get(last), false);
    if (work.isEmpty()) {
      return queries.combine(union, List.of(first, step));
    }
    if (!readers.get(0).aggregates.isEmpty() && !binding.isStored()) {
      throw misplaced(item, "in a query with aggregate functions");
    }
    QueryBinder.checkWidth(union, first, step);
    List<Scalar> values = new ArrayList<>();
    for (Field field : fields) {
      Scalar value = step.fields().get(values.size()).value();
      Type type = field.value().type();
      Type overall = Casts.common(List.of(type, value.type()), "UNION");
      if (!overall.isLike(type) || (type.hasModifiers() && !overall.equals(type))) {
        throw SqlState.DATATYPE_MISMATCH
            .error(
                "recursive query \""
                    + item.name()
                    + "\" column "
                    + (values.size() + 1)
                    + " has type "
                    + type
                    + " in non-recursive term but type "
                    + overall
                    + " overall")
            .hint("Cast the output of the non-recursive term to the correct type.");
      }
      values.add(binding.coercions.to(value, type));
    }
    int slot = binding.newSlot();
    List<Field> result = Field.inSlot(fields, slot);
    return new Relation(
        new Recursion(
            new Project(first.plan(), Field.values(fields), slot),
            new Project(step.plan(), values, slot),
            slot,
            workSlot,
            union.all() ? null : Field.values(result)),
        result,
        10 * first.rows());
  }

  private static SqlError misplaced(With.Item item, String where) {
    return SqlState.INVALID_RECURSION.error(
        "recursive reference to query \"" + item.name() + "\" must not appear " + where);
  }

  private Cte change(With.Item item) {
    if (!binding.isOutermost() || binding.uses != null) {
      throw SqlError.unsupported(
          "a data-modifying statement in a WITH clause that is not at the top level");
    }
    binding.enterQuery();
    ChangeBinder.Bound bound = ChangeBinder.bind(item.body(), binding, scope, null);
    binding.leaveQuery();
    int keptSlot = binding.newSlot();
    int place = binding.sideChanges.size();
    binding.sideChanges.add(new Plan.SideChange(bound.change(), keptSlot, false));
    return (reader, nullable) -> {
      binding.sideChanges.set(place, new Plan.SideChange(bound.change(), keptSlot, true));
      binding.sideChangeReads++;
      if (bound.returning().isEmpty()) {
        throw SqlError.unsupported(
            "reading the WITH query \"" + item.name() + "\", which has no RETURNING clause,");
      }
      int slot = binding.newSlot();
      return FromBinder.Bound.of(
          new Input.Derived(Recursion.keptRows(item.name(), keptSlot, slot), slot, List.of(), 5),
          Field.inSlot(Field.renamed(bound.returning(), item.columns(), item.name()), slot));
    };
  }
}
