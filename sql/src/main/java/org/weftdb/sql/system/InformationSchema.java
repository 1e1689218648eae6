package org.weftdb.sql.system;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The standard's views of the catalog, with the columns of them that tools read. */
final class InformationSchema {
  private static final String TABLE = "table_catalog table_schema table_name";
  private static final String CONSTRAINT = "constraint_catalog constraint_schema constraint_name";

  private InformationSchema() {}

  static @Nullable SystemView find(String name) {
    return switch (name) {
      case "schemata" ->
          ViewRows.view(
              Schema.INFORMATION,
              name,
              CatalogKey.Space.SCHEMA,
              "catalog_name schema_name schema_owner default_character_set_catalog"
                  + " default_character_set_schema default_character_set_name sql_path",
              (entry, out) ->
                  out.add(out.environment.databaseName(), entry.name().name(), out.user()));
      case "routines" ->
          ViewRows.view(
              Schema.INFORMATION,
              name,
              CatalogKey.Space.PROCEDURE,
              "routine_catalog routine_schema routine_name routine_type routine_definition external_language",
              (entry, out) ->
                  out.add(entry.name(), "PROCEDURE", ((Procedure) entry).body(), "PLPGSQL"));
      case "tables" ->
          view(
              name,
              TABLE
                  + " table_type self_referencing_column_name reference_generation"
                  + " user_defined_type_catalog user_defined_type_schema user_defined_type_name"
                  + " is_insertable_into is_typed commit_action",
              (entry, out) -> {
                if (entry instanceof Table || entry instanceof View) {
                  out.add(
                      entry.name(),
                      entry instanceof Table ? "BASE TABLE" : "VIEW",
                      new ViewRows.Nulls(5),
                      yes(entry instanceof Table),
                      "NO");
                }
              });
      case "views" ->
          view(
              name,
              TABLE
                  + " view_definition check_option is_updatable is_insertable_into"
                  + " is_trigger_updatable is_trigger_deletable is_trigger_insertable_into",
              (entry, out) -> {
                if (entry instanceof View view) {
                  out.add(
                      view.name(),
                      out.deparser.query(view) + ";",
                      "NONE",
                      "NO",
                      "NO",
                      "NO",
                      "NO",
                      "NO");
                }
              });
      case "columns" ->
          view(
              name,
              TABLE
                  + " column_name ordinal_position:int4 column_default is_nullable data_type"
                  + " character_maximum_length:int4 character_octet_length:int4"
                  + " numeric_precision:int4 numeric_precision_radix:int4 numeric_scale:int4"
                  + " datetime_precision:int4 interval_type interval_precision:int4"
                  + " character_set_catalog character_set_schema character_set_name"
                  + " collation_catalog collation_schema collation_name"
                  + " domain_catalog domain_schema domain_name udt_catalog udt_schema udt_name"
                  + " scope_catalog scope_schema scope_name maximum_cardinality:int4 dtd_identifier"
                  + " is_self_referencing is_identity identity_generation identity_start"
                  + " identity_increment identity_maximum identity_minimum identity_cycle"
                  + " is_generated generation_expression is_updatable",
              InformationSchema::columns);
      case "sequences" ->
          view(
              name,
              "sequence_catalog sequence_schema sequence_name data_type numeric_precision:int4 numeric_precision_radix:int4 numeric_scale:int4 start_value minimum_value maximum_value increment cycle_option",
              (entry, out) -> {
                if (entry instanceof Sequence s && !out.environment.catalog().isIdentity(s)) {
                  out.add(
                      s.name(),
                      s.type().name(),
                      precision(s.type()),
                      2,
                      0,
                      "" + s.start(),
                      "" + s.min(),
                      "" + s.max(),
                      "" + s.increment(),
                      yes(s.cycle()));
                }
              });
      case "table_constraints" ->
          ofTables(
              name,
              CONSTRAINT
                  + " "
                  + TABLE
                  + " constraint_type is_deferrable initially_deferred enforced nulls_distinct",
              InformationSchema::constraints);
      case "key_column_usage" ->
          ofTables(
              name,
              CONSTRAINT
                  + " "
                  + TABLE
                  + " column_name ordinal_position:int4 position_in_unique_constraint:int4",
              InformationSchema::keyColumns);
      case "constraint_column_usage" ->
          ofTables(
              name, TABLE + " column_name " + CONSTRAINT, InformationSchema::constrainedColumns);
      case "referential_constraints" ->
          ofTables(
              name,
              CONSTRAINT
                  + " unique_constraint_catalog unique_constraint_schema unique_constraint_name match_option update_rule delete_rule",
              (table, out) ->
                  table
                      .foreignKeys()
                      .forEach(
                          key ->
                              out.add(
                                  table.name().sibling(key.name()),
                                  out.environment.catalog().entry(key.parentIndex()).name(),
                                  key.matchFull() ? "FULL" : "NONE",
                                  key.onUpdate().name().replace('_', ' '),
                                  key.onDelete().name().replace('_', ' '))));
      case "check_constraints" ->
          ofTables(
              name,
              CONSTRAINT + " check_clause",
              (table, out) ->
                  table
                      .checks()
                      .forEach(
                          check ->
                              out.add(
                                  table.name().sibling(check.name()),
                                  "(" + out.deparser.expression(check.condition(), table) + ")")));
      default -> null;
    };
  }

  private static SystemView view(String name, String heading, ViewRows.Maker maker) {
    return ViewRows.view(Schema.INFORMATION, name, CatalogKey.Space.RELATION, heading, maker);
  }

  private static SystemView ofTables(
      String name, String heading, BiConsumer<Table, ViewRows> maker) {
    return view(
        name,
        heading,
        (entry, out) -> {
          if (entry instanceof Table table) {
            maker.accept(table, out);
          }
        });
  }

  private static String yes(boolean yes) {
    return yes ? "YES" : "NO";
  }

  private static List<Index> keys(Table table) {
    return table.indexes().stream().filter(Index::isConstraint).toList();
  }

  private static Table parent(ForeignKey key, ViewRows out) {
    return out.environment.catalog().table(key.parent());
  }

  private static void constraints(Table table, ViewRows out) {
    for (Index key : keys(table)) {
      constraint(
          table,
          key.name(),
          key.role() == Index.Role.PRIMARY_KEY ? "PRIMARY KEY" : "UNIQUE",
          false,
          key.role() == Index.Role.PRIMARY_KEY ? null : yes(key.nullsDistinct()),
          out);
    }
    for (Check check : table.checks()) {
      constraint(table, check.name(), "CHECK", false, null, out);
    }
    for (ForeignKey key : table.foreignKeys()) {
      constraint(table, key.name(), "FOREIGN KEY", key.deferred(), null, out);
    }
  }

  private static void constraint(
      Table table,
      String name,
      String type,
      boolean deferred,
      @Nullable String nullsDistinct,
      ViewRows out) {
    out.add(
        table.name().sibling(name),
        table.name(),
        type,
        yes(deferred),
        yes(deferred),
        "YES",
        nullsDistinct);
  }

  private static void constrainedColumns(Table table, ViewRows out) {
    for (Index key : keys(table)) {
      for (String column : table.names(key.columns())) {
        out.add(table.name(), column, table.name().sibling(key.name()));
      }
    }
    for (ForeignKey key : table.foreignKeys()) {
      for (String column : parent(key, out).names(key.parentColumns())) {
        out.add(parent(key, out).name(), column, table.name().sibling(key.name()));
      }
    }
  }

  private static void keyColumns(Table table, ViewRows out) {
    for (Index key : keys(table)) {
      for (int i = 0; i < key.parts().size(); i++) {
        out.add(
            table.name().sibling(key.name()),
            table.name(),
            table.column(key.columns().get(i)).name(),
            i + 1);
      }
    }
    for (ForeignKey key : table.foreignKeys()) {
      for (int i = 0; i < key.columns().size(); i++) {
        out.add(
            table.name().sibling(key.name()),
            table.name(),
            table.column(key.columns().get(i)).name(),
            i + 1,
            requireNonNull(parent(key, out).index(key.parentIndex()))
                    .columns()
                    .indexOf(key.parentColumns().get(i))
                + 1);
      }
    }
  }

  private static @Nullable Integer precision(Type type) {
    return switch (type.kind()) {
      case SMALLINT -> 16;
      case INTEGER -> 32;
      case BIGINT -> 64;
      case REAL -> 24;
      case DOUBLE -> 53;
      default ->
          type.kind() == Kind.NUMERIC && type.hasModifiers()
              ? Integer.valueOf(type.precision())
              : null;
    };
  }

  private static void columns(Entry entry, ViewRows out) {
    for (Column column : entry.columns()) {
      String expression = out.deparser.valueOf(column, entry);
      Type type = column.type();
      Kind kind = type.kind();
      Type base = kind == Kind.ARRAY ? type.element() : type;
      boolean stored = column.generation() == Column.Generation.STORED;
      boolean limited = kind.isString() && type.hasModifiers();
      boolean timed = kind.category() == Kind.Category.DATETIME || kind == Kind.INTERVAL;
      Sequence identity =
          column.isIdentity()
              ? (Sequence) out.environment.catalog().entry(column.sequence())
              : null;
      out.add(
          entry.name(),
          column.name(),
          column.id(),
          stored ? null : expression,
          yes(!column.notNull()),
          kind == Kind.ARRAY ? "ARRAY" : kind == Kind.ENUM ? "USER-DEFINED" : type.name(),
          limited ? type.precision() : null,
          kind.isString() ? (limited ? 4 * type.precision() : 1 << 30) : null,
          precision(type),
          kind.isNumber() ? (kind == Kind.NUMERIC ? 10 : 2) : null,
          kind.isExact() && precision(type) != null ? type.scale() : null,
          timed ? (kind == Kind.DATE ? 0 : type.hasModifiers() ? type.precision() : 6) : null,
          new ViewRows.Nulls(11),
          new QualifiedName(
              base.kind() == Kind.ENUM ? base.labels().schema() : Schema.BUILT_IN,
              type.shortName()),
          new ViewRows.Nulls(4),
          "" + column.id(),
          "NO",
          yes(identity != null),
          identity == null
              ? null
              : column.generation() == Column.Generation.IDENTITY_ALWAYS ? "ALWAYS" : "BY DEFAULT",
          identity == null ? null : "" + identity.start(),
          identity == null ? null : "" + identity.increment(),
          identity == null ? null : "" + identity.max(),
          identity == null ? null : "" + identity.min(),
          yes(identity != null && identity.cycle()),
          stored ? "ALWAYS" : "NEVER",
          stored ? expression : null,
          yes(entry instanceof Table));
    }
  }
}
