package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The way into the binder for a statement that is to run now. */
public final class Binder {
  private Binder() {}

  /**
   * Binds a statement.
   *
   * @param generatedKeys the columns that a change returns unasked: all if empty, none if null
   */
  public static BoundStatement bind(
      Dml statement,
      Environment environment,
      Parameters parameters,
      @Nullable List<String> generatedKeys) {
    Binding binding = new Binding(environment, parameters, Binding.Purpose.STATEMENT);
    if (statement instanceof Query query) {
      return new QueryBinder(binding, null).bindKnown(query);
    }
    binding.enterQuery();
    return ChangeBinder.bind(statement, binding, null, generatedKeys);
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
          .suggest(name.name(), catalog.glanceAtNames(CatalogKey.Space.RELATION))
          .about(name);
    }
    return entry;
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
