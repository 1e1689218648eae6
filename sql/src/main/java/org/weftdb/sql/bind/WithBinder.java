package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.With;
import org.weftdb.sql.type.Type;

/** Binds a {@code WITH} clause. */
final class WithBinder {
  private final Binding binding;
  private final Map<String, WithName> names = new HashMap<>();
  private final Scope scope;

  private WithBinder(Binding binding, @Nullable Scope parent) {
    this.binding = binding;
    this.scope = Scope.open(parent, binding, "WITH").with(names);
  }

  /** Adds a clause's items to a list, and returns a scope that also has their names. */
  static @Nullable Scope bind(
      @Nullable With with,
      Binding binding,
      @Nullable Scope parent,
      List<BoundStatement.WithItem> into) {
    if (with == null) {
      return parent;
    }
    WithBinder binder = new WithBinder(binding, parent);
    for (With.Item item :
        with.recursive() && !binding.isUpgrade() ? with.items() : List.<With.Item>of()) {
      binder.names.put(
          item.name(),
          (reader, nullable) -> {
            throw SqlError.unsupported(
                "reading the WITH item \"" + item.name() + "\" before it is defined");
          });
    }
    Set<String> seen = new HashSet<>();
    for (With.Item item : with.items()) {
      if (!seen.add(item.name())) {
        throw SqlState.DUPLICATE_ALIAS.error(
            "WITH query name \"" + item.name() + "\" specified more than once");
      }
      into.add(binder.item(item, with.recursive()));
    }
    return binder.scope;
  }

  private BoundStatement.WithItem item(With.Item item, boolean recursive) {
    int id = binding.newRange();
    List<QueryBlock> ownReaders = new ArrayList<>();
    BoundStatement body =
        !(item.body() instanceof Query query)
            ? change(item)
            : recursive
                ? recursive(item, id, query, ownReaders)
                : new QueryBinder(binding, scope).bindKnown(query);
    boolean givesRows = body instanceof BoundQuery || !body.outputs().isEmpty();
    WithName.Item readable = givesRows ? readable(item, id, body) : null;
    names.put(
        item.name(),
        (reader, nullable) -> {
          if (readable == null) {
            throw SqlError.unsupported(
                "reading the WITH query \"" + item.name() + "\", which has no RETURNING clause,");
          }
          return readable;
        });
    return new BoundStatement.WithItem(
        id, item.name(), item.columns(), recursive, !ownReaders.isEmpty(), body);
  }

  private static WithName.Item readable(With.Item item, int id, BoundStatement body) {
    return new WithName.Item(
        id,
        Field.outputs(
            Field.renamed(Field.ofOutputs(body.outputs(), id), item.columns(), item.name())));
  }

  private BoundQuery recursive(With.Item item, int id, Query query, List<QueryBlock> readers) {
    names.put(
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
      return new QueryBinder(binding, scope).bindKnown(query);
    }
    List<BoundStatement.WithItem> with = new ArrayList<>();
    Scope outer = bind(query.with(), binding, scope, with);
    Scope own = Scope.open(outer, binding, "VALUES");
    QueryBinder queries = new QueryBinder(binding, outer);
    int last = union.inputs().size() - 1;
    BoundQuery first =
        queries.bind(
            last == 1
                ? union.inputs().get(0)
                : Query.of(
                    new Query.SetOperation(
                        union.operator(), union.all(), union.inputs().subList(0, last))));
    BoundQuery known = binding.coercions.typed(first, List.of());
    WithName.Item readable = readable(item, id, known);
    int subqueries = binding.subqueries;
    names.put(
        item.name(),
        (reader, nullable) -> {
          if (!readers.isEmpty()) {
            throw misplaced(item, "more than once");
          } else if ((nullable || binding.subqueries > subqueries) && !binding.isUpgrade()) {
            throw misplaced(item, nullable ? "within an outer join" : "within a subquery");
          }
          readers.add(reader);
          return readable;
        });
    BoundQuery step = queries.bind(union.inputs().get(last));
    if (readers.isEmpty()) {
      return queries.combine(query, List.of(first, step), own, with);
    }
    if (readers.get(0).hasAggregates && !binding.isUpgrade()) {
      throw misplaced(item, "in a query with aggregate functions");
    }
    BoundQuery whole = queries.combine(query, List.of(known, step), own, with);
    checkTypes(item, known, whole);
    return whole.withOutputs(Field.outputs(Field.ofOutputs(known.outputs(), whole.range())));
  }

  private static void checkTypes(With.Item item, BoundQuery first, BoundQuery whole) {
    for (int i = 0; i < first.outputs().size(); i++) {
      Type type = first.outputs().get(i).value().type();
      Type overall = whole.outputs().get(i).value().type();
      if (!overall.isLike(type) || (type.hasModifiers() && !overall.equals(type))) {
        throw SqlState.DATATYPE_MISMATCH
            .error(
                "recursive query \""
                    + item.name()
                    + "\" column "
                    + (i + 1)
                    + " has type "
                    + type
                    + " in non-recursive term but type "
                    + overall
                    + " overall")
            .hint("Cast the output of the non-recursive term to the correct type.");
      }
    }
  }

  private static SqlError misplaced(With.Item item, String where) {
    return SqlState.INVALID_RECURSION.error(
        "recursive reference to query \"" + item.name() + "\" must not appear " + where);
  }

  private BoundChange change(With.Item item) {
    if (!binding.isOutermost() || binding.purpose != Binding.Purpose.STATEMENT) {
      throw SqlError.unsupported(
          "a data-modifying statement in a WITH clause that is not at the top level");
    }
    binding.enterQuery();
    BoundChange bound = ChangeBinder.bind(item.body(), binding, scope, null);
    binding.leaveQuery();
    return bound;
  }
}
