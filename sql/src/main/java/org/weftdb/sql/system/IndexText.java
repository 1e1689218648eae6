package org.weftdb.sql.system;

import java.util.StringJoiner;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.Identifiers;

/** Writes an index as SQL. */
public final class IndexText {
  private IndexText() {}

  /** Returns the statement that creates it. */
  public static String definition(Table table, Index index) {
    StringJoiner parts = new StringJoiner(", ", " USING btree (", ")");
    for (Index.Part part : index.parts()) {
      parts.add(
          (part.isExpression() ? "(" + part.text() + ")" : Identifiers.quote(part.text()))
              + (part.descending() ? " DESC" : "")
              + (part.nullsFirst() == part.descending()
                  ? ""
                  : part.nullsFirst() ? " NULLS FIRST" : " NULLS LAST"));
    }
    StringJoiner included = new StringJoiner(", ", " INCLUDE (", ")").setEmptyValue("");
    index.included().forEach(column -> included.add(Identifiers.quote(column)));
    return (index.isUnique() ? "CREATE UNIQUE INDEX " : "CREATE INDEX ")
        + Identifiers.quote(index.name())
        + " ON "
        + RelationNames.write(table.name(), false)
        + parts
        + included
        + (index.nullsDistinct() ? "" : " NULLS NOT DISTINCT")
        + (index.predicate() == null ? "" : " WHERE (" + index.predicate() + ")");
  }
}
