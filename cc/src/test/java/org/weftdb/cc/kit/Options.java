package org.weftdb.cc.kit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.weftdb.cc.Settings;
import org.weftdb.cc.store.Stores;

/** Settings for tests, written as in a URL. */
public final class Options {
  private Options() {}

  /** Returns the settings of {@code protocol&name=value&...}, with rows on the heap by default. */
  public static Settings of(String text) {
    String[] parts = text.split("&", -1);
    Map<String, String> options = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] nameAndValue = parts[i].split("=", 2);
      options.put(nameAndValue[0], nameAndValue[1].toUpperCase(Locale.ROOT));
    }
    return new Settings(
        parts[0],
        Settings.Granularity.valueOf(options.getOrDefault("granularity", "COLUMN")),
        Boolean.parseBoolean(options.getOrDefault("waits", "TRUE")),
        Settings.Order.valueOf(options.getOrDefault("order", "REALTIME")),
        Settings.Versions.valueOf(options.getOrDefault("versions", "MULTI")),
        Settings.Rows.valueOf(options.getOrDefault("store", "HEAP")),
        Long.parseLong(options.getOrDefault("lock_timeout_ms", "0")) * 1_000_000);
  }

  /** Plays and checks a scenario under options, in the order of {@link Stage#following}. */
  public static History play(String options, String order, String scenario) {
    Settings settings = of(options);
    return new Checks(settings, () -> Stores.open(settings))
        .play(Scenario.parse(options, scenario), Stage.following(order));
  }
}
