package org.weftdb.sql.session;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Notice;

/** What {@code SET} changes and {@code SHOW} shows. A rollback undoes its transaction's changes. */
final class SessionSettings {

  final AccessMode mode;
  List<String> searchPath = SettingsSnapshot.DEFAULTS.searchPath;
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

  /** Returns the least severity that {@code client_min_messages} lets through. */
  Notice.Severity leastSeverity() {
    return switch (get("client_min_messages").toLowerCase(Locale.ROOT)) {
      case "error" -> Notice.Severity.INFO;
      case "warning" -> Notice.Severity.WARNING;
      case "notice", "info" -> Notice.Severity.NOTICE;
      case "log" -> Notice.Severity.LOG;
      default -> Notice.Severity.DEBUG;
    };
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
      restore(committed ? settings.lasting : ifRolledBack);
      ifRolledBack = null;
    }
  }

  SettingsSnapshot snapshot() {
    return settings;
  }

  void restore(SettingsSnapshot wanted) {
    if (wanted == settings) {
      return;
    }
    zone = wanted.zone;
    searchPath = wanted.searchPath;
    statementTimeoutNanos = Math.max(0, wanted.statementTimeoutNanos);
    lockTimeout.accept(wanted.lockTimeoutNanos);
    settings = wanted;
  }
}
