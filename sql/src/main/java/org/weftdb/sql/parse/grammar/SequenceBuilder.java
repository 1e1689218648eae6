package org.weftdb.sql.parse.grammar;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.SequenceOptions;
import org.weftdb.sql.parse.ast.TypeName;

/** Collects the options of a sequence, each at most once. */
final class SequenceBuilder {
  private final Map<SequenceOptions.Option, OptionalLong> numbers =
      new EnumMap<>(SequenceOptions.Option.class);
  private @Nullable TypeName type;
  private @Nullable Boolean cycle;
  private @Nullable List<String> ownedBy;
  private @Nullable Name name;

  void number(SequenceOptions.Option option, OptionalLong value) {
    once(numbers.put(option, value));
  }

  void type(TypeName value) {
    once(type);
    type = value;
  }

  void cycle(boolean value) {
    once(cycle);
    cycle = value;
  }

  void ownedBy(List<String> column) {
    once(ownedBy);
    ownedBy = column.equals(List.of("none")) ? List.of() : column;
  }

  void name(Name value) {
    once(name);
    name = value;
  }

  SequenceOptions build() {
    return new SequenceOptions(Map.copyOf(numbers), type, cycle, ownedBy, name);
  }

  private static void once(@Nullable Object earlier) {
    if (earlier != null) {
      throw SqlState.SYNTAX_ERROR.error("conflicting or redundant options");
    }
  }
}
