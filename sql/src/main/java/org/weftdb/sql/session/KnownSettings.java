package org.weftdb.sql.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.PostgresNames;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Zones;

/** The settings that there are, their defaults, and the values that each takes. */
final class KnownSettings {
  /** Settings with one value in Weft; {@code SET} takes that value and the other spellings here. */
  private static final String[][] FIXED = {
    {"client_encoding", "UTF8", "utf-8", "unicode"},
    {"datestyle", "ISO, MDY", "iso", "mdy", "iso,mdy", "us", "iso, us", "mdy, iso"},
    {"default_table_access_method", "heap"},
    {"default_tablespace", ""},
    {
      "default_transaction_isolation",
      "serializable",
      "read committed",
      "repeatable read",
      "read uncommitted"
    },
    {"default_with_oids", "off"},
    {"bytea_output", "hex"},
    {"idle_in_transaction_session_timeout", "0"},
    {"integer_datetimes", "on"},
    {"intervalstyle", "postgres"},
    {"max_identifier_length", "63"},
    {"server_encoding", "UTF8"},
    {"server_version", "15.0"},
    {"server_version_num", "150000"},
    {"session_authorization", "weft"},
    {"session_replication_role", "origin"},
    {"standard_conforming_strings", "on"},
    {
      "transaction_isolation",
      "serializable",
      "read committed",
      "repeatable read",
      "read uncommitted"
    },
    {"transaction_timeout", "0"},
  };

  /** Settings that take any value. Those after the first five change no result. */
  private static final String[][] FREE = {
    {"search_path", "\"$user\", public"},
    {"timezone", ""},
    {"statement_timeout", "0"},
    {"lock_timeout", "0"},
    {"client_min_messages", "notice"},
    {"application_name", ""},
    {"check_function_bodies", "on"},
    {"escape_string_warning", "on"},
    {"extra_float_digits", "1"},
    {"jit", "off"},
    {"maintenance_work_mem", "64MB"},
    {"row_security", "on"},
    {"synchronous_commit", "on"},
    {"work_mem", "4MB"},
    {"xmloption", "content"},
  };

  private static final Set<String> SWITCHES =
      Set.of("check_function_bodies", "escape_string_warning", "jit", "row_security");

  private static final String SIZE = "\\s*\\d+(\\.\\d*)?\\s*([kmgt]?b)?\\s*";

  /** What the values of some other settings look like, in lower case. */
  private static final Map<String, String> FORMS =
      Map.of(
          "client_min_messages", "debug[1-5]?|log|info|notice|warning|error",
          "extra_float_digits", "\\+?[0-3]|-(\\d|1[0-5])",
          "maintenance_work_mem", SIZE,
          "synchronous_commit", "on|off|true|false|yes|no|[01]|local|remote_write|remote_apply",
          "work_mem", SIZE,
          "xmloption", "content|document");

  private KnownSettings() {}

  static List<String> names() {
    return Stream.concat(Arrays.stream(FIXED), Arrays.stream(FREE))
        .map(setting -> setting[0])
        .sorted()
        .toList();
  }

  private static String @Nullable [] find(String[][] settings, String name) {
    for (String[] setting : settings) {
      if (setting[0].equals(name)) {
        return setting;
      }
    }
    return null;
  }

  static String defaultOf(String name) {
    String[] setting = find(FIXED, name) != null ? find(FIXED, name) : find(FREE, name);
    if (setting == null) {
      throw unknown(name);
    }
    return setting[1];
  }

  private static SqlError unknown(String name) {
    return PostgresNames.has("setting", name)
        ? SqlError.unsupported("the setting " + name)
        : SqlState.UNDEFINED_OBJECT
            .error("unrecognized configuration parameter \"" + name + "\"")
            .suggest(name, names());
  }

  /** Checks a value, and returns it as {@code SHOW} gives it. Null stands for the default. */
  static @Nullable String accept(String name, @Nullable String value) {
    if (name.contains(".")) {
      for (String part : name.split("\\.", -1)) {
        if (!isSimpleName(part)) {
          throw SqlState.INVALID_NAME.error(
              "invalid configuration parameter name \"" + name + "\"");
        }
      }
      return value;
    }
    String[] fixed = find(FIXED, name);
    if (fixed == null && find(FREE, name) == null) {
      throw unknown(name);
    }
    if (value == null) {
      return null;
    } else if (fixed != null) {
      Boolean on = Text.truth(fixed[1]);
      if (Arrays.stream(fixed).skip(1).noneMatch(value::equalsIgnoreCase)
          && (on == null || !on.equals(Text.truth(value)))) {
        throw SqlError.unsupported("setting " + name + " to \"" + value + "\"");
      }
      return null;
    } else if (SWITCHES.contains(name)) {
      Boolean on = Text.truth(value);
      if (on == null) {
        throw invalid(name, value);
      }
      return on ? "on" : "off";
    }
    String form = FORMS.get(name);
    if (form != null && !Text.lower(value).matches(form)) {
      throw invalid(name, value);
    } else if (name.equals("timezone")) {
      return Zones.settingName(value);
    }
    return name.endsWith("_timeout") ? duration(millis(name, value)) : value;
  }

  private static boolean isSimpleName(String name) {
    boolean simple = !name.isEmpty();
    for (int i = 0; simple && i < name.length(); i++) {
      char c = name.charAt(i);
      simple =
          c > 127
              || c == '_'
              || Character.isLetter(c)
              || (i > 0 && (c == '$' || Character.isDigit(c)));
    }
    return simple;
  }

  /** Reads a length of time, which counts milliseconds unless it has a unit. */
  static long millis(String name, String value) {
    Matcher parts =
        Pattern.compile(
                "\\s*\\+?((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(us|ms|s|min|h|d|)\\s*")
            .matcher(value);
    if (value.length() > 64 || !parts.matches()) {
      throw invalid(name, value);
    }
    double count = Double.parseDouble(parts.group(1));
    // A fraction is rounded to the next smaller unit.
    double millis =
        switch (parts.group(2)) {
          case "us" -> count / 1000;
          case "s" -> count * 1000;
          case "min" -> Math.rint(count * 60) * 1000;
          case "h" -> Math.rint(count * 60) * 60_000;
          case "d" -> Math.rint(count * 24) * 3_600_000;
          default -> count;
        };
    if (Math.rint(millis) > Integer.MAX_VALUE) {
      throw invalid(name, value);
    }
    return (long) Math.rint(millis);
  }

  private static String duration(long millis) {
    long[] sizes = {86_400_000, 3_600_000, 60_000, 1000, 1};
    String[] units = {"d", "h", "min", "s", "ms"};
    int unit = 0;
    while (millis % sizes[unit] != 0) {
      unit++;
    }
    return millis == 0 ? "0" : millis / sizes[unit] + units[unit];
  }

  private static SqlError invalid(String name, String value) {
    return SqlState.INVALID_PARAMETER_VALUE.error(
        "invalid value for parameter \"" + name + "\": \"" + value + "\"");
  }
}
