package org.weftdb.cli.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;

/** The statements, without their semicolons, that make each entry of a catalog. */
public final class Definitions {
  private final Map<QualifiedName, Entry> relations = new HashMap<>();

  /** Makes one for a whole catalog, since entries refer to each other. */
  public Definitions(List<Entry> catalog) {
    for (Entry entry : catalog) {
      if (entry instanceof Table || entry instanceof View || entry instanceof Sequence) {
        relations.put(entry.name(), entry);
      }
    }
  }

  /** Returns everything about an entry. */
  public List<String> whole(Entry entry) {
    List<String> statements = new ArrayList<>(List.of(create(entry)));
    if (entry instanceof Table table) {
      statements.addAll(lateDefaults(table));
      statements.addAll(indexes(table));
      statements.addAll(constraints(table, Set.of()));
    }
    statements.addAll(comments(entry));
    return statements;
  }

  /** Returns the statement that makes it; for a table, with no constraint but the primary key. */
  String create(Entry entry) {
    String name = Sql.name(entry.name());
    if (entry instanceof Table table) {
      return table(table);
    } else if (entry instanceof View view) {
      return view(view, query(view));
    } else if (entry instanceof Sequence sequence) {
      return "CREATE SEQUENCE " + name + " AS " + sequence.type() + options(sequence);
    } else if (entry instanceof EnumType type) {
      return "CREATE TYPE " + name + " AS ENUM (" + labels(type) + ")";
    } else if (entry instanceof Procedure procedure) {
      String parameters =
          procedure.parameters().stream()
              .map(Definitions::parameter)
              .collect(Collectors.joining(", "));
      return "CREATE PROCEDURE %s(%s) LANGUAGE plpgsql AS %s"
          .formatted(name, parameters, Sql.code(procedure.body()));
    } else if (entry instanceof IndexName named
        && relations.get(named.name().sibling(named.table())) instanceof Table table) {
      return index(
          table,
          table.indexes().stream()
              .filter(index -> index.name().equals(named.name().name()))
              .findFirst()
              .orElseThrow());
    }
    return "CREATE SCHEMA IF NOT EXISTS " + name;
  }

  /** Returns the statements for a table's unique constraints and other indexes. */
  List<String> indexes(Table table) {
    return table.indexes().stream()
        .filter(index -> index.role() != Index.Role.PRIMARY_KEY)
        .map(index -> index(table, index))
        .toList();
  }

  /**
   * Returns the statements for a table's checks and foreign keys.
   *
   * @param broken the names of those that its rows do not keep to
   */
  List<String> constraints(Table table, Set<String> broken) {
    Map<String, String> clauses = new LinkedHashMap<>();
    table.checks().forEach(check -> clauses.put(check.name(), "CHECK (" + check.condition() + ")"));
    table.foreignKeys().forEach(key -> clauses.put(key.name(), foreignKey(key)));
    List<String> statements = new ArrayList<>();
    clauses.forEach(
        (name, clause) ->
            statements.add(add(table, name, clause) + (broken.contains(name) ? " NOT VALID" : "")));
    return statements;
  }

  private static String foreignKey(ForeignKey key) {
    return "FOREIGN KEY (%s) REFERENCES %s (%s)"
            .formatted(
                Sql.names(key.columns()), Sql.name(key.parent()), Sql.names(key.parentColumns()))
        + (key.matchFull() ? " MATCH FULL" : "")
        + action("UPDATE", key.onUpdate())
        + action("DELETE", key.onDelete())
        + (key.deferred() ? " DEFERRABLE INITIALLY DEFERRED" : "");
  }

  /** Returns the comments on an entry and on its columns. */
  List<String> comments(Entry entry) {
    List<String> statements = new ArrayList<>();
    String name = Sql.name(entry.name());
    String comment = entry.comment();
    if (comment != null) {
      statements.add(
          "COMMENT ON "
              + entry.noun().toUpperCase(Locale.ROOT)
              + " "
              + name
              + " IS "
              + Sql.string(comment));
    }
    for (Column column : entry.columns()) {
      if (column.comment() != null) {
        statements.add(
            "COMMENT ON COLUMN "
                + name
                + "."
                + SqlNames.quote(column.name())
                + " IS "
                + Sql.string(column.comment()));
      }
    }
    return statements;
  }

  String query(View view) {
    return ViewQuery.of(view, relations::get);
  }

  boolean hasOnlyGainedColumns(View view) {
    return ViewQuery.hasOnlyGainedColumns(view, relations::get);
  }

  static String view(View view, String query) {
    return "CREATE VIEW %s (%s) AS\n%s"
        .formatted(Sql.name(view.name()), Sql.names(Column.names(view.columns())), query);
  }

  /** Returns the statements for the defaults that {@link #create} leaves out. */
  List<String> lateDefaults(Table table) {
    return table.columns().stream()
        .filter(Definitions::hasLateDefault)
        .map(
            column ->
                "ALTER TABLE %s ALTER %s SET DEFAULT %s"
                    .formatted(
                        Sql.name(table.name()), SqlNames.quote(column.name()), column.expression()))
        .toList();
  }

  /**
   * PostgreSQL's {@code CREATE TABLE} takes no default with an operator in words, and the sequence
   * of another table's identity may not be there yet.
   */
  private static boolean hasLateDefault(Column column) {
    String sql = column.expression();
    return sql != null
        && column.generation() == Column.Generation.NONE
        && (Sql.mayHaveOperatorInWords(sql)
            || (column.sequence() == null && sql.toLowerCase(Locale.ROOT).contains("nextval")));
  }

  private String table(Table table) {
    StringJoiner elements = new StringJoiner(",\n  ", " (\n  ", "\n)").setEmptyValue(" ()");
    table.columns().forEach(column -> elements.add(column(column)));
    Index key = table.primaryKey();
    if (key != null) {
      elements.add("CONSTRAINT " + SqlNames.quote(key.name()) + " " + key(key));
    }
    return "CREATE TABLE " + Sql.name(table.name()) + elements;
  }

  private String column(Column column) {
    String source =
        switch (column.generation()) {
          case NONE ->
              column.expression() == null || hasLateDefault(column)
                  ? ""
                  : " DEFAULT " + column.expression();
          case STORED -> " GENERATED ALWAYS AS (" + column.expression() + ") STORED";
          case IDENTITY_ALWAYS -> " GENERATED ALWAYS AS IDENTITY" + identity(column);
          case IDENTITY_BY_DEFAULT -> " GENERATED BY DEFAULT AS IDENTITY" + identity(column);
        };
    return SqlNames.quote(column.name())
        + " "
        + Sql.type(column.type())
        + (column.notNull() ? " NOT NULL" : "")
        + source;
  }

  private String identity(Column column) {
    Sequence sequence = (Sequence) requireNonNull(relations.get(column.sequence()));
    return " (SEQUENCE NAME " + Sql.name(sequence.name()) + options(sequence) + ")";
  }

  /** Returns, each after a space, the options that are not those of a plain counter. */
  private static String options(Sequence sequence) {
    long most =
        switch (sequence.type().kind()) {
          case SMALLINT -> Short.MAX_VALUE;
          case INTEGER -> Integer.MAX_VALUE;
          default -> Long.MAX_VALUE;
        };
    boolean usual = sequence.increment() > 0 && sequence.min() == 1 && sequence.max() == most;
    return (usual && sequence.start() == 1 ? "" : " START " + sequence.start())
        + (sequence.increment() == 1 ? "" : " INCREMENT " + sequence.increment())
        + (usual ? "" : " MINVALUE " + sequence.min() + " MAXVALUE " + sequence.max())
        + (sequence.cycle() ? " CYCLE" : "");
  }

  private static String labels(EnumType type) {
    return type.labels().ranks().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(label -> Sql.string(label.getKey()))
        .collect(Collectors.joining(", "));
  }

  private static String parameter(Procedure.Parameter parameter) {
    return (parameter.out() ? parameter.in() ? "INOUT " : "OUT " : "")
        + (parameter.name().isEmpty() ? "" : SqlNames.quote(parameter.name()) + " ")
        + Sql.type(parameter.type())
        + (parameter.defaultValue() == null ? "" : " DEFAULT " + parameter.defaultValue());
  }

  private static String index(Table table, Index index) {
    if (index.isConstraint()) {
      return add(table, index.name(), key(index));
    }
    return "CREATE %sINDEX %s ON %s (%s)"
            .formatted(
                index.isUnique() ? "UNIQUE " : "",
                SqlNames.quote(index.name()),
                Sql.name(table.name()),
                index.parts().stream().map(Definitions::part).collect(Collectors.joining(", ")))
        + included(index)
        + nulls(index)
        + (index.predicate() == null ? "" : " WHERE " + index.predicate());
  }

  private static String key(Index index) {
    return (index.role() == Index.Role.PRIMARY_KEY ? "PRIMARY KEY" : "UNIQUE" + nulls(index))
        + " ("
        + Sql.names(index.partTexts())
        + ")"
        + included(index);
  }

  private static String included(Index index) {
    return index.included().isEmpty() ? "" : " INCLUDE (" + Sql.names(index.included()) + ")";
  }

  private static String nulls(Index index) {
    return index.nullsDistinct() ? "" : " NULLS NOT DISTINCT";
  }

  private static String part(Index.Part part) {
    return value(part)
        + (part.descending() ? " DESC" : "")
        + (part.nullsFirst() == part.descending()
            ? ""
            : part.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
  }

  private static String value(Index.Part part) {
    if (!part.isExpression()) {
      return SqlNames.quote(part.text());
    }
    return Sql.canStandAsKey(part.text()) ? part.text() : "(" + part.text() + ")";
  }

  private static String add(Table table, String name, String constraint) {
    return "ALTER TABLE "
        + Sql.name(table.name())
        + " ADD CONSTRAINT "
        + SqlNames.quote(name)
        + " "
        + constraint;
  }

  private static String action(String event, ForeignKey.Action action) {
    return action == ForeignKey.Action.NO_ACTION
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }
}
