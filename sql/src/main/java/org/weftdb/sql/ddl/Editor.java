package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.bind.TypeResolver;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Writes;
import org.weftdb.sql.type.Type;

/** What every DDL statement needs: the catalog, and the rules for finding and claiming names. */
final class Editor {
  private static final int LONGEST_NAME = 63;

  final Environment environment;
  final Catalog catalog;
  final Transaction transaction;
  final Binder binder;
  final Writes writes;

  private final List<String> disturbed = new ArrayList<>();

  Editor(Environment environment, Binder binder, Writes writes) {
    this.environment = environment;
    this.catalog = environment.catalog();
    this.transaction = catalog.transaction();
    this.binder = binder;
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
      return false;
    }
    if (!name.schema().equals(Schema.PUBLIC)
        && catalog.find(CatalogKey.relation(new QualifiedName(Schema.PUBLIC, name.name())))
            instanceof Sequence) {
      disturb(name);
    }
    return true;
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
      if (!table.constraintNames().contains(name)
          && (!ofRelation
              || catalog.lock(CatalogKey.relation(table.name().sibling(name))) == null)) {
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
      throw SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a " + noun(kind));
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
  Table table(QualifiedName name) {
    return (Table) requireNonNull(relation(name));
  }

  @Nullable Entry relation(QualifiedName name) {
    return catalog.lock(CatalogKey.relation(name));
  }

  /** Returns all relations of a kind. */
  <T extends Entry> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Entry entry : catalog.list(CatalogKey.Space.RELATION)) {
      if (kind.isInstance(entry)) {
        found.add(kind.cast(entry));
      }
    }
    return found;
  }

  Type type(TypeName name) {
    return TypeResolver.resolve(name, catalog, environment.searchPath());
  }

  StoredTable compile(Table table) {
    StoredTable compiled = new TableCompiler(environment, table).compile();
    writes.reserveSlots(compiled.slots());
    return compiled;
  }

  boolean compiles(Table table) {
    try {
      compile(table);
      return true;
    } catch (SqlError e) {
      return false;
    }
  }

  /** Notes that the name of a type or a sequence may no longer mean what it did. */
  void disturb(QualifiedName name) {
    disturbed.add(name.name());
  }

  /**
   * Fails if the statement has left a table with an expression that makes no sense. Expressions are
   * kept as text, so such a table could not even be read once the database is reopened.
   *
   * @param restrict whether the statement is a {@code DROP} without {@code CASCADE}
   */
  void checkDisturbed(boolean restrict) {
    List<Table> tables = disturbed.isEmpty() ? List.of() : all(Table.class);
    for (String name : disturbed) {
      for (Table table : tables) {
        if (StoredSql.mentions(table, name) && !compiles(table)) {
          String user = "an expression of table " + table.name().name();
          requireCascade(!restrict, name, user);
          throw SqlError.unsupported("changing what \"" + name + "\" means to " + user)
              .hint("Drop that constraint, default or index first.");
        }
      }
    }
  }

  /** Checks a table's expressions, and puts it in the catalog. */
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

  /** Refuses to drop something that another needs, unless the statement says {@code CASCADE}. */
  static void requireCascade(boolean cascade, String dropped, String dependent) {
    if (!cascade) {
      throw SqlState.DEPENDENT_OBJECTS_STILL_EXIST
          .error("cannot drop " + dropped + " because other objects depend on it")
          .detail(dependent + " depends on " + dropped)
          .hint("Use DROP ... CASCADE to drop the dependent objects too.");
    }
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
