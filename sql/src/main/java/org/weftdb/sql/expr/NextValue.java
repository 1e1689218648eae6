package org.weftdb.sql.expr;

import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/** {@code nextval} of a sequence whose name is known when the statement is planned. */
public final class NextValue extends Scalar {
  private final CatalogKey key;

  public NextValue(QualifiedName sequence) {
    super(Type.BIGINT, VOLATILE);
    this.key = CatalogKey.relation(sequence);
  }

  public QualifiedName sequence() {
    return key.name();
  }

  @Override
  public Object eval(Frame frame) {
    if (!(frame.environment.catalog().find(key) instanceof Sequence sequence)) {
      throw SqlState.UNDEFINED_TABLE.error("sequence \"" + key.name() + "\" does not exist");
    }
    return frame.environment.sequences().next(sequence);
  }

  @Override
  protected String label() {
    return "nextval('" + key.name() + "')";
  }

  @Override
  public String toString() {
    return label();
  }
}
