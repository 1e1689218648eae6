package org.weftdb.sql.function;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Identifiers;

/**
 * The names of relations as they are written in strings, such as the argument of {@code nextval}.
 */
public final class RelationNames {
  private RelationNames() {}

  /** Returns the relation that a string names, or null. */
  public static @Nullable Entry find(Catalog catalog, String text, List<String> path) {
    List<String> parts = Identifiers.parse(text);
    int last = parts.size() - 1;
    return catalog.find(
        CatalogKey.Space.RELATION,
        last == 0 ? null : parts.get(last - 1),
        parts.get(last),
        path,
        false);
  }

  static Entry require(Catalog catalog, String text, List<String> path) {
    Entry entry = find(catalog, text, path);
    if (entry == null) {
      throw undefined(text);
    }
    return entry;
  }

  /** Makes the error for a string that names no relation. */
  public static SqlError undefined(String text) {
    return SqlState.UNDEFINED_TABLE.error("relation \"" + text + "\" does not exist");
  }

  /** Whether a string names one of PostgreSQL's own relations. */
  public static boolean isSystem(String text) {
    String first = Identifiers.parse(text).get(0);
    return first.startsWith("pg_") || Schema.isSystem(first);
  }

  /** Returns the sequence that a string names. */
  public static Sequence sequence(Catalog catalog, String text, List<String> path) {
    if (require(catalog, text, path) instanceof Sequence sequence) {
      return sequence;
    }
    throw SqlState.WRONG_OBJECT_TYPE.error("\"" + text + "\" is not a sequence");
  }

  /** Writes a name, if {@code bare} without its schema. */
  public static String write(QualifiedName name, boolean bare) {
    return (bare ? "" : Identifiers.quote(name.schema()) + ".") + Identifiers.quote(name.name());
  }
}
