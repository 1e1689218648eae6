package org.weftdb.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Makes up expressions over some columns. Those of {@link #of} cannot fail and are exact, since the
 * order in which a database evaluates things must not show.
 */
final class Expressions {
  /** The types, each with its declarations, literals and forms. In a form, {@code #I} is an int. */
  @SuppressWarnings("ImmutableEnumChecker") // The lists are made by List.of.
  enum Sort {
    INT(
        "int;bigint;smallint",
        "0;1;2;3;4;5;7;(-1);(-3);12",
        "(#I + #I);(#I - #I);(#I * 2);(#I / 3);(#I % 4);(- #I);abs(#I);length(#T);(#D - #D);position(#T IN #T);(#B)::int;(#N)::int;extract(day FROM #D)::int;coalesce(cardinality(#A), 0);(#A)[#I];(#I & #I);ascii(#T)"),
    NUMERIC(
        "numeric(8,2)",
        "0.00;1.50;2.00;(-0.25);10.75;3.00",
        "(#N + #N);(#N - #I);(#N * 2);abs(#N);round(#N / 3, 2);round(#N * #N / 100, 2);(#I)::numeric(12,2);(floor(#N) + 0.00)"),
    FLOAT(
        "float8;real",
        "0.5::float8;2::float8;(-1.25)::float8;3::real",
        "(#F + #F);(#F - #I);(#F * 2 + 0);abs(#F);(#I)::float8;(floor(#F) + 0)"),
    TEXT(
        "text;varchar(12)",
        "''::text;'a'::text;'ab'::text;'B'::text;'b c'::text;'é'::text;'a%'::text;'10'::text",
        "(#T || #T);(#T || #I);lower(#T);upper(#T);left(#T, (#I)::int);substr(#T, (#I)::int);replace(#T, #T, #T);btrim(#T, #T);(#I)::text;(#N)::text;(#D)::text;concat(#T, #B);reverse(#T);array_to_string(#A, #T);to_char(#S, 'YYYY-MM-DD HH24')"),
    BOOLEAN(
        "boolean",
        "true;false",
        "(#I ~ #I);(#I ~ #I);(#I = #I);(#N ~ #N);(#N ~ #I);(#F ~ #I);(#T ~ #T);(#D ~ #D);(#S ~ #D);(#B = #B);(#B AND #B);(#B AND #B);(#B OR #B);(NOT #B);(#I IS NULL);(#T IS NOT NULL);(#B IS NOT TRUE);(#I IS DISTINCT FROM #I);(#I BETWEEN #I AND #I);(#I IN (#I, #I, 3));(#I NOT IN (1, #I));(#T IN ('a', 'B', #T));(#T LIKE 'a%');(#T ILIKE #T);((#I, #T) ~ (#I, #T));((#I, #I) IN ((1, 2), (#I, #I)));(#I ~ ANY (#A));(#I ~ ALL (#A));(#A && #A)"),
    DATE(
        "date",
        "date '2024-01-31';date '2024-02-29';date '2023-12-31';date '2024-03-01'",
        "(#D + (#I % 40)::int);(#S)::date;date_trunc('month', #S)::date"),
    STAMP(
        "timestamp",
        "timestamp '2024-01-31 10:30';timestamp '2024-02-29';timestamp '2023-12-31 23:59:59.5'",
        "(#S + interval '1 month');(#S - #I * interval '5 hours');(#D)::timestamp;date_trunc('day', #S)"),
    ARRAY(
        "int[]",
        "ARRAY[1, 2];'{}'::int[];ARRAY[3, NULL];ARRAY[2]",
        "(#A || (#I)::int);ARRAY[(#I)::int, 1];array_remove(#A, (#I)::int)");

    final List<String> declarations;
    final List<String> literals;
    final List<String> forms;

    Sort(String declarations, String literals, String forms) {
      this.declarations = List.of(declarations.split(";", -1));
      this.literals = List.of(literals.split(";", -1));
      this.forms = List.of(forms.split(";", -1));
    }
  }

  record Column(String name, Sort sort) {}

  /** Forms that may fail, be inexact or have no meaning; {@code #X} is of any type. */
  private static final List<String> RISKY =
      List.of(
          "#I / #I",
          "#N / #N",
          "#N % #N",
          "#F / #F",
          "#I * 1000000000",
          "(#I * 9000)::smallint",
          "(#N * 300)::numeric(4,1)",
          "(#T)::int",
          "(#T)::boolean",
          "(#T)::numeric",
          "(#T)::varchar(1)",
          "(#T)::char(3)",
          "(#X)::text",
          "(#X)::int",
          "(#X)::date",
          "(#X)::numeric",
          "#X + #X",
          "#X - #X",
          "#X * #X",
          "#X || #X",
          "#X = #X",
          "#X < #X",
          "coalesce(#X, #X)",
          "NOT #X",
          "abs(#X)",
          "length(#X)",
          "to_jsonb(#X)",
          "pg_typeof(#I + #N * #F)",
          "sqrt(#N)",
          "sqrt(#F)",
          "ln(#N)",
          "round(#N, (#I)::int)",
          "round(#F)",
          "power(#I, #I % 5)",
          "substr(#T, (#I)::int, (#I)::int)",
          "lpad(#T, (#I)::int, #T)",
          "split_part(#T, #T, (#I)::int)",
          "repeat(#T, (#I)::int)",
          "initcap(#T)",
          "md5(#T)",
          "string_to_array(#T, #T)",
          "regexp_replace(#T, '[a-b]+', #T, 'g')",
          "#S - #S",
          "age(#S, #S)",
          "(#S - #S) * #F",
          "(#S - #S) / #I",
          "extract(epoch FROM #S)",
          "extract(week FROM #D)",
          "date_part('doy', #S)",
          "make_date(2024, (#I)::int, (#I)::int)",
          "(#S)::time",
          "#S AT TIME ZONE 'Asia/Tokyo'",
          "(#A)[#I:#I]",
          "#A < #A",
          "#A @> #A",
          "array_position(#A, (#I)::int)",
          "jsonb_build_object('k', #X) -> 'k'",
          "json_build_array(#X, #X) ->> (#I)::int",
          "ROW(#I, #T)");

  private final Random random;
  private final List<Column> columns;

  Expressions(Random random, List<Column> columns) {
    this.random = random;
    this.columns = columns;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Sort anySort() {
    return random.nextInt(3) == 0 ? Sort.INT : pick(List.of(Sort.values()));
  }

  String literal(Sort sort) {
    return random.nextInt(9) == 0 ? "NULL::" + sort.declarations.get(0) : pick(sort.literals);
  }

  String of(Sort sort, int depth) {
    if (depth == 0 || (sort != Sort.BOOLEAN && random.nextInt(3) == 0)) {
      List<Column> fitting = columns.stream().filter(column -> column.sort == sort).toList();
      return fitting.isEmpty() || random.nextInt(3) == 0 ? literal(sort) : pick(fitting).name;
    }
    String own = "#" + sort.name().charAt(0);
    return fill(
        random.nextInt(6) > 0
            ? pick(sort.forms)
            : pick(List.of(
                    "coalesce(@, @)",
                    "nullif(@, @)",
                    "greatest(@, @)",
                    "(CASE WHEN #B THEN @ ELSE @ END)",
                    "(CASE #I WHEN 1 THEN @ END)"))
                .replace("@", own),
        depth - 1);
  }

  String risky() {
    return fill(pick(RISKY), 1);
  }

  /** Returns a condition of the kind that an index can answer. */
  String restriction() {
    Column column = pick(columns);
    String form =
        pick(
            List.of(
                "@ ~ ?",
                "@ ~ ?",
                "@ = ?",
                "? ~ @",
                "@ BETWEEN ? AND ?",
                "@ IN (?, ?, ?)",
                "@ IS NULL",
                "(@ = ? OR @ = ?)"));
    return Pattern.compile("\\?")
        .matcher(fill(form, 0).replace("@", column.name))
        .replaceAll(match -> literal(column.sort));
  }

  String fill(String form, int depth) {
    return Pattern.compile("#[A-Z]|~")
        .matcher(form)
        .replaceAll(
            match -> {
              if (match.group().equals("~")) {
                return pick(List.of("=", "<>", "<", "<=", ">", ">="));
              }
              return of(
                  Arrays.stream(Sort.values())
                      .filter(sort -> sort.name().charAt(0) == match.group().charAt(1))
                      .findAny()
                      .orElseGet(this::anySort),
                  depth);
            });
  }
}
