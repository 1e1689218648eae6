package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Dependency;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.catalog.VirtualTable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.Operator;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The way into the binder. */
public final class Binder {
  /** A view's columns, and the relations that its query names. */
  public record ViewShape(List<Column> columns, List<View.Use> uses) {}

  private final Environment environment;
  private final List<VirtualTable> virtualTables;

  public Binder(Environment environment, List<VirtualTable> virtualTables) {
    this.environment = environment;
    this.virtualTables = virtualTables;
  }

  private Binding binding(Parameters parameters) {
    Binding binding = new Binding(environment, parameters);
    binding.virtualTables = virtualTables;
    return binding;
  }

  /**
   * Plans a statement.
   *
   * @param generatedKeys the columns that a change returns unasked: all if empty, none if null
   */
  public Plan plan(Dml statement, Parameters parameters, @Nullable List<String> generatedKeys) {
    Binding binding = binding(parameters);
    List<Dependency> read = new ArrayList<>();
    List<Dependency> outer = binding.catalog.recordInto(read);
    try {
      if (statement instanceof Query query) {
        Relation relation = new QueryBinder(binding, null).bind(query, false);
        return plan(
            binding, relation.plan(), null, binding.coercions.known(relation.fields()), read);
      }
      binding.enterQuery();
      ChangeBinder.Bound bound = ChangeBinder.bind(statement, binding, null, generatedKeys);
      return plan(binding, null, bound.change(), bound.returning(), read);
    } finally {
      binding.catalog.recordInto(outer);
    }
  }

  private static Plan plan(
      Binding binding,
      @Nullable Operator query,
      @Nullable Change change,
      List<Field> fields,
      List<Dependency> read) {
    List<ResultColumn> columns = new ArrayList<>();
    for (Field field : fields) {
      columns.add(
          new ResultColumn(field.name(), field.value().type(), field.table(), field.source()));
    }
    Map<CatalogKey, Dependency> dependencies = new LinkedHashMap<>();
    for (Dependency dependency : read) {
      if (dependency.written() || !dependencies.containsKey(dependency.key())) {
        dependencies.put(dependency.key(), dependency);
      }
    }
    return new Plan(
        query,
        Scalar.array(Field.values(fields)),
        change,
        binding.sideChanges,
        List.copyOf(columns),
        binding.parameters.inputs(),
        binding.slots(),
        binding.states(),
        binding.writes,
        dependencies.values().toArray(new Dependency[0]),
        binding.sizes);
  }

  /** Binds the query of a new view. */
  public ViewShape view(Query query) {
    Binding binding = binding(Parameters.none());
    List<View.Use> uses = new ArrayList<>();
    binding.uses = uses;
    List<Column> columns = new ArrayList<>();
    for (Field field :
        binding.coercions.known(new QueryBinder(binding, null).bind(query, false).fields())) {
      columns.add(Column.of(field.name(), field.value().type()));
    }
    return new ViewShape(columns, uses);
  }

  /** Returns the relation of a name, which must exist. */
  public static Entry relation(Name name, Catalog catalog, List<String> path, boolean written) {
    Entry entry =
        catalog.find(CatalogKey.Space.RELATION, name.schema(), name.name(), path, written);
    if (entry == null) {
      if (name.schema() == null ? name.name().startsWith("pg_") : Schema.isSystem(name.schema())) {
        throw SqlError.unsupported("the system relation " + name);
      }
      throw SqlState.UNDEFINED_TABLE
          .error("relation \"" + name + "\" does not exist")
          .suggest(name.name(), catalog.glanceAtNames(CatalogKey.Space.RELATION));
    }
    return entry;
  }

  /** Returns the SQL of a table's default that draws from a sequence. */
  public static String nextValueText(QualifiedName sequence, QualifiedName table) {
    boolean bare = sequence.schema().equals(Schema.PUBLIC) && table.schema().equals(Schema.PUBLIC);
    return "nextval('" + RelationNames.write(sequence, bare).replace("'", "''") + "'::regclass)";
  }

  /** Refuses a collation that does not sort by code point, or is for a type that is not text. */
  public static void checkCollation(String collation, Type type) {
    Kind kind = (type.kind() == Kind.ARRAY ? type.element() : type).kind();
    if (!kind.isString() && kind != Kind.UNKNOWN) {
      throw SqlState.DATATYPE_MISMATCH.error("collations are not supported by type " + type.name());
    }
    if (!List.of("C", "POSIX", "default", "ucs_basic", "C.UTF-8", "C.utf8").contains(collation)) {
      throw SqlError.unsupported("the collation \"" + collation + "\"");
    }
  }
}
