package org.weftdb.sql.expr;

import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Type;

/** {@code nextval} of a sequence that is known when the statement is planned. */
public final class NextValue extends Scalar {
  private final int id;
  private final QualifiedName name;

  public NextValue(Entry sequence) {
    super(Type.BIGINT, VOLATILE);
    this.id = sequence.id();
    this.name = sequence.name();
  }

  @Override
  public Object eval(Frame frame) {
    if (!(frame.environment.catalog().find(id) instanceof Sequence sequence)) {
      throw SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a sequence");
    }
    return frame.environment.sequences().next(sequence);
  }

  @Override
  protected String label() {
    return "nextval('" + name + "')";
  }

  @Override
  public String toString() {
    return label();
  }
}
