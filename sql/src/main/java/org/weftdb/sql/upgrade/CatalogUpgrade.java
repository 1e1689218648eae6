package org.weftdb.sql.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.FieldReader;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.table.Writes;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Labels;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.key.Keys;

/**
 * Upgrades a catalog within one transaction: it gives every entry an id, binds every text, and
 * builds the computed indexes again. A catalog that has its ids already is left so.
 */
public final class CatalogUpgrade {
  final Environment environment;
  final Catalog catalog;

  private final Map<CatalogKey, Object> rows = new LinkedHashMap<>();
  private final Map<CatalogKey, Integer> ids = new HashMap<>();
  private final List<String> losses = new ArrayList<>();

  public CatalogUpgrade(Environment environment) {
    this.environment = environment;
    this.catalog = environment.catalog();
  }

  /**
   * Runs it, and returns a sentence, without its subject, for each thing that could not be kept.
   */
  public List<String> run(Writes writes) {
    takeOldRows();
    OldTables tables = new OldTables(this);
    OldViews views = new OldViews(this);
    each(
        "schema",
        (name, in) ->
            catalog.put(new Schema(id(CatalogKey.schema(name.name())), name, in.optionalText())));
    each("type", this::enumType);
    each("table", tables::declare);
    each("sequence", tables::sequence);
    each(
        "index",
        (name, in) ->
            catalog.put(
                new IndexName(
                    relation(name), name, relation(name.sibling(in.text())), in.optionalText())));
    each("view", views::declare);
    tables.bind();
    views.bind();
    each("procedure", this::procedure);
    losses.addAll(new Reindexing(environment, writes).run());
    return losses;
  }

  /** An old entry starts with its noun, where a new one starts with an array. */
  private void takeOldRows() {
    Transaction transaction = catalog.transaction();
    for (CatalogKey.Space space : CatalogKey.Space.values()) {
      Cursor cursor =
          transaction.scan(
              catalog.root(), space.prefix(), Keys.afterPrefix(space.prefix()), false, Columns.ALL);
      while (cursor.next()) {
        if (cursor.row()[1] instanceof Object[] entry && entry[0] instanceof String) {
          rows.put(new CatalogKey(space, CatalogKey.nameIn(cursor.key())), entry);
        }
      }
    }
    for (CatalogKey key : rows.keySet()) {
      transaction.delete(catalog.root(), key.bytes());
      ids.put(key, catalog.newId());
    }
  }

  private void each(String noun, BiConsumer<QualifiedName, FieldReader> reader) {
    rows.forEach(
        (key, entry) -> {
          FieldReader in = new FieldReader(entry);
          if (in.text().equals(noun)) {
            reader.accept(key.name(), in);
          }
        });
  }

  private int id(CatalogKey key) {
    Integer id = ids.get(key);
    if (id == null) {
      throw SqlState.DATA_CORRUPTED.error("the catalog names " + key.name() + ", which is gone");
    }
    return id;
  }

  /** Returns the id that a relation is given. */
  int relation(QualifiedName name) {
    return id(CatalogKey.relation(name));
  }

  static QualifiedName name(FieldReader in) {
    return new QualifiedName(in.text(), in.text());
  }

  private void enumType(QualifiedName name, FieldReader in) {
    FieldReader type = in.inner();
    type.text();
    name(type);
    int id = id(new CatalogKey(CatalogKey.Space.TYPE, name));
    Labels labels =
        Labels.of(
            id, name.schema(), name.name(), type.listOf(String.class), type.listOf(Double.class));
    catalog.put(new EnumType(labels, in.optionalText()));
  }

  Type type(FieldReader in) {
    String kind = in.text();
    if (kind.equals(Kind.ENUM.shortName())) {
      // Only the row type of a view's column can name an enum that was since renamed or dropped.
      return catalog.find(new CatalogKey(CatalogKey.Space.TYPE, name(in))) instanceof EnumType type
          ? Type.ofEnum(type.labels())
          : Type.TEXT;
    }
    return Type.of(kind, in.integer(), in.integer(), in.list(this::type), in.listOf(String.class));
  }

  private void procedure(QualifiedName name, FieldReader in) {
    List<Procedure.Parameter> parameters = in.list(parameter -> parameter(name, parameter));
    catalog.put(
        new Procedure(
            id(new CatalogKey(CatalogKey.Space.PROCEDURE, name)),
            name,
            parameters,
            in.text(),
            in.optionalText()));
  }

  private Procedure.Parameter parameter(QualifiedName procedure, FieldReader in) {
    String name = in.text();
    Type type = type(in.inner());
    return new Procedure.Parameter(
        name,
        type,
        in.flag(),
        in.flag(),
        in.optional() instanceof String text
            ? bind(
                text,
                type,
                "a default of procedure " + procedure,
                expr -> callersBinder(procedure, type).parameterDefault(expr, type))
            : null);
  }

  /** Returns a binder that looks wherever a procedure's caller may have, likely places first. */
  private DefinitionBinder callersBinder(QualifiedName procedure, Type parameter) {
    Set<String> path = new LinkedHashSet<>();
    Type element = parameter.kind() == Kind.ARRAY ? parameter.element() : parameter;
    if (element.kind() == Kind.ENUM) {
      path.add(element.labels().schema());
    }
    path.add(procedure.schema());
    path.add(Schema.PUBLIC);
    catalog.list(CatalogKey.Space.SCHEMA).forEach(schema -> path.add(schema.name().name()));
    return DefinitionBinder.forUpgrade(environment, List.copyOf(path));
  }

  /** Returns a binder that looks where format 1 did: in an object's schema, then in public. */
  DefinitionBinder binder(QualifiedName owner) {
    return DefinitionBinder.forUpgrade(environment, List.of(owner.schema(), Schema.PUBLIC));
  }

  /** Binds a text, or else keeps it as something that fails when it is used. */
  BoundExpr bind(String text, Type type, String what, Function<Expr, BoundExpr> binder) {
    try {
      return binder.apply(Parser.expression(text));
    } catch (SqlError e) {
      noteUnbound(what, e);
      return unbound(text, type, e);
    }
  }

  void noteUnbound(String what, SqlError cause) {
    losses.add(
        "keeps "
            + what
            + ", which fails when it is used until it is replaced: "
            + cause.getMessage());
  }

  static BoundExpr unbound(String text, Type type, SqlError cause) {
    return new BoundExpr.Operation(
        Op.UNBOUND,
        text,
        type,
        List.of(
            new BoundExpr.Literal(Type.TEXT, cause.code()),
            new BoundExpr.Literal(Type.TEXT, String.valueOf(cause.getMessage()))));
  }
}
