package org.weftdb.sql.parse.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.TypeName;

/** Gives the standard's types the names that PostgreSQL has for them. */
final class TypeNames {
  private static final int REAL_BITS = 24;
  private static final int DOUBLE_BITS = 53;

  private TypeNames() {}

  /**
   * Returns the type for a word without quotes.
   *
   * @param beforeString whether a string follows, which gives a bare {@code char} its length
   */
  static TypeName standard(
      String word, List<Integer> modifiers, boolean varying, boolean beforeString) {
    return switch (word) {
      case "int", "integer" -> named("int4", modifiers);
      case "smallint" -> named("int2", modifiers);
      case "bigint" -> named("int8", modifiers);
      case "real" -> named("float4", modifiers);
      case "float" -> TypeName.of(floating(modifiers));
      case "decimal", "dec" -> named("numeric", modifiers);
      case "boolean" -> named("bool", modifiers);
      case "bit" -> named(varying ? "varbit" : "bit", modifiers);
      case "char", "character", "nchar" ->
          varying
              ? named("varchar", modifiers)
              : named("bpchar", modifiers.isEmpty() && !beforeString ? List.of(1) : modifiers);
      default -> named(word, modifiers);
    };
  }

  /** Whether {@code VARYING} can follow the word. */
  static boolean canVary(String word) {
    return List.of("char", "character", "nchar", "bit").contains(word);
  }

  static TypeName named(String name, List<Integer> modifiers) {
    return new TypeName(Name.of(name), modifiers, null, false);
  }

  static TypeName interval(List<Integer> modifiers, @Nullable String fields) {
    return new TypeName(Name.of("interval"), modifiers, fields, false);
  }

  static TypeName arrayOf(TypeName element) {
    return new TypeName(element.name(), element.modifiers(), element.intervalFields(), true);
  }

  private static String floating(List<Integer> modifiers) {
    int bits = modifiers.isEmpty() ? DOUBLE_BITS : modifiers.get(0);
    if (bits < 1 || bits > DOUBLE_BITS || modifiers.size() > 1) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "precision for type float must be from 1 to " + DOUBLE_BITS + " bits");
    }
    return bits <= REAL_BITS ? "float4" : "float8";
  }
}
