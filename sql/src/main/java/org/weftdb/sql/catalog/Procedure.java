package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.type.Type;

/** A stored procedure, with its PL/pgSQL as it was written. */
public record Procedure(
    int id, QualifiedName name, List<Parameter> parameters, String body, @Nullable String comment)
    implements Entry {

  /**
   * A parameter, whose name is "" if it has none.
   *
   * @param defaultValue the argument if a call leaves it out
   */
  public record Parameter(
      String name, Type type, boolean in, boolean out, @Nullable BoundExpr defaultValue) {}

  @Override
  public String noun() {
    return "procedure";
  }

  @Override
  public Procedure withName(QualifiedName name) {
    return new Procedure(id, name, parameters, body, comment);
  }

  @Override
  public Procedure withComment(@Nullable String comment) {
    return new Procedure(id, name, parameters, body, comment);
  }
}
