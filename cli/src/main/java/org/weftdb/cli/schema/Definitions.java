package org.weftdb.cli.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.deparse.Deparser;

/** The statements, without their semicolons, that make each entry of a catalog. */
public final class Definitions {
  private final CatalogSnapshot catalog;
  private final Deparser deparser;

  /** Makes one for a whole catalog, since entries refer to each other. */
  public Definitions(CatalogSnapshot catalog, Deparser deparser) {
    this.catalog = catalog;
    this.deparser = deparser;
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
      return view(view, false);
    } else if (entry instanceof Sequence sequence) {
      return "CREATE SEQUENCE " + name + " AS " + sequence.type() + options(sequence);
    } else if (entry instanceof EnumType type) {
      return "CREATE TYPE " + name + " AS ENUM (" + labels(type) + ")";
    } else if (entry instanceof Procedure procedure) {
      String parameters =
          procedure.parameters().stream().map(this::parameter).collect(Collectors.joining(", "));
      return "CREATE PROCEDURE %s(%s) LANGUAGE plpgsql AS %s"
          .formatted(name, parameters, Sql.code(procedure.body()));
    } else if (entry instanceof IndexName named) {
      Table table = catalog.table(named.table());
      return index(table, requireNonNull(table.index(named.id())));
    }
    return "CREATE SCHEMA IF NOT EXISTS " + name;
  }

  String view(View view, boolean replaces) {
    return (replaces ? "CREATE OR REPLACE VIEW " : "CREATE VIEW ")
        + Sql.name(view.name())
        + " AS\n"
        + deparser.query(view);
  }

  /**
   * Returns the statement for a view that has another's name and columns, and needs no relation.
   */
  String placeholder(View view) {
    return view.columns().stream()
        .map(
            column ->
                "NULL::" + deparser.type(column.type()) + " AS " + SqlNames.quote(column.name()))
        .collect(
            Collectors.joining(", ", "CREATE VIEW " + Sql.name(view.name()) + " AS SELECT ", ""));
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
    table
        .checks()
        .forEach(
            check ->
                clauses.put(
                    check.name(), "CHECK (" + deparser.expression(check.condition(), table) + ")"));
    table.foreignKeys().forEach(key -> clauses.put(key.name(), foreignKey(table, key)));
    List<String> statements = new ArrayList<>();
    clauses.forEach(
        (name, clause) ->
            statements.add(add(table, name, clause) + (broken.contains(name) ? " NOT VALID" : "")));
    return statements;
  }

  private String foreignKey(Table table, ForeignKey key) {
    Table parent = catalog.table(key.parent());
    return "FOREIGN KEY (%s) REFERENCES %s (%s)"
            .formatted(
                Sql.names(table.names(key.columns())),
                Sql.name(parent.name()),
                Sql.names(parent.names(key.parentColumns())))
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

  /** Returns the statements for the defaults that {@link #create} leaves out. */
  List<String> lateDefaults(Table table) {
    return table.columns().stream()
        .filter(column -> hasLateDefault(table, column))
        .map(
            column ->
                "ALTER TABLE %s ALTER %s SET DEFAULT %s"
                    .formatted(
                        Sql.name(table.name()),
                        SqlNames.quote(column.name()),
                        deparser.valueOf(column, table)))
        .toList();
  }

  /** A relation that a default names may not be there yet, unless it is a sequence of its own. */
  private boolean hasLateDefault(Table table, Column column) {
    if (column.generation() != Column.Generation.NONE) {
      return false;
    }
    return column.sequence() == 0
        ? String.valueOf(deparser.valueOf(column, table)).contains("::regclass")
        : !(catalog.entry(column.sequence()) instanceof Sequence sequence)
            || catalog.isIdentity(sequence);
  }

  private String table(Table table) {
    StringJoiner elements = new StringJoiner(",\n  ", " (\n  ", "\n)").setEmptyValue(" ()");
    table.columns().forEach(column -> elements.add(column(table, column)));
    Index key = table.primaryKey();
    if (key != null) {
      elements.add("CONSTRAINT " + SqlNames.quote(key.name()) + " " + key(table, key));
    }
    return "CREATE TABLE " + Sql.name(table.name()) + elements;
  }

  private String column(Table table, Column column) {
    String value = deparser.valueOf(column, table);
    String source =
        switch (column.generation()) {
          case NONE -> value == null || hasLateDefault(table, column) ? "" : " DEFAULT " + value;
          case STORED -> " GENERATED ALWAYS AS (" + value + ") STORED";
          case IDENTITY_ALWAYS -> " GENERATED ALWAYS AS IDENTITY" + identity(column);
          case IDENTITY_BY_DEFAULT -> " GENERATED BY DEFAULT AS IDENTITY" + identity(column);
        };
    return SqlNames.quote(column.name())
        + " "
        + deparser.type(column.type())
        + (column.notNull() ? " NOT NULL" : "")
        + source;
  }

  private String identity(Column column) {
    Sequence sequence = (Sequence) catalog.entry(column.sequence());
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

  private String parameter(Procedure.Parameter parameter) {
    return (parameter.out() ? parameter.in() ? "INOUT " : "OUT " : "")
        + (parameter.name().isEmpty() ? "" : SqlNames.quote(parameter.name()) + " ")
        + deparser.type(parameter.type())
        + (parameter.defaultValue() == null
            ? ""
            : " DEFAULT " + deparser.expression(parameter.defaultValue(), null));
  }

  private String index(Table table, Index index) {
    return index.isConstraint()
        ? add(table, index.name(), key(table, index))
        : deparser.index(index, table);
  }

  private static String key(Table table, Index index) {
    String nulls = index.nullsDistinct() ? "" : " NULLS NOT DISTINCT";
    return (index.role() == Index.Role.PRIMARY_KEY ? "PRIMARY KEY" : "UNIQUE" + nulls)
        + " ("
        + Sql.names(table.names(index.columns()))
        + ")"
        + (index.included().isEmpty()
            ? ""
            : " INCLUDE (" + Sql.names(table.names(index.included())) + ")");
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
