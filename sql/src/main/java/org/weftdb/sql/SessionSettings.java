package org.weftdb.sql;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.type.Zones;

/** What {@code SET} changes and {@code SHOW} shows. A rollback undoes its transaction's changes. */
final class SessionSettings {
  private static final List<String> USUAL_PATH = List.of(Schema.PUBLIC);

  final AccessMode mode;
  List<String> searchPath = USUAL_PATH;
  long statementTimeoutNanos;
  private final LongConsumer lockTimeout;
  private SettingsSnapshot settings = SettingsSnapshot.DEFAULTS;
  private @Nullable SettingsSnapshot ifRolledBack;
  private @Nullable ZoneId zone;

  /** The names with a dot that were ever set. With no value they are empty, not unknown. */
  private Set<String> custom = Set.of();

  /** Makes one that passes on {@code lock_timeout}, or a negative number while that is not set. */
  SessionSettings(LongConsumer lockTimeout, AccessMode mode) {
    this.mode = mode;
    this.lockTimeout = lockTimeout;
  }

  ZoneId zone() {
    if (zone == null) {
      zone = ZoneId.systemDefault();
    }
    return zone;
  }

  String get(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    String value = settings.current.get(name);
    if (value != null) {
      return value;
    }
    return switch (name) {
      case "transaction_read_only" -> mode.readOnly().getAsBoolean() ? "on" : "off";
      case "default_transaction_read_only" ->
          mode.readOnlyByDefault().getAsBoolean() ? "on" : "off";
      case "timezone" -> zone().getId();
      default -> custom.contains(name) ? "" : KnownSettings.defaultOf(name);
    };
  }

  /** Sets a value, or with null, the default. Unless {@code inTransaction}, nothing undoes it. */
  void set(String written, @Nullable String value, boolean local, boolean inTransaction) {
    String name = written.toLowerCase(Locale.ROOT);
    String shown = KnownSettings.accept(name, value);
    SettingsSnapshot before = settings;
    restore(settings.with(name, shown, local));
    if (inTransaction) {
      ifRolledBack = ifRolledBack == null ? before : ifRolledBack;
    } else if (ifRolledBack != null) {
      ifRolledBack = ifRolledBack.with(name, shown, false);
    }
    if (name.contains(".") && !custom.contains(name)) {
      custom = custom.isEmpty() ? new HashSet<>() : custom;
      custom.add(name);
    }
  }

  /** Gives every setting its default for good. No transaction is open. */
  void clear() {
    restore(SettingsSnapshot.DEFAULTS);
    custom = Set.of();
  }

  void resetAll() {
    mode.resetDefault().run();
    for (String name : settings.current.keySet()) {
      set(name, null, false, true);
    }
  }

  void endTransaction(boolean committed) {
    if (ifRolledBack != null) {
      restore(committed ? new SettingsSnapshot(settings.lasting, settings.lasting) : ifRolledBack);
      ifRolledBack = null;
    }
  }

  SettingsSnapshot snapshot() {
    return settings;
  }

  /** Gives effect to some settings, or to none of them if one is wrong. */
  void restore(SettingsSnapshot wanted) {
    if (wanted == settings) {
      return;
    }
    Map<String, String> all = wanted.current;
    String path = all.get("search_path");
    String zoneName = all.get("timezone");
    List<String> schemas = path == null ? USUAL_PATH : schemas(path);
    zone = zoneName == null ? null : Zones.inSetting(zoneName);
    searchPath = schemas;
    statementTimeoutNanos = Math.max(0, nanos(all, "statement_timeout"));
    lockTimeout.accept(nanos(all, "lock_timeout"));
    settings = wanted;
  }

  private static long nanos(Map<String, String> all, String name) {
    String value = all.get(name);
    return value == null ? -1 : TimeUnit.MILLISECONDS.toNanos(KnownSettings.millis(name, value));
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
