package org.weftdb.sql;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.type.Zones;

/** What {@code SET} changes and {@code SHOW} shows. A rollback undoes its transaction's changes. */
final class SessionSettings {
  private static final List<String> USUAL_PATH = List.of(Schema.PUBLIC);

  /** Settings with one value in Weft; {@code SET} takes that value and the other spellings here. */
  private static final String[][] FIXED = {
    {"client_encoding", "UTF8", "utf-8", "unicode"},
    {"datestyle", "ISO, MDY", "iso"},
    {"default_table_access_method", "heap"},
    {"default_tablespace", ""},
    {
      "default_transaction_isolation",
      "serializable",
      "read committed",
      "repeatable read",
      "read uncommitted"
    },
    {"default_with_oids", "off", "false"},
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
    {"standard_conforming_strings", "on", "true"},
    {
      "transaction_isolation",
      "serializable",
      "read committed",
      "repeatable read",
      "read uncommitted"
    },
    {"transaction_timeout", "0"},
  };

  /** Settings that take any value. Those after the first four change no result. */
  private static final String[][] FREE = {
    {"search_path", "\"$user\", public"},
    {"timezone", ""},
    {"statement_timeout", "0"},
    {"lock_timeout", "0"},
    {"application_name", ""},
    {"check_function_bodies", "on"},
    {"client_min_messages", "notice"},
    {"escape_string_warning", "on"},
    {"extra_float_digits", "1"},
    {"jit", "off"},
    {"maintenance_work_mem", "64MB"},
    {"row_security", "on"},
    {"synchronous_commit", "on"},
    {"work_mem", "4MB"},
    {"xmloption", "content"},
  };

  private Map<String, String> values = new HashMap<>();
  private @Nullable Map<String, String> ifRolledBack;
  private @Nullable Map<String, String> ifCommitted;
  List<String> searchPath = USUAL_PATH;
  long statementTimeoutNanos;
  private @Nullable ZoneId zone;

  private final LongConsumer lockTimeout;
  private final BooleanSupplier readOnly;

  /** Makes one that passes on {@code lock_timeout}, or a negative number while that is not set. */
  SessionSettings(LongConsumer lockTimeout, BooleanSupplier readOnly) {
    this.readOnly = readOnly;
    this.lockTimeout = lockTimeout;
  }

  ZoneId zone() {
    if (zone == null) {
      zone = ZoneId.systemDefault();
    }
    return zone;
  }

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

  private static SqlError unknown(String name) {
    return SqlState.UNDEFINED_OBJECT
        .error("unrecognized configuration parameter \"" + name + "\"")
        .suggest(name, names());
  }

  String get(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    if (name.equals("transaction_read_only")) {
      return readOnly.getAsBoolean() ? "on" : "off";
    }
    String value = values.get(name);
    if (value != null) {
      return value;
    }
    String[] setting = find(FIXED, name) != null ? find(FIXED, name) : find(FREE, name);
    if (setting == null) {
      throw unknown(name);
    }
    return name.equals("timezone") ? zone().getId() : setting[1];
  }

  /** Sets a value, or with null, the default. Unless {@code inTransaction}, nothing undoes it. */
  void set(String written, @Nullable String value, boolean local, boolean inTransaction) {
    String name = written.toLowerCase(Locale.ROOT);
    String[] fixed = find(FIXED, name);
    if (fixed != null) {
      if (value != null && Arrays.stream(fixed).skip(1).noneMatch(value::equalsIgnoreCase)) {
        throw SqlError.unsupported("setting " + name + " to \"" + value + "\"");
      }
      return;
    }
    if (find(FREE, name) == null && !name.contains(".")) {
      throw unknown(name);
    }
    String shown =
        value != null && name.endsWith("_timeout") ? duration(nanos(name, value)) : value;
    Map<String, String> changed = with(values, name, shown);
    apply(changed);
    if (inTransaction && ifRolledBack == null) {
      ifRolledBack = values;
      ifCommitted = values;
    }
    if (!local && ifCommitted != null && ifRolledBack != null) {
      ifCommitted = with(ifCommitted, name, shown);
      ifRolledBack = inTransaction ? ifRolledBack : with(ifRolledBack, name, shown);
    }
    values = changed;
  }

  /** Gives every setting its default for good. No transaction is open. */
  void clear() {
    if (!values.isEmpty()) {
      values = new HashMap<>();
      apply(values);
    }
  }

  void resetAll() {
    for (String name : values.keySet()) {
      set(name, null, false, true);
    }
  }

  private static Map<String, String> with(
      Map<String, String> old, String name, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(old);
    changed.compute(name, (key, was) -> value != null ? value : name.contains(".") ? "" : null);
    return changed;
  }

  void endTransaction(boolean committed) {
    Map<String, String> lasting = committed ? ifCommitted : ifRolledBack;
    if (lasting != null) {
      apply(lasting);
      values = lasting;
      ifCommitted = null;
      ifRolledBack = null;
    }
  }

  private void apply(Map<String, String> all) {
    String path = all.get("search_path");
    String zoneName = all.get("timezone");
    List<String> schemas = path == null ? USUAL_PATH : schemas(path);
    // A bare number counts hours east of Greenwich, unlike an offset in a zone's name.
    zone =
        zoneName == null
            ? null
            : zoneName.matches("[-+]?\\d{1,2}")
                ? Zones.offset(Character.isDigit(zoneName.charAt(0)) ? "+" + zoneName : zoneName)
                : Zones.inSetting(zoneName);
    searchPath = schemas;
    statementTimeoutNanos = nanos("statement_timeout", all.getOrDefault("statement_timeout", "0"));
    String lockWait = all.get("lock_timeout");
    lockTimeout.accept(lockWait == null ? -1 : nanos("lock_timeout", lockWait));
  }

  private static List<String> schemas(String path) {
    List<String> schemas = new ArrayList<>();
    Lexer lexer = new Lexer(path);
    for (Lexeme kind = lexer.next(); kind != Lexeme.END; kind = lexer.next()) {
      if ((kind == Lexeme.WORD || kind == Lexeme.QUOTED_NAME)
          && !lexer.name().equals("$user")
          && !lexer.name().equals(Schema.BUILT_IN)) {
        schemas.add(lexer.name());
      }
    }
    return schemas.equals(USUAL_PATH) ? USUAL_PATH : List.copyOf(schemas);
  }

  private static long nanos(String name, String value) {
    Matcher parts = Pattern.compile("\\s*(\\d{1,9})\\s*(ms|s|min|h|)\\s*").matcher(value);
    if (!parts.matches()) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "invalid value for parameter \"" + name + "\": \"" + value + "\"");
    }
    long unitMillis =
        switch (parts.group(2)) {
          case "s" -> 1000;
          case "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1;
        };
    return TimeUnit.MILLISECONDS.toNanos(
        Math.min(999_999_999, Long.parseLong(parts.group(1)) * unitMillis));
  }

  private static String duration(long nanos) {
    long millis = nanos / 1_000_000;
    return millis == 0
        ? "0"
        : millis % 60_000 == 0
            ? millis / 60_000 + "min"
            : millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
  }
}
