package org.weftdb.sql.deparse;

import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;

/** Writes constants so that they are read back with the same type. */
final class Literals {
  private Literals() {}

  static String quote(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  /** Writes a constant, with a cast unless it would have its type without one. */
  static String text(BoundExpr.Literal literal, Deparser deparser) {
    String bare = bare(literal, deparser);
    Kind kind = literal.type().kind();
    boolean plain = literal.value() != null && !bare.startsWith("'");
    return plain || kind == Kind.UNKNOWN || kind == Kind.ROW ? bare : labelled(literal, deparser);
  }

  static String labelled(BoundExpr.Literal literal, Deparser deparser) {
    return bare(literal, deparser) + "::" + deparser.type(literal.type());
  }

  static String bare(BoundExpr.Literal literal, Deparser deparser) {
    Object value = literal.value();
    Kind kind = literal.type().kind();
    if (value == null || kind == Kind.BOOLEAN) {
      return value == null ? "NULL" : value.toString();
    }
    String text =
        kind == Kind.UNKNOWN ? (String) value : Text.format(literal.type(), value, deparser.zone);
    boolean numeral = kind == Kind.INTEGER || (kind == Kind.NUMERIC && text.contains("."));
    return numeral && !text.startsWith("-") ? text : quote(text);
  }
}
