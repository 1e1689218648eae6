package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view. Its query is kept as it was written, and {@code uses} keeps that text meaning the same
 * after the relations under it are renamed or gain columns.
 *
 * @param searchPath the search path under which the query was written
 */
public record View(
    QualifiedName name,
    List<Column> columns,
    String query,
    List<String> searchPath,
    List<Use> uses,
    @Nullable String comment)
    implements Entry {

  /**
   * A relation that the query names.
   *
   * @param written the name in the query, with "" for a schema that it leaves out
   * @param relation what that relation is called now
   * @param columns what the query calls each of the relation's first columns; it sees no others
   * @param read those of {@code columns} that the query refers to
   */
  public record Use(
      QualifiedName written, QualifiedName relation, List<String> columns, List<String> read) {}

  @Override
  public String noun() {
    return "view";
  }

  /** Whether the query names a relation. */
  public boolean dependsOn(QualifiedName relation) {
    for (Use use : uses) {
      if (use.relation().equals(relation)) {
        return true;
      }
    }
    return false;
  }

  public View withName(QualifiedName name) {
    return new View(name, columns, query, searchPath, uses, comment);
  }

  public View withColumns(List<Column> columns) {
    return new View(name, List.copyOf(columns), query, searchPath, uses, comment);
  }

  public View withUses(List<Use> uses) {
    return new View(name, columns, query, searchPath, List.copyOf(uses), comment);
  }

  public View withComment(@Nullable String comment) {
    return new View(name, columns, query, searchPath, uses, comment);
  }
}
