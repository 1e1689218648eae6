package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/** A stored procedure, with its PL/pgSQL as it was written. */
public record Procedure(
    QualifiedName name, List<Parameter> parameters, String body, @Nullable String comment)
    implements Entry {
  /**
   * A parameter, whose name is "" if it has none.
   *
   * @param defaultValue SQL for the argument if a call leaves it out
   */
  public record Parameter(
      String name, Type type, boolean in, boolean out, @Nullable String defaultValue) {}

  @Override
  public String noun() {
    return "procedure";
  }
}
