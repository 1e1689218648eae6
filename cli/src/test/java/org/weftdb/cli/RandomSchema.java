package org.weftdb.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** A script that makes tables of random types, under awkward names and with awkward values. */
final class RandomSchema {
  private static final List<String> NAMES =
      List.of(
          "a", "A", "order", "=col", "'=col", "-n", "@", " a", "a ", "a b", "a_b", "a\nb", "a,b",
          "a;b", "a|b", "a\"b", "é", "1", "?", "$$", "--", "\\.", "{fn x}", "a.b", "%");
  private static final List<String> TEXTS =
      List.of(
          "", " ", "a", "NULL", "\\N", "\\.", "=1+1", "'=1", "'", "\"", "-", "a,b", "a;b", "\t",
          "\n", "x\r\ny", "\r", " x ", "\\", "é🧵", "\uFEFF", "\u00A0", "\u001A", "??", "{d '1'}",
          "1.000");

  private record Kind(String type, List<String> values) {}

  private static final List<Kind> KINDS =
      List.of(
          kind("boolean", "t|f"),
          kind("smallint", "-32768|0|1000"),
          kind("integer", "-2147483648|12000"),
          kind("bigint", "-9223372036854775808|9223372036854775807"),
          kind("numeric", "1.000|-1.234|1e40|0.00000000000000000001"),
          kind("numeric(7,3)", "12|-0.001"),
          kind("numeric(5,-2)", "1200|-100"),
          kind("real", "NaN|-Infinity|-0|1.234|1e-45|3.4028235e38"),
          kind("double precision", "Infinity|-0|0.1|5e-324|1.7976931348623157e308"),
          kind("bytea", "|\\x00ff|\\x5c"),
          kind("date", "0044-03-15 BC|0001-02-03|12345-01-02|-infinity|2024-03-05"),
          kind("time(3)", "00:00|23:59:59.999"),
          kind("timestamp", "0001-01-01 00:00:00.000001 BC|infinity|2024-03-05 01:02:03"),
          kind("timestamptz(2)", "1800-01-01 00:00+05:30|-infinity|2024-10-27 01:30:00.25Z"),
          kind("interval", "0|-1 year +2 days -00:00:00.000001|-1 day|1000000 hours|-1 mon 1 sec"),
          kind("uuid", "ffffffff-ffff-ffff-ffff-fffffffffff1"),
          kind("json", "-1| {\"a\" :1,\r\n\"a\":2} |null|\"\""),
          kind("jsonb", "-1.50|{\"\": [\"\\n'\\\\\"]}|null"),
          kind("\"a mood\"", "|it's|=sad| x"),
          new Kind("text", TEXTS),
          new Kind("varchar(9)", TEXTS),
          new Kind("char(9)", TEXTS));

  private final Random random;
  private final StringBuilder script = new StringBuilder();
  private final List<String> tables = new ArrayList<>();

  RandomSchema(long seed) {
    random = new Random(seed);
    add("CREATE TYPE \"a mood\" AS ENUM ('', 'it''s', '=sad', ' x')");
    String schema = quoted(pick(NAMES));
    add("CREATE SCHEMA " + schema);
    for (String name : distinctNames(3)) {
      table((random.nextBoolean() ? schema + "." : "") + name);
    }
  }

  String script() {
    return script.toString();
  }

  /** Returns the tables' names, as SQL writes them. */
  List<String> tables() {
    return tables;
  }

  private void table(String table) {
    tables.add(table);
    List<String> names = distinctNames(1 + random.nextInt(6));
    List<Kind> kinds = new ArrayList<>();
    StringJoiner columns = new StringJoiner(", ");
    for (String name : names) {
      Kind kind = pick(KINDS);
      kinds.add(random.nextInt(4) == 0 ? new Kind(kind.type + "[]", kind.values) : kind);
      Kind chosen = kinds.get(kinds.size() - 1);
      columns.add(
          name + " " + chosen.type + (random.nextBoolean() ? " DEFAULT " + value(chosen) : ""));
    }
    String first = names.get(0);
    if (random.nextBoolean()) {
      columns.add("id bigint GENERATED ALWAYS AS IDENTITY (START 5 INCREMENT 3)");
      columns.add("missing boolean GENERATED ALWAYS AS (" + first + " IS NULL) STORED");
      columns.add(pick(List.of("PRIMARY KEY", "UNIQUE")) + " (id) INCLUDE (" + first + ")");
    }
    add("CREATE TABLE " + table + " (" + columns + ")");
    for (int row = random.nextInt(6); row > 0; row--) {
      add(
          "INSERT INTO %s VALUES (%s)"
              .formatted(table, String.join(", ", kinds.stream().map(this::value).toList())));
    }
    add("CREATE INDEX ON %s ((%s IS NULL) DESC) INCLUDE (%s)".formatted(table, first, pick(names)));
    add("COMMENT ON COLUMN %s.%s IS %s".formatted(table, first, literal("." + pick(TEXTS))));
    add("CREATE VIEW view%d AS SELECT %s FROM %s".formatted(tables.size(), pick(names), table));
    if (random.nextInt(3) == 0) {
      add("ALTER TABLE " + table + " RENAME " + first + " TO renamed");
    }
  }

  private String value(Kind kind) {
    if (random.nextInt(5) == 0) {
      return "NULL";
    }
    String value = literal(pick(kind.values));
    return kind.type.endsWith("[]")
        ? "ARRAY[%s, NULL, %s]::%s".formatted(value, literal(pick(kind.values)), kind.type)
        : value;
  }

  private List<String> distinctNames(int count) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.subList(0, count).stream().map(RandomSchema::quoted).toList();
  }

  private void add(String statement) {
    script.append(statement).append(";\n");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Kind kind(String type, String values) {
    return new Kind(type, List.of(values.split("\\|", -1)));
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
