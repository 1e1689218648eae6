package org.weftdb.sql.system;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;

/** The few of PostgreSQL's own views that applications and their tests read. */
final class PgViews {
  private PgViews() {}

  static @Nullable SystemView find(String name) {
    return switch (name) {
      case "pg_namespace" ->
          ViewRows.view(
              Schema.BUILT_IN,
              name,
              CatalogKey.Space.SCHEMA,
              "nspname",
              (entry, out) -> out.add(entry.name().name()));
      case "pg_tables" ->
          view(
              name,
              "schemaname tablename tableowner tablespace hasindexes:bool"
                  + " hasrules:bool hastriggers:bool rowsecurity:bool",
              (entry, out) -> {
                if (entry instanceof Table table) {
                  out.add(
                      table.name().schema(),
                      table.name().name(),
                      out.user(),
                      null,
                      !table.indexes().isEmpty(),
                      false,
                      !table.foreignKeys().isEmpty() || !table.children().isEmpty(),
                      false);
                }
              });
      case "pg_views" ->
          view(
              name,
              "schemaname viewname viewowner definition",
              (entry, out) -> {
                if (entry instanceof View view) {
                  out.add(
                      view.name().schema(),
                      view.name().name(),
                      out.user(),
                      out.deparser.query(view) + ";");
                }
              });
      case "pg_indexes" ->
          view(
              name,
              "schemaname tablename indexname tablespace indexdef",
              (entry, out) -> {
                if (entry instanceof Table table) {
                  table
                      .indexes()
                      .forEach(
                          index ->
                              out.add(
                                  table.name().schema(),
                                  table.name().name(),
                                  index.name(),
                                  null,
                                  out.deparser.index(index, table)));
                }
              });
      case "pg_sequences" ->
          view(
              name,
              "schemaname sequencename sequenceowner data_type start_value:int8 min_value:int8 max_value:int8 increment_by:int8 cycle:bool cache_size:int8 last_value:int8",
              (entry, out) -> {
                if (entry instanceof Sequence s) {
                  Sequences.Position position = out.environment.sequences().position(s);
                  out.add(
                      s.name().schema(),
                      s.name().name(),
                      out.user(),
                      s.type().name(),
                      s.start(),
                      s.min(),
                      s.max(),
                      s.increment(),
                      s.cycle(),
                      1L,
                      position.called() ? position.value() : null);
                }
              });
      default -> null;
    };
  }

  private static SystemView view(String name, String heading, ViewRows.Maker maker) {
    return ViewRows.view(Schema.BUILT_IN, name, CatalogKey.Space.RELATION, heading, maker);
  }
}
