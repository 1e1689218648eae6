package org.weftdb.sql.function;

import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Type;

/** A {@code regclass} constant: what a relation is called now, on the connection's search path. */
public final class RelationName extends Scalar {
  private final int id;

  public RelationName(int id) {
    super(Type.TEXT, STABLE);
    this.id = id;
  }

  @Override
  public Object eval(Frame frame) {
    Catalog catalog = frame.environment.catalog();
    Entry relation = catalog.entry(id);
    return RelationNames.write(
        relation.name(), catalog.isVisible(relation, frame.environment.searchPath()));
  }

  @Override
  protected String label() {
    return "relation" + id;
  }
}
