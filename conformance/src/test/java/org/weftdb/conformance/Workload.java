package org.weftdb.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weftdb.conformance.Expressions.Column;
import org.weftdb.conformance.Expressions.Sort;

/** Makes up a schema from a seed, and then statements on it whose outcomes SQL fully determines. */
final class Workload {
  private static final int TABLES = 3;

  private final Random random;
  private final Expressions constants;
  private final List<List<Column>> tables = new ArrayList<>();
  private final List<String> schema = new ArrayList<>();
  private final List<String> indexes = new ArrayList<>();
  private int aliases;

  /** Some rows, and their columns. */
  private record Source(String sql, List<Column> columns) {}

  Workload(long seed) {
    random = new Random(seed);
    constants = new Expressions(random, List.of());
    for (int t = 0; t < TABLES; t++) {
      List<Column> columns =
          new ArrayList<>(List.of(new Column("id", Sort.INT), new Column("k", Sort.INT)));
      String key =
          t == 0
              ? pick("", " UNIQUE", " CHECK (k < 6)")
              : pick(
                  "",
                  " NOT NULL",
                  " REFERENCES t0"
                      + pick("", " ON DELETE CASCADE ON UPDATE CASCADE", " ON DELETE SET NULL"));
      StringJoiner definition =
          new StringJoiner(
              ", ",
              "CREATE TABLE t"
                  + t
                  + " (id int "
                  + (t == 0 || chance(2) ? "PRIMARY KEY" : "UNIQUE NOT NULL")
                  + ", k int"
                  + key
                  + ", ",
              ")");
      for (int c = 0; c < 4; c++) {
        Sort sort = constants.anySort();
        columns.add(new Column("c" + c, sort));
        definition.add(
            "c"
                + c
                + " "
                + constants.pick(sort.declarations)
                + (chance(4) ? " DEFAULT " + constants.literal(sort) : ""));
      }
      tables.add(columns);
      schema.add(definition.toString());
      Expressions over = new Expressions(random, columns);
      for (int i = 0; i < 3; i++) {
        indexes.add(
            "CREATE INDEX ON t"
                + t
                + " ("
                + several(
                    2,
                    () ->
                        (chance(8) ? "(k + 1)" : over.pick(columns).name())
                            + pick("", "", " DESC", " NULLS FIRST", " DESC NULLS LAST"))
                + ")"
                + (chance(6) ? " WHERE " + pick("k > 1", "c0 IS NOT NULL") : ""));
      }
    }
    for (int i = 0; i < 12 * TABLES; i++) {
      schema.add(insert(i / 12));
    }
  }

  /** Returns the statements that make and fill the tables. */
  List<String> schema() {
    return schema;
  }

  /** Returns statements that change no outcome. */
  List<String> indexes() {
    return indexes;
  }

  String next() {
    aliases = 0;
    int table = random.nextInt(TABLES);
    Expressions over = new Expressions(random, tables.get(table));
    Column column = tables.get(table).get(2 + random.nextInt(4));
    String byId = " WHERE id = " + random.nextInt(14);
    return switch (random.nextInt(20)) {
      case 0, 1 ->
          insert(table)
              + pick(
                  "",
                  " RETURNING *",
                  " ON CONFLICT DO NOTHING",
                  " ON CONFLICT (id) DO UPDATE SET c0 = excluded.c0, c1 = t"
                      + table
                      + ".c1 RETURNING *");
      case 2 ->
          "UPDATE t"
              + table
              + " SET "
              + column.name()
              + " = "
              + bounded(column.sort(), over.of(column.sort(), 2))
              + " WHERE "
              + condition(qualified("t" + table, tables.get(table)), 1)
              + pick("", " RETURNING *");
      case 3 ->
          "UPDATE t"
              + table
              + " SET "
              + pick(
                  "id = " + random.nextInt(14), "k = " + constants.literal(Sort.INT), "k = k + 1")
              + byId;
      case 4 ->
          "DELETE FROM t"
              + table
              + (chance(2) ? byId : " WHERE " + over.restriction() + " AND " + over.restriction())
              + pick("", " RETURNING id");
      case 5, 6, 7 ->
          "SELECT "
              + over.risky()
              + " FROM t"
              + table
              + " WHERE id = (SELECT "
              + pick("min", "max")
              + "(id) FROM t"
              + table
              + ")";
      default -> query(2).sql;
    };
  }

  private static String bounded(Sort sort, String value) {
    return switch (sort) {
      case INT, NUMERIC -> value + " % 20";
      case FLOAT -> "least(greatest(" + value + ", -20), 20)";
      case TEXT -> "left(" + value + ", 4)";
      case ARRAY -> "(" + value + ")[1:3]";
      default -> value;
    };
  }

  private String insert(int table) {
    return "INSERT INTO t"
        + table
        + " VALUES ("
        + random.nextInt(14)
        + tables.get(table).stream()
            .skip(1)
            .map(column -> ", " + (chance(10) ? "DEFAULT" : constants.literal(column.sort())))
            .collect(Collectors.joining())
        + ")";
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String several(int most, Supplier<String> part) {
    return Stream.generate(part).limit(1L + random.nextInt(most)).collect(Collectors.joining(", "));
  }

  private static List<Column> qualified(String alias, List<Column> columns) {
    return columns.stream()
        .map(column -> new Column(alias + "." + column.name(), column.sort()))
        .toList();
  }

  private static List<Column> both(List<Column> a, List<Column> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private Source table(int depth) {
    int table = random.nextInt(TABLES);
    Source source = depth > 0 && chance(4) ? query(depth - 1) : null;
    String alias = "a" + aliases++;
    return source == null
        ? new Source("t" + table + " " + alias, qualified(alias, tables.get(table)))
        : new Source("(" + source.sql + ") " + alias, qualified(alias, source.columns));
  }

  private String link(List<Column> a, List<Column> b) {
    return number(a) + " = " + number(b);
  }

  private String number(List<Column> columns) {
    return constants
        .pick(columns.stream().filter(column -> column.sort() == Sort.INT).toList())
        .name();
  }

  private Source from(int depth, int joins) {
    if (joins == 0) {
      return table(depth);
    }
    int onLeft = random.nextInt(joins);
    Source left = from(depth, onLeft);
    Source right = from(depth, joins - 1 - onLeft);
    List<Column> all = both(left.columns, right.columns);
    String kind = pick("JOIN", "JOIN", "LEFT JOIN", "LEFT JOIN", "RIGHT JOIN", "FULL JOIN");
    String on =
        !kind.startsWith("FULL") && chance(6)
            ? condition(all, 0)
            : link(left.columns, right.columns) + (chance(3) ? " AND " + condition(all, 0) : "");
    return new Source("(" + left.sql + " " + kind + " " + right.sql + " ON " + on + ")", all);
  }

  private String condition(List<Column> columns, int depth) {
    Expressions over = new Expressions(random, columns);
    if (depth > 0 && chance(4)) {
      Source inner = table(0);
      String rest =
          " FROM "
              + inner.sql
              + " WHERE "
              + (chance(2)
                  ? link(inner.columns, columns)
                  : condition(both(inner.columns, columns), depth - 1))
              + ")";
      String value = number(inner.columns);
      return over.fill(
              pick(
                  "EXISTS (SELECT 1",
                  "NOT EXISTS (SELECT 1",
                  number(columns)
                      + pick(" IN", " NOT IN", " ~ ANY", " ~ ALL")
                      + " (SELECT "
                      + value,
                  "#I ~ (SELECT " + pick("min", "max", "count") + "(" + value + ")",
                  "(#I, #I) "
                      + pick("IN", "NOT IN")
                      + " (SELECT "
                      + value
                      + ", "
                      + number(inner.columns)),
              0)
          + rest;
    }
    return chance(2)
        ? over.restriction() + (chance(3) ? " AND " + over.restriction() : "")
        : over.of(Sort.BOOLEAN, 2);
  }

  /** Returns a query whose first column is an integer. */
  private Source query(int depth) {
    Source from = from(depth, chance(2) ? 0 : 1 + random.nextInt(depth + 1));
    Expressions over = new Expressions(random, from.columns);
    List<Column> items = new ArrayList<>();
    String tail = chance(5) ? "" : " WHERE " + condition(from.columns, depth);
    int shape = random.nextInt(8);
    if (shape < 2) {
      Column key = over.pick(from.columns);
      Column other =
          over.pick(from.columns.stream().filter(column -> column.sort() != Sort.BOOLEAN).toList());
      items.add(
          new Column(
              over.fill(
                  pick(
                      "count(*)",
                      "count(DISTINCT #T)",
                      "sum(#I)::int",
                      "count(#I) FILTER (WHERE #B)",
                      "min(#I)",
                      "max(" + number(from.columns) + ")"),
                  1),
              Sort.INT));
      items.add(
          chance(2)
              ? new Column(pick("min(", "max(") + other.name() + ")", other.sort())
              : new Column(over.fill(pick("sum(#N)", "round(avg(#I), 2)"), 1), Sort.NUMERIC));
      if (shape == 0) {
        items.add(key);
        tail += " GROUP BY " + key.name() + (chance(3) ? " HAVING count(*) > 1" : "");
      }
    } else {
      items.add(new Column(chance(2) ? number(from.columns) : over.of(Sort.INT, 2), Sort.INT));
      for (int i = random.nextInt(3); i > 0; i--) {
        Sort sort = over.anySort();
        items.add(chance(2) ? over.pick(from.columns) : new Column(over.of(sort, 2), sort));
      }
      if (shape == 2) {
        String frame =
            pick(
                "",
                "",
                " RANGE BETWEEN 1 PRECEDING AND 2 FOLLOWING",
                " GROUPS BETWEEN 1 PRECEDING AND CURRENT ROW EXCLUDE TIES",
                " RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW");
        items.add(
            new Column(
                "("
                    + over.fill(pick("rank()", "dense_rank()", "count(*)", "sum(#I)", "min(#I)"), 0)
                    + " OVER ("
                    + pick("", "PARTITION BY " + over.pick(from.columns).name() + " ")
                    + "ORDER BY "
                    + number(from.columns)
                    + pick("", " DESC", " NULLS FIRST")
                    + frame
                    + "))::int",
                Sort.INT));
      }
    }
    List<Column> columns =
        IntStream.range(0, items.size())
            .mapToObj(i -> new Column("x" + i, items.get(i).sort()))
            .toList();
    String sql =
        "SELECT "
            + (chance(6) ? "DISTINCT " : "")
            + IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).name() + " AS x" + i)
                .collect(Collectors.joining(", "))
            + " FROM "
            + from.sql
            + tail;
    if (chance(8)) {
      Source other = table(0);
      sql +=
          pick(" UNION", " INTERSECT", " EXCEPT")
              + pick("", " ALL")
              + " SELECT "
              + columns.stream()
                  .map(column -> new Expressions(random, other.columns).of(column.sort(), 0))
                  .collect(Collectors.joining(", "))
              + " FROM "
              + other.sql;
    }
    if (chance(3)) {
      sql +=
          " ORDER BY "
              + IntStream.rangeClosed(1, items.size())
                  .mapToObj(i -> i + pick("", "", " DESC", " NULLS FIRST"))
                  .collect(Collectors.joining(", "))
              + " LIMIT "
              + (1 + random.nextInt(6))
              + pick("", " OFFSET 1");
    }
    return new Source(chance(12) ? "WITH w AS (" + sql + ") SELECT * FROM w" : sql, columns);
  }
}
