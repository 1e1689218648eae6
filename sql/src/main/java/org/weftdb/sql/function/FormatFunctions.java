package org.weftdb.sql.function;

import java.util.List;
import org.weftdb.sql.format.DateTimeFormatting;
import org.weftdb.sql.format.DateTimeParsing;
import org.weftdb.sql.format.NumberFormatting;
import org.weftdb.sql.format.NumberParsing;

/** The functions that write or read a value by a template. */
final class FormatFunctions {
  private FormatFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "to_timestamp" ->
          o.stable()
              .add(
                  "text text -> timestamptz",
                  a -> DateTimeParsing.instant(a.text(0), a.text(1), a.zone(), a.frame()));
      case "to_date" ->
          o.add("text text -> date", a -> DateTimeParsing.date(a.text(0), a.text(1), a.frame()));
      case "to_number" ->
          o.add("text text -> numeric", a -> NumberParsing.read(a.text(0), a.text(1), a.frame()));
      case "to_char" -> {
        for (String type : List.of("int4", "int8", "numeric", "float4", "float8")) {
          o.add(
              type + " text -> text",
              a -> NumberFormatting.write((Number) a.value(0), a.text(1), a.frame()));
        }
        for (String type : List.of("timestamp", "timestamptz", "interval")) {
          o.stable()
              .add(
                  type + " text -> text",
                  a ->
                      DateTimeFormatting.write(
                          a.value(0),
                          a.text(1),
                          a.zone(),
                          a.environment().setting("timezone"),
                          a.frame()));
        }
      }
      default -> {}
    }
  }
}
