package org.weftdb.conformance;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes random DDL over a few names, so that statements meet one another's objects. It asks a
 * database what there is, and mostly names things that exist.
 */
final class SchemaChanges {
  private static final String USER = " WHERE table_schema IN ('public', 'x', 'y')";

  private final Random random;
  private final Connection database;
  private int serial;

  private record Column(String name, String type) {}

  SchemaChanges(long seed, Connection database) {
    this.random = new Random(seed);
    this.database = database;
  }

  String next() {
    List<String> tables = relations("BASE TABLE");
    if (tables.size() < 2 || chance(25)) {
      return "CREATE TABLE "
          + fresh("t")
          + " (id int PRIMARY KEY, "
          + definition("a", true)
          + ", "
          + definition("b", true)
          + ", c int)";
    }
    String table = pick(tables);
    List<Column> columns = columns(table);
    Column column = columns.isEmpty() ? new Column("a", "int4") : pick(columns);
    return switch (random.nextInt(12)) {
      case 0, 1 -> insert(table, columns);
      case 2, 3 -> view(table, column);
      case 4 ->
          pick(
              List.of(
                  "CREATE SEQUENCE " + fresh("s"),
                  "CREATE TYPE " + fresh("e") + " AS ENUM ('p', 'q')",
                  "CREATE SCHEMA " + pick("x", "y")));
      case 5 -> rename(table, column);
      case 6 -> drop(table, column);
      case 7 -> change(table, column);
      case 8 ->
          "CREATE "
              + pick("", "", "UNIQUE ")
              + "INDEX "
              + "i"
              + ++serial
              + " ON "
              + table
              + " ("
              + pick(column.name, "(" + value(column, "") + ")")
              + ")"
              + (chance(2) ? " WHERE " + test(pick(orId(columns)), "") : "");
      default -> "ALTER TABLE " + table + " " + alteration(table, column, tables);
    };
  }

  private static List<Column> orId(List<Column> columns) {
    return columns.isEmpty() ? List.of(new Column("id", "int4")) : columns;
  }

  private String alteration(String table, Column column, List<String> tables) {
    return switch (random.nextInt(9)) {
      case 0, 1 ->
          "ADD "
              + definition(
                  pick("a", "b", "c", "d", "e"), Outcome.of(database, "TABLE " + table).isEmpty());
      case 2 ->
          "ADD "
              + pick("d", "e", "g")
              + " text GENERATED ALWAYS AS (CASE WHEN "
              + test(column, "")
              + " THEN 'y' END) STORED";
      case 3 -> "ADD CONSTRAINT k" + ++serial + " CHECK (" + test(column, "") + " OR true)";
      case 4 ->
          "ADD CONSTRAINT k"
              + ++serial
              + pick(" UNIQUE (", " UNIQUE (", " PRIMARY KEY (")
              + column.name
              + ")";
      case 5 ->
          "ADD CONSTRAINT k"
              + ++serial
              + " FOREIGN KEY ("
              + pick("c", "id", column.name)
              + ") REFERENCES "
              + pick(tables)
              + pick("", "", " (" + column.name + ")");
      case 6 ->
          "ALTER "
              + column.name
              + pick(
                  " DROP DEFAULT",
                  " SET DEFAULT " + defaultOf(column.type),
                  " SET DEFAULT " + defaultOf(column.type));
      default -> {
        String type = type();
        yield "ALTER "
            + column.name
            + " TYPE "
            + type
            + pick("", "", " USING NULL", " USING " + column.name + "::text::" + type);
      }
    };
  }

  private String change(String table, Column column) {
    return switch (random.nextInt(4)) {
      case 0 ->
          "ALTER SEQUENCE "
              + sequence()
              + " OWNED BY "
              + pick("NONE", table + "." + column.name, table + "." + column.name);
      case 1 ->
          "ALTER TYPE " + enumType() + " ADD VALUE '" + label() + "'" + pick("", " BEFORE 'q'");
      case 2 -> "ALTER TYPE " + enumType() + " RENAME VALUE '" + label() + "' TO '" + label() + "'";
      default -> "ALTER " + object(table) + " SET SCHEMA " + pick("public", "x", "y");
    };
  }

  private String rename(String table, Column column) {
    String view = relation("VIEW");
    return switch (random.nextInt(8)) {
      case 0, 1, 2 ->
          "ALTER TABLE "
              + table
              + " RENAME "
              + column.name
              + " TO "
              + pick("a", "b", "c", "d", "id", "text");
      case 3 ->
          "ALTER TABLE "
              + view
              + " RENAME "
              + pick(orId(columns(view))).name
              + " TO "
              + pick("a", "b", "z");
      case 4 ->
          chance(3)
              ? "ALTER SCHEMA x RENAME TO y"
              : "ALTER TABLE "
                  + table
                  + " RENAME CONSTRAINT "
                  + constraint(table)
                  + " TO k"
                  + ++serial;
      default -> {
        String object = object(table);
        yield "ALTER "
            + object
            + " RENAME TO "
            + fresh(
                object.startsWith("TYPE") ? "e" : object.startsWith("SEQ") ? "s" : pick("t", "v"));
      }
    };
  }

  private String drop(String table, Column column) {
    String statement =
        switch (random.nextInt(9)) {
          case 0, 1, 2 -> "ALTER TABLE " + table + " DROP " + column.name;
          case 3 -> "ALTER TABLE " + table + " DROP CONSTRAINT " + constraint(table);
          case 4 ->
              "DROP INDEX "
                  + one(
                      "SELECT schemaname || '.' || indexname FROM pg_indexes WHERE schemaname <> 'pg_catalog'");
          case 5 ->
              chance(3)
                  ? "DROP SCHEMA " + pick("x", "y")
                  : "DROP TABLE " + table + ", " + relation("BASE TABLE");
          default -> "DROP " + object(table);
        };
    return statement + pick("", " CASCADE");
  }

  private String object(String table) {
    return pick(
        "TABLE " + table,
        "VIEW " + relation("VIEW"),
        "SEQUENCE " + sequence(),
        "TYPE " + enumType());
  }

  private String view(String table, Column column) {
    String other = chance(2) ? relation("VIEW") : relation("BASE TABLE");
    Column theirs = pick(orId(columns(other)));
    String query =
        switch (random.nextInt(9)) {
          case 0 -> "SELECT * FROM " + other;
          case 1 -> "SELECT to_jsonb(l) AS a FROM " + table + " l";
          case 2 ->
              "SELECT l.id, " + value(column, "l.") + " AS a FROM " + table + " l GROUP BY l.id";
          case 3 ->
              "SELECT l."
                  + column.name
                  + " AS a, r."
                  + theirs.name
                  + " AS b FROM "
                  + table
                  + " l LEFT JOIN "
                  + other
                  + " r ON "
                  + test(theirs, "r.");
          case 4 ->
              "SELECT "
                  + column.name
                  + " FROM "
                  + table
                  + " WHERE EXISTS (SELECT FROM "
                  + other
                  + " r WHERE "
                  + test(theirs, "r.")
                  + ")";
          case 5 ->
              "SELECT '"
                  + label()
                  + "'::"
                  + enumType()
                  + " AS a, '"
                  + sequence()
                  + "'::regclass::text AS b";
          case 6 ->
              "WITH w AS (SELECT "
                  + theirs.name
                  + " FROM "
                  + other
                  + ") SELECT count(*) AS c FROM w UNION SELECT count("
                  + column.name
                  + ") FROM "
                  + table;
          default ->
              "SELECT "
                  + value(column, "")
                  + " AS a, "
                  + column.name
                  + " AS b FROM "
                  + table
                  + " WHERE "
                  + test(column, "");
        };
    return "CREATE " + (chance(8) ? "OR REPLACE " : "") + "VIEW " + fresh("v") + " AS " + query;
  }

  /** Gives every drawing column a value, since which rows get which draws is not defined. */
  private String insert(String table, List<Column> columns) {
    List<Column> given =
        orId(columns).stream()
            .filter(
                column -> column.name.equals("id") || column.type.startsWith("int") || chance(2))
            .toList();
    return given.isEmpty()
        ? "INSERT INTO " + table + " DEFAULT VALUES"
        : "INSERT INTO "
            + table
            + " ("
            + String.join(", ", given.stream().map(Column::name).toList())
            + ") VALUES ("
            + String.join(", ", given.stream().map(column -> literal(column.type)).toList())
            + ")";
  }

  /** Only a table without rows gets a column that draws, as the order of rows is not defined. */
  private String definition(String name, boolean mayDraw) {
    String type = type();
    return name
        + " "
        + (type.equals("int4") && mayDraw && chance(3)
            ? pick("serial", "int GENERATED BY DEFAULT AS IDENTITY")
            : type + (chance(2) ? " DEFAULT " + (mayDraw ? defaultOf(type) : literal(type)) : ""));
  }

  private String type() {
    return pick(
        "int4",
        "int4",
        "int8",
        "numeric(6,1)",
        "text",
        "varchar(8)",
        "bool",
        "date",
        "timestamp",
        enumType(),
        enumType());
  }

  private String defaultOf(String type) {
    return type.startsWith("int") && chance(2)
        ? "nextval('" + sequence() + "')" + pick("", " * 0")
        : literal(type);
  }

  private String literal(String type) {
    return switch (type.replaceAll("\\(.*", "")) {
      case "int4", "int8", "numeric" -> String.valueOf(random.nextInt(9));
      case "text", "varchar" -> pick("'1'", "'p'", "'yes'", "'2020-01-02'");
      case "bool" -> pick("true", "'no'");
      case "date", "timestamp" -> pick("'2020-01-02'", "'2021-03-04 05:06'");
      default -> "'" + pick("p", "q", "q", label()) + "'";
    };
  }

  private String value(Column column, String qualifier) {
    String name = qualifier + column.name;
    return switch (column.type) {
      case "int4", "int8", "numeric" -> name + pick(" + 1", " * 2");
      case "text", "varchar" -> pick("upper(" + name + ")", name + " || 'z'");
      default -> "coalesce(" + name + ", " + literal(column.type) + ")";
    };
  }

  private String test(Column column, String qualifier) {
    return qualifier
        + column.name
        + pick(" IS NOT NULL", " <> " + literal(column.type), " >= " + literal(column.type));
  }

  private String label() {
    return pick("p", "q", "r", "s");
  }

  private String fresh(String prefix) {
    return prefix + random.nextInt(prefix.equals("t") || prefix.equals("v") ? 7 : 3);
  }

  private String enumType() {
    return pick("", "", "", "", "", "x.") + fresh("e");
  }

  private String sequence() {
    return one("SELECT schemaname || '.' || sequencename FROM pg_sequences");
  }

  private String constraint(String table) {
    return one(
        "SELECT constraint_name FROM information_schema.table_constraints WHERE constraint_name NOT LIKE '%not_null'"
            + " AND table_schema || '.' || table_name = '"
            + table
            + "'");
  }

  private String relation(String kind) {
    List<String> names = relations(kind);
    return names.isEmpty() ? "missing" : pick(names);
  }

  private List<String> relations(String kind) {
    return Outcome.sorted(
        database,
        "SELECT table_schema || '.' || table_name FROM information_schema.tables"
            + USER
            + " AND table_type = '"
            + kind
            + "'");
  }

  private List<Column> columns(String relation) {
    List<Column> columns = new ArrayList<>();
    for (String line :
        Outcome.sorted(
            database,
            "SELECT column_name, udt_name FROM information_schema.columns WHERE table_schema || '.' || table_name = '"
                + relation
                + "'")) {
      columns.add(
          new Column(line.substring(0, line.indexOf('|')), line.substring(line.indexOf('|') + 1)));
    }
    return columns;
  }

  private String one(String query) {
    List<String> names = Outcome.sorted(database, query);
    return names.isEmpty() ? "missing" : pick(names);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns a database's objects, with their definitions as it prints them, and all their rows. */
  static List<String> state(Connection database) {
    List<String> state = new ArrayList<>();
    for (String query :
        List.of(
            "SELECT table_schema, table_name, table_type FROM information_schema.tables" + USER,
            "SELECT table_name, column_name, ordinal_position, udt_schema, udt_name, is_nullable, is_identity, column_default, generation_expression FROM information_schema.columns"
                + USER,
            "SELECT table_name, constraint_name, constraint_type FROM information_schema.table_constraints"
                + USER
                + " AND constraint_name NOT LIKE '%not_null'",
            "SELECT constraint_name, check_clause FROM information_schema.check_constraints WHERE constraint_name LIKE 'k%'",
            "SELECT constraint_name FROM information_schema.referential_constraints",
            "SELECT indexdef FROM pg_indexes WHERE schemaname <> 'pg_catalog'",
            "SELECT viewname, definition FROM pg_views WHERE schemaname IN ('public', 'x', 'y')",
            "SELECT schemaname, sequencename, data_type FROM pg_sequences")) {
      state.addAll(Outcome.sorted(database, query));
    }
    for (String relation :
        Outcome.sorted(
            database,
            "SELECT table_schema || '.' || table_name FROM information_schema.tables" + USER)) {
      // A view that reads itself is too deep for Weft, and invalid for PostgreSQL.
      state.add(
          relation
              + " "
              + Outcome.sorted(database, "TABLE " + relation).toString().replace("42P17", "54001"));
    }
    for (String schema : List.of("public", "x", "y")) {
      for (int i = 0; i < 3; i++) {
        String type = schema + ".e" + i;
        List<String> labels = Outcome.of(database, "SELECT enum_range(NULL::" + type + ")");
        state.add(type + " " + (labels.get(0).startsWith("ERROR") ? "absent" : labels));
      }
    }
    return state;
  }
}
