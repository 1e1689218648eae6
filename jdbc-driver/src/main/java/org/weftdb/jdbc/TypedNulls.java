package org.weftdb.jdbc;

import java.sql.Types;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** The nulls that {@code setNull} stands for. */
final class TypedNulls {
  private TypedNulls() {}

  /** Returns a null of the type that a constant of {@link Types} or a name gives, or a bare one. */
  static @Nullable Typed of(int code, @Nullable String typeName) {
    Type type = JdbcTypes.find(code);
    if (type == null && typeName != null) {
      type = named(typeName.toLowerCase(Locale.ROOT), code == Types.ARRAY);
    }
    // A string takes its type from its place, so a null in its stead does too.
    return type == null ? null : new Typed(type.equals(Type.TEXT) ? Type.UNKNOWN : type, null);
  }

  /** An array goes by {@code _int4} or {@code int4[]}, or for {@code ARRAY} by its element. */
  private static @Nullable Type named(String name, boolean array) {
    String element = name.replaceFirst("^_|\\[]$", "");
    Type type = Type.named(element);
    return type != null && (array || !element.equals(name)) ? type.array() : type;
  }
}
