package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as written. The standard's spellings arrive as PostgreSQL's own names: {@code int2},
 * {@code int4}, {@code int8}, {@code float4}, {@code float8} (also for {@code float(p)}), {@code
 * numeric}, {@code bool}, {@code varchar}, {@code bpchar} (with length 1 for a bare {@code char},
 * except before a string), {@code timestamp}, {@code timestamptz}, {@code time}, {@code timetz},
 * {@code interval}, {@code bit} and {@code varbit}. Any other name, {@code serial} included, is
 * left alone. A schema of {@code pg_catalog} is dropped.
 *
 * @param modifiers the numbers in parentheses
 * @param intervalFields such as {@code day} or {@code day to second}
 * @param array whether brackets or {@code ARRAY} follow, however many
 */
public record TypeName(
    Name name, List<Integer> modifiers, @Nullable String intervalFields, boolean array) {
  /** Returns a type that is only a name. */
  public static TypeName of(String name) {
    return new TypeName(Name.of(name), List.of(), null, false);
  }
}
