package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bind.TypeResolver;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ObjectDependency;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.compile.TableCompiler;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Writes;
import org.weftdb.sql.type.Type;

/** What every DDL statement needs: the catalog, and the rules for finding and claiming names. */
final class CatalogEditor {
  private static final int LONGEST_NAME = 63;

  final Environment environment;
  final Catalog catalog;
  final Transaction transaction;
  final DefinitionBinder binder;
  final Writes writes;

  CatalogEditor(Environment environment, Writes writes) {
    this.environment = environment;
    this.catalog = environment.catalog();
    this.transaction = catalog.transaction();
    this.binder = new DefinitionBinder(environment);
    this.writes = writes;
  }

  /** Returns the name that a new object gets. */
  QualifiedName place(Name name) {
    for (String schema : name.schemas(environment.searchPath())) {
      if (Schema.isSystem(schema)) {
        throw SqlState.INSUFFICIENT_PRIVILEGE.error(
            "permission denied to create \"" + schema + "." + name.name() + "\"");
      }
      if (catalog.read(CatalogKey.schema(schema), true).entry() != null) {
        return new QualifiedName(schema, name.name());
      }
    }
    throw name.schema() == null
        ? SqlState.INVALID_SCHEMA_NAME.error("no schema has been selected to create in")
        : noSchema(name.schema());
  }

  static SqlError noSchema(String name) {
    return SqlState.INVALID_SCHEMA_NAME.error("schema \"" + name + "\" does not exist");
  }

  /** Takes a relation's name. Returns false if it is in use and that is allowed. */
  boolean claim(QualifiedName name, boolean ifNotExists) {
    CatalogKey key = CatalogKey.relation(name);
    // Finding that a table exists should not wait for its writers.
    boolean likely = ifNotExists && transaction.peek(catalog.root(), key.bytes()) != null;
    if ((likely && catalog.find(key) != null) || catalog.lock(key) != null) {
      if (!ifNotExists) {
        throw SqlState.DUPLICATE_TABLE.error("relation \"" + name.name() + "\" already exists");
      }
      skip(SqlState.DUPLICATE_TABLE, "relation \"" + name.name() + "\"");
      return false;
    }
    return true;
  }

  /** Takes the name of an entry of any kind. */
  void claimFor(Entry entry) {
    String name = entry.name().name();
    if (entry instanceof Schema && name.startsWith("pg_")) {
      throw SqlState.RESERVED_NAME.error("unacceptable schema name \"" + name + "\"");
    }
    if ((entry instanceof Schema && Schema.isSystem(name))
        || catalog.lock(CatalogKey.of(entry)) != null) {
      throw entry instanceof Schema
          ? SqlState.DUPLICATE_SCHEMA.error("schema \"" + name + "\" already exists")
          : entry instanceof EnumType
              ? SqlState.DUPLICATE_OBJECT.error("type \"" + name + "\" already exists")
              : entry instanceof Procedure
                  ? SqlState.DUPLICATE_FUNCTION.error("procedure \"" + name + "\" already exists")
                  : SqlState.DUPLICATE_TABLE.error("relation \"" + name + "\" already exists");
    }
  }

  /** Says that nothing was done because something exists, which is some error, or else does not. */
  void skip(@Nullable SqlState duplicate, String what) {
    environment.notice(
        duplicate == null
            ? Notice.of(what + " does not exist, skipping")
            : Notice.of(duplicate, what + " already exists, skipping"));
  }

  /** Makes up a name as PostgreSQL does, such as {@code t_a_key} or else {@code t_a_key1}. */
  String freeName(Table table, List<String> columns, String suffix, boolean ofRelation) {
    for (int attempt = 0; ; attempt++) {
      String end = "_" + suffix + (attempt == 0 ? "" : attempt);
      String first = table.name().name();
      String second = columns.isEmpty() ? "" : "_" + String.join("_", columns);
      while (first.length() + second.length() + end.length() > LONGEST_NAME) {
        if (first.length() >= second.length()) {
          first = first.substring(0, first.length() - 1);
        } else {
          second = second.substring(0, second.length() - 1);
        }
      }
      String name = first + second + end;
      if (!table.constraints().containsKey(name)
          && (!ofRelation
              || (!name.equals(table.name().name())
                  && catalog.lock(CatalogKey.relation(table.name().sibling(name))) == null))) {
        return name;
      }
    }
  }

  /** Locks and returns what a statement names, or null if it is absent and that is allowed. */
  @Nullable Entry find(Ddl.Kind kind, Name name, boolean ifExists) {
    CatalogKey.Space space =
        switch (kind) {
          case SCHEMA -> CatalogKey.Space.SCHEMA;
          case TYPE -> CatalogKey.Space.TYPE;
          case PROCEDURE -> CatalogKey.Space.PROCEDURE;
          default -> CatalogKey.Space.RELATION;
        };
    if (kind == Ddl.Kind.SCHEMA && Schema.isSystem(name.name())) {
      throw SqlState.INSUFFICIENT_PRIVILEGE.error("permission denied for schema " + name);
    }
    for (String schema :
        kind == Ddl.Kind.SCHEMA ? List.of("") : name.schemas(environment.searchPath())) {
      Entry entry = catalog.lock(new CatalogKey(space, new QualifiedName(schema, name.name())));
      if (entry != null) {
        return entry;
      }
    }
    if (ifExists) {
      skip(null, noun(kind) + " \"" + name.name() + "\"");
      return null;
    }
    if (name.schema() != null && !catalog.hasSchema(name.schema())) {
      throw noSchema(name.schema());
    }
    SqlState state =
        switch (kind) {
          case SCHEMA -> SqlState.INVALID_SCHEMA_NAME;
          case TYPE, INDEX -> SqlState.UNDEFINED_OBJECT;
          case PROCEDURE -> SqlState.UNDEFINED_FUNCTION;
          default -> SqlState.UNDEFINED_TABLE;
        };
    throw state
        .error(noun(kind) + " \"" + name + "\" does not exist")
        .suggest(name.name(), catalog.glanceAtNames(space));
  }

  /** Like {@link #find}, but what is found must be of the kind named. */
  @Nullable Entry findExactly(Ddl.Kind kind, Name name, boolean ifExists) {
    Entry entry = find(kind, name, ifExists);
    if (entry != null && !entry.noun().equals(noun(kind))) {
      throw SqlState.WRONG_OBJECT_TYPE.error(
          "\""
              + name.name()
              + (kind == Ddl.Kind.INDEX ? "\" is not an " : "\" is not a ")
              + noun(kind));
    }
    return entry;
  }

  /** Like the other, but a procedure must also have the parameters named, if any are. */
  @Nullable Entry findExactly(Ddl.Kind kind, Ddl.ObjectName object, boolean ifExists) {
    List<Ddl.Parameter> signature = object.signature();
    return signature == null
        ? findExactly(kind, object.name(), ifExists)
        : new ProcedureDdl(this).find(object.name(), signature, ifExists);
  }

  private static String noun(Ddl.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  Table table(Name name) {
    return (Table) requireNonNull(findExactly(Ddl.Kind.TABLE, name, false));
  }

  /** Locks and returns a table that another entry names. */
  Table table(int id) {
    return (Table) entry(id);
  }

  /** Locks and returns an entry that another names. */
  Entry entry(int id) {
    Entry entry = catalog.lock(id);
    return entry != null ? entry : catalog.entry(id);
  }

  /** Returns what is in a schema. */
  List<Entry> members(String schema) {
    List<Entry> members = new ArrayList<>(CatalogSnapshot.of(catalog).entries());
    members.removeIf(entry -> !entry.name().schema().equals(schema));
    return members;
  }

  /**
   * Locks and returns all that holds a copy of an enum's labels, to be refreshed once it has
   * changed. Ask before the change: an entry that is first decoded after it would show every
   * connection the new labels under its old stamp.
   */
  List<Entry> usersOf(EnumType type) {
    Set<Integer> seen = new HashSet<>();
    List<Entry> users = new ArrayList<>();
    Deque<Entry> waiting = new ArrayDeque<>(List.of(type));
    while (!waiting.isEmpty()) {
      Entry used = waiting.pop();
      for (ObjectDependency dependency : catalog.dependents(used)) {
        int id = dependency.dependent().entry();
        // A view takes the type from the columns that it reads; no other entry does.
        if ((used instanceof EnumType || catalog.entry(id) instanceof View) && seen.add(id)) {
          Entry user = entry(id);
          users.add(user);
          waiting.add(user);
        }
      }
    }
    return users;
  }

  Type type(TypeName name) {
    return TypeResolver.resolve(name, catalog, environment.searchPath());
  }

  StoredTable compile(Table table) {
    StoredTable compiled = new TableCompiler(environment, table).compile();
    writes.reserveSlots(compiled.slots());
    return compiled;
  }

  /** Returns an expression of a table, if its value follows from the row alone. */
  BoundExpr immutable(Table table, BoundExpr value, String what) {
    if (new TableCompiler(environment, table).scalar(value).has(Scalar.STABLE | Scalar.VOLATILE)) {
      throw SqlState.INVALID_OBJECT_DEFINITION.error(
          "functions in " + what + " must be marked IMMUTABLE");
    }
    return value;
  }

  /** Compiles a table, and puts it in the catalog. */
  StoredTable save(Table table) {
    StoredTable compiled = compile(table);
    catalog.put(table).setCompiled(compiled);
    return compiled;
  }

  int newKeyspace(boolean keysOnly) {
    return transaction.createKeyspace(keysOnly).id();
  }

  void dropKeyspace(int id) {
    transaction.dropKeyspace(catalog.keyspace(id));
  }

  static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }

  static <T> List<T> without(List<T> list, Predicate<T> unwanted) {
    return list.stream().filter(unwanted.negate()).toList();
  }

  static <T> List<T> mapped(List<T> list, UnaryOperator<T> change) {
    return list.stream().map(change).toList();
  }
}
