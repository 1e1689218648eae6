package org.weftdb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.weftdb.cc.Settings;
import org.weftdb.cc.store.Stores;
import org.weftdb.engine.pool.schedule.Scheduler;
import org.weftdb.sql.error.Spelling;

/** The options of a URL. */
public enum Option {
  PROTOCOL("concurrency control", Settings.DEFAULTS.protocol()),
  GRANULARITY("what a conflict is", "column", "row"),
  WAITS("whether a second writer waits its turn", "true", "false"),
  ORDER("the order in time that the serial order respects", "realtime", "connection", "none"),
  VERSIONS("whether a read may take an older version", "multi", "single"),
  SCHEDULER("how the worker pool queues and retries", Scheduler.NAMES.get(0)),
  WORKERS(
      "the size of the worker pool", Integer.toString(Runtime.getRuntime().availableProcessors())),
  STORE("where settled rows live", "chronicle", "heap"),
  DURABILITY("whether a commit waits for the disk", "sync", "async"),
  LOCK_TIMEOUT_MS("the longest wait, or 0 for no limit", "10000"),
  FROM("the in-memory database of which a new one starts as a copy", "");

  private static final int MOST_WORKERS = 1024;

  private final String meaning;
  private final String defaultValue;
  private final String others;

  Option(String meaning, String defaultValue, String... others) {
    this.meaning = meaning;
    this.defaultValue = defaultValue;
    this.others = String.join(" ", others);
  }

  /** Returns the option of a name in either case. */
  static Option named(String name) {
    List<String> keys = new ArrayList<>();
    for (Option option : values()) {
      if (option.name().equalsIgnoreCase(name)) {
        return option;
      }
      keys.add(option.key());
    }
    throw unknown("unknown option \"" + name + "\"", name, "options", keys);
  }

  /** Returns the name that a URL uses. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what it sets, in a few words. */
  public String meaning() {
    return meaning;
  }

  /** Returns the value that it has when a URL does not give one. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns its values, or none if they cannot be listed. */
  public List<String> choices() {
    if (this == PROTOCOL) {
      return List.copyOf(Stores.protocols());
    }
    if (this == SCHEDULER) {
      return Scheduler.NAMES;
    }
    return others.isEmpty() ? List.of() : List.of((defaultValue + " " + others).split(" ", -1));
  }

  /** Returns a value in the one spelling by which values are compared. */
  String checked(String value) {
    if (this == FROM) {
      return value;
    }
    if (this == LOCK_TIMEOUT_MS || this == WORKERS) {
      return Integer.toString(
          this == WORKERS
              ? wholeNumber(value, 1, MOST_WORKERS)
              : wholeNumber(value, 0, Integer.MAX_VALUE));
    }
    List<String> choices = choices();
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw unknown("unknown value \"" + value + "\" for " + key(), value, "values", choices);
  }

  private int wholeNumber(String value, int least, int most) {
    String rule =
        key() + " must be a whole number from " + least + " to " + most + ", not \"" + value + "\"";
    int number;
    try {
      number = Integer.parseInt(value);
    } catch (NumberFormatException notANumber) {
      throw DatabaseException.cannotConnect(rule);
    }
    if (number < least || number > most) {
      throw DatabaseException.cannotConnect(rule);
    }
    return number;
  }

  private static DatabaseException unknown(
      String problem, String wrong, String noun, List<String> known) {
    String nearest = Spelling.nearest(wrong, known);
    String hint = nearest == null ? "" : " Perhaps you meant \"" + nearest + "\".";
    return DatabaseException.cannotConnect(
        problem + "." + hint + " The " + noun + " are " + String.join(", ", known) + ".");
  }
}
