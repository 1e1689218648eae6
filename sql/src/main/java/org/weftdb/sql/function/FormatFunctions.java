package org.weftdb.sql.function;

import java.time.ZoneOffset;
import java.util.List;
import org.weftdb.sql.type.Numbers;

/** The functions that write or read a value by a template. */
final class FormatFunctions {
  private FormatFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "to_timestamp" ->
          o.stable()
              .add(
                  "text text -> timestamptz",
                  a -> DateTimeParsing.read(a.text(0), a.text(1), a.zone()).toInstant());
      case "to_date" ->
          o.add(
              "text text -> date",
              a -> DateTimeParsing.read(a.text(0), a.text(1), ZoneOffset.UTC).toLocalDate());
      case "to_number" ->
          o.add("text text -> numeric", a -> NumberParsing.read(a.text(0), a.text(1)));
      case "to_char" -> {
        for (String type : List.of("int4", "int8", "numeric", "float8")) {
          o.add(
              type + " text -> text",
              a -> NumberFormatting.write(Numbers.toDecimal((Number) a.value(0)), a.text(1)));
        }
        for (String type : List.of("timestamp", "timestamptz", "interval")) {
          o.stable()
              .add(
                  type + " text -> text",
                  a -> DateTimeFormatting.write(a.value(0), a.text(1), a.zone()));
        }
      }
      default -> {}
    }
  }
}
