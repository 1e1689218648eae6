package org.weftdb.sql.translate;

import java.util.List;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * A table's whole row follows its columns, while a stored tree has the types of the day when it was
 * bound. So a type with a row in it is taken from the values that have been translated.
 */
final class RowTypes {
  private RowTypes() {}

  static boolean holdsRow(Type type) {
    return (type.kind() == Kind.ARRAY ? type.element() : type).kind() == Kind.ROW;
  }

  /** Returns the type of what is any one of some values. */
  static Type ofChoice(Type bound, List<Scalar> values) {
    if (holdsRow(bound)) {
      for (Scalar value : values) {
        // A CASE's conditions are of another kind, and a null has the type that it was bound with.
        if (value.type().kind() == bound.kind() && !(value instanceof Constant)) {
          return value.type();
        }
      }
    }
    return bound;
  }

  /** Returns the type of the array or the row that is made of some values. */
  static Type ofComposite(Type bound, List<Scalar> parts) {
    if (!holdsRow(bound)) {
      return bound;
    }
    return bound.kind() == Kind.ARRAY
        ? ofChoice(bound.element(), parts).array()
        : Type.ofRow(bound.fieldNames(), Scalar.types(parts));
  }
}
