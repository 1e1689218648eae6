package org.weftdb.sql.system;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;

/**
 * The columns that system views had when format 1 was written. The text of an old view knows no
 * others, be it through {@code *}, a list of aliases or a name without a qualifier.
 */
public final class FormatOneColumns {
  private FormatOneColumns() {}

  /** Returns those of a view's columns that it had then, in the order that they had. */
  public static List<Column> of(SystemView view) {
    List<Column> present = view.columns();
    String names = names(view.name().name());
    return names == null
        ? present
        : Arrays.stream(names.split("\\s+"))
            .map(name -> present.get(Column.find(present, name)))
            .toList();
  }

  /** Returns null for a view whose columns are still the same. */
  private static @Nullable String names(String view) {
    return switch (view) {
      case "columns" ->
          """
          table_catalog table_schema table_name column_name ordinal_position column_default
          is_nullable data_type character_maximum_length character_octet_length
          numeric_precision numeric_precision_radix numeric_scale datetime_precision udt_catalog
          udt_schema udt_name is_identity identity_generation identity_start identity_increment
          is_generated generation_expression is_updatable collation_name domain_name""";
      case "schemata" ->
          """
          catalog_name schema_name schema_owner""";
      case "table_constraints" ->
          """
          constraint_catalog constraint_schema constraint_name table_catalog table_schema
          table_name constraint_type is_deferrable initially_deferred enforced""";
      case "tables" ->
          """
          table_catalog table_schema table_name table_type is_insertable_into is_typed
          commit_action""";
      case "views" ->
          """
          table_catalog table_schema table_name view_definition check_option is_updatable
          is_insertable_into""";
      case "pg_tables" ->
          """
          schemaname tablename tableowner tablespace hasindexes""";
      default -> null;
    };
  }
}
