package org.weftdb.sql;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A connection's settings at one moment, to which a rollback can return. Immutable. */
public final class SettingsSnapshot {
  static final SettingsSnapshot DEFAULTS = new SettingsSnapshot(Map.of(), Map.of());

  /** The settings that have been given a value. */
  final Map<String, String> current;

  /** What a commit leaves of them: all but the work of {@code SET LOCAL}. */
  final Map<String, String> lasting;

  SettingsSnapshot(Map<String, String> current, Map<String, String> lasting) {
    this.current = current;
    this.lasting = lasting;
  }

  /** Returns these with one set to a value, or with null, to its default. */
  SettingsSnapshot with(String name, @Nullable String value, boolean local) {
    return new SettingsSnapshot(
        with(current, name, value), local ? lasting : with(lasting, name, value));
  }

  private static Map<String, String> with(
      Map<String, String> old, String name, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(old);
    changed.compute(name, (key, was) -> value);
    return changed;
  }
}
