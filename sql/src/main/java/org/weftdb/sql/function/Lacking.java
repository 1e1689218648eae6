package org.weftdb.sql.function;

import java.util.List;

/** Knows which functions and operators PostgreSQL has and Weft has not. */
final class Lacking {
  /** How the names of whole families begin. */
  private static final List<String> PREFIXES =
      words(
          "pg_ txid_ has_ lo_ json_ jsonb_ regr_ covar_ regexp_ to_ts ts_ plainto_ phraseto_"
              + " websearch_ xml xpath inet_ range_ to_reg uuid_");

  private static final List<String> NAMES =
      words(
          "@@ @? acosd acosh array_dims asind asinh atan2d atand atanh bit_count convert corr cosd"
              + " cotd current_query daterange enum_first enum_last factorial format_type get_bit"
              + " grouping int4range int8range isempty min_scale normalize numrange parse_ident"
              + " set_bit set_byte setseed setweight shobj_description sind tand timeofday"
              + " to_ascii trim_array tsrange tstzrange unistr");

  private Lacking() {}

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" ", -1));
  }

  /** Whether a name of which Weft has no function is one of PostgreSQL's. */
  static boolean isName(String name) {
    return NAMES.contains(name) || PREFIXES.stream().anyMatch(name::startsWith);
  }

  /** Returns the missing overloads of a function that Weft has in part. */
  static List<Definition> overloads(String name) {
    List<String> parameters =
        switch (name) {
          case "regexp_replace" -> List.of("text text text int4 int4? text?");
          case "regexp_count", "regexp_substr" -> List.of("text text int4 any...?");
          case "position", "btrim", "ltrim", "rtrim", "string_agg" -> List.of("bytea bytea");
          case "overlay" -> List.of("bytea bytea int4 int4?");
          case "gcd", "lcm" -> List.of("numeric numeric");
          case "width_bucket" -> List.of("T T[]");
          case "array_position" -> List.of("T[] T int4");
          case "array_fill" -> List.of("T int4[] int4[]");
          case "generate_subscripts" -> List.of("T[] int4 bool");
          case "enum_range" -> List.of("T T");
          case "row_to_json", "array_to_json" -> List.of("any bool");
          case "percentile_cont" -> List.of("float8[] any", "float8 interval");
          case "percentile_disc" -> List.of("float8[] any");
          case "isfinite" -> List.of("interval");
          case "timezone" -> List.of("interval timestamptz");
          case "overlaps" -> List.of("T interval T any", "T T T interval");
          default -> List.of();
        };
    Overloads overloads = new Overloads();
    for (String each : parameters) {
      overloads.add(each + " -> text", arguments -> null);
    }
    return overloads.all;
  }
}
