package org.weftdb.sql.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.error.PostgresNames;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Finds the type that a name means. */
public final class TypeResolver {
  private static final List<String> EVERYDAY =
      List.of(
          "boolean",
          "smallint",
          "integer",
          "bigint",
          "numeric",
          "real",
          "varchar",
          "text",
          "bytea",
          "date",
          "timestamp",
          "timestamptz",
          "time",
          "interval",
          "uuid",
          "json",
          "jsonb");

  private TypeResolver() {}

  /** Returns the built-in type of a name as the parser gives it, or null. */
  static @Nullable Type builtIn(String name) {
    // The keyword arrives as bpchar, so this is PostgreSQL's type of one byte.
    if (name.equals("char")) {
      throw SqlError.unsupported("the type \"char\"").hint("Use char(1).");
    }
    return Type.named(name);
  }

  /** Returns a type. */
  public static Type resolve(TypeName written, Catalog catalog, List<String> path) {
    Name name = written.name();
    Type type = name.schema() == null ? builtIn(name.name()) : null;
    if (type == null) {
      if (!(catalog.find(CatalogKey.Space.TYPE, name.schema(), name.name(), path, false)
          instanceof EnumType found)) {
        if (catalog.find(CatalogKey.Space.RELATION, name.schema(), name.name(), path, false)
            != null) {
          throw SqlError.unsupported("the row type of " + name);
        }
        throw PostgresNames.has("type", name.name())
            ? SqlError.unsupported("the type " + name)
            : SqlState.UNDEFINED_OBJECT
                .error("type \"" + name + "\" does not exist")
                .suggest(name.name(), EVERYDAY)
                .about(written);
      }
      type = Type.ofEnum(found.labels());
    }
    if (written.intervalFields() != null && !written.intervalFields().endsWith("second")) {
      throw SqlError.unsupported("the type interval " + written.intervalFields());
    }
    List<Integer> modifiers = written.modifiers();
    if (modifiers.size() > (type.kind() == Kind.NUMERIC ? 2 : 1)) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("invalid type modifier for type " + type.name());
    }
    if (!modifiers.isEmpty()) {
      type = type.with(modifiers.get(0), modifiers.size() > 1 ? modifiers.get(1) : 0);
    }
    return written.array() ? type.array() : type;
  }
}
