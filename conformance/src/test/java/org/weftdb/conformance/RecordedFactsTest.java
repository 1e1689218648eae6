package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Checks the tables of facts that the module {@code sql} ships against PostgreSQL, and with {@code
 * -Drecord} writes them.
 */
@Tag("postgres")
class RecordedFactsTest {
  private static final Path RESOURCES = Path.of("../sql/src/main/resources/org/weftdb/sql");

  /**
   * Parameters are spelled as in Weft's own signatures. An overload with another type is left out.
   */
  private static final String NAMES =
      """
      WITH spelling(type, word) AS (
        SELECT oid, typname::text FROM pg_type WHERE typname = ANY ('{bool,int2,int4,int8,numeric,
          float4,float8,bpchar,varchar,text,bytea,date,time,timestamp,timestamptz,interval,uuid,json,
          jsonb,any}')
        UNION ALL SELECT oid, substr(typname, 2) || '[]' FROM pg_type
          WHERE typname IN ('_text', '_int4', '_float8')
        UNION ALL VALUES ('name'::regtype::oid, 'text'), ('regclass'::regtype, 'text'),
          ('anyelement'::regtype, 'T'), ('anycompatible'::regtype, 'T'), ('anyarray'::regtype, 'T[]'),
          ('anycompatiblearray'::regtype, 'T[]'), ('timetz'::regtype, 'time')),
      overload(name, types, defaults, repeats) AS (
        SELECT proname, proargtypes::oid[], pronargdefaults, provariadic <> 0 FROM pg_proc
          WHERE pronamespace = 'pg_catalog'::regnamespace
            AND NOT proargtypes::oid[] && ARRAY['internal'::regtype, 'cstring'::regtype]::oid[]
        UNION ALL SELECT oprname, array_remove(ARRAY[oprleft, oprright], 0), 0, false FROM pg_operator),
      spelled(name, parameters) AS (
        SELECT name, (
          SELECT string_agg(word || CASE WHEN repeats AND n = cardinality(types) THEN '...' ELSE '' END
            || CASE WHEN n > cardinality(types) - defaults THEN '?' ELSE '' END, ' ' ORDER BY n)
          FROM unnest(types) WITH ORDINALITY u(type, n) JOIN spelling USING (type)
          HAVING count(*) = cardinality(types))
        FROM overload WHERE name NOT IN (SELECT oprcode::text FROM pg_operator)
          OR name LIKE 'json%' OR name LIKE 'array%')
      SELECT 'function ' || name || E'\\t' || coalesce(string_agg(DISTINCT parameters, ','), '-')
        FROM spelled GROUP BY name
      UNION ALL SELECT 'setting ' || lower(name) || E'\\t-'
        FROM (SELECT name FROM pg_settings UNION VALUES ('role'), ('seed'), ('is_superuser')) s
      UNION ALL SELECT 'type ' || typname || E'\\t-' FROM pg_type
        WHERE typnamespace = 'pg_catalog'::regnamespace AND typrelid = 0 AND typname !~ '^_'
      UNION ALL SELECT 'view ' || table_name || E'\\t' || string_agg(column_name, ',' ORDER BY ordinal_position)
        FROM information_schema.columns WHERE table_name IN ('routines', 'pg_namespace') GROUP BY table_name
      ORDER BY 1
      """;

  /** Looks at every fifth day, and finds each change to the quarter of an hour. */
  private static final String ZONE_CHANGES =
      """
      WITH sample AS (
        SELECT t, to_char(to_timestamp(t), 'TZ OF') AS name FROM generate_series(-2400001200, 2200000000, 432000) t),
      changed AS (SELECT t, name, lag(name) OVER (ORDER BY t) AS before FROM sample)
      SELECT extract(timezone FROM to_timestamp(t)), (
          SELECT min(u) FROM generate_series(t - 432000, t, 900) u WHERE to_char(to_timestamp(u), 'TZ OF') = name),
        substring(name FROM '^[A-Za-z]*')
      FROM changed WHERE name IS DISTINCT FROM before ORDER BY t
      """;

  @Test
  void namesAreThoseOfPostgres() throws Exception {
    try (Postgres postgres = new Postgres();
        Connection connection = postgres.fresh()) {
      check("error/postgres-names.tsv", Outcome.of(connection, NAMES));
    }
  }

  @Test
  void zonesAreNamedAsInPostgres() throws Exception {
    Map<String, StringJoiner> regionsByNames = new LinkedHashMap<>();
    try (Postgres postgres = new Postgres();
        Connection connection = postgres.fresh()) {
      for (String region : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
        boolean known =
            !region.startsWith("SystemV/")
                && Outcome.of(connection, "SET TIME ZONE '" + region + "'").isEmpty();
        String names = known ? zoneNames(connection) : "";
        if (!names.isEmpty()) {
          regionsByNames.computeIfAbsent(names, key -> new StringJoiner(",")).add(region);
        }
      }
    }
    List<String> lines = new ArrayList<>();
    regionsByNames.forEach((names, regions) -> lines.add(regions + "\t" + names));
    check("type/zone-names.tsv", lines);
  }

  private static String zoneNames(Connection connection) {
    Map<String, String> byOffset = new HashMap<>();
    StringJoiner names = new StringJoiner(" ");
    for (String change : Outcome.of(connection, ZONE_CHANGES)) {
      String[] fields = change.split("\\|", -1);
      String before = byOffset.put(fields[0], fields[2]);
      if (!fields[2].equals(before == null ? "" : before)) {
        names.add(fields[0] + "@" + (before == null ? "" : fields[1]) + "=" + fields[2]);
      }
    }
    return names.toString();
  }

  private static void check(String file, List<String> lines) throws IOException {
    List<String> all = new ArrayList<>(lines);
    assertThat(all).hasSizeGreaterThan(100);
    all.add(0, "# Recorded from PostgreSQL 15 by RecordedFactsTest.");
    if (Boolean.getBoolean("record")) {
      Files.write(RESOURCES.resolve(file), all);
    }
    assertThat(Files.readAllLines(RESOURCES.resolve(file))).isEqualTo(all);
  }
}
