package org.weftdb.sql.session;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.type.Zones;

/**
 * A connection's settings at one moment, to which a rollback can return. Immutable, and worked out
 * in full when it is made, so that ending a transaction needs no memory.
 */
public final class SettingsSnapshot {
  private static final List<String> USUAL_PATH = List.of(Schema.PUBLIC);

  static final SettingsSnapshot DEFAULTS = new SettingsSnapshot(Map.of(), null);

  /** The settings that have been given a value. */
  final Map<String, String> current;

  /** What a commit leaves of them: all but the work of {@code SET LOCAL}. */
  final SettingsSnapshot lasting;

  final List<String> searchPath;

  /** Null or negative where the setting has no value. */
  final @Nullable ZoneId zone;

  final long statementTimeoutNanos;
  final long lockTimeoutNanos;

  private SettingsSnapshot(Map<String, String> current, @Nullable SettingsSnapshot lasting) {
    this.current = current;
    this.lasting = lasting == null ? this : lasting;
    String path = current.get("search_path");
    String zoneName = current.get("timezone");
    this.searchPath = path == null ? USUAL_PATH : searchPath(path);
    this.zone = zoneName == null ? null : Zones.inSetting(zoneName);
    this.statementTimeoutNanos = nanos(current, "statement_timeout");
    this.lockTimeoutNanos = nanos(current, "lock_timeout");
  }

  /** Returns these with one set to a value, or with null, to its default. Throws if it is wrong. */
  SettingsSnapshot with(String name, @Nullable String value, boolean local) {
    SettingsSnapshot kept =
        local ? lasting : lasting == this ? null : lasting.with(name, value, false);
    return new SettingsSnapshot(with(current, name, value), kept);
  }

  private static Map<String, String> with(
      Map<String, String> old, String name, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(old);
    changed.compute(name, (key, was) -> value);
    return changed;
  }

  private static long nanos(Map<String, String> all, String name) {
    String value = all.get(name);
    return value == null ? -1 : TimeUnit.MILLISECONDS.toNanos(KnownSettings.millis(name, value));
  }

  private static List<String> searchPath(String path) {
    try {
      return schemas(path);
    } catch (SqlError e) {
      throw e.withoutPosition();
    }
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
}
