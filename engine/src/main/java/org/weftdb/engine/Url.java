package org.weftdb.engine;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.weftdb.cc.Settings;

/** Where a database is, and the options that a connection asks for. Immutable. */
public final class Url {
  /** How every URL of Weft's begins. */
  public static final String PREFIX = "jdbc:weft:";

  private static final String MEMORY = PREFIX + "mem:";
  private static final String FILE = PREFIX + "file:";
  private static final int LONGEST_PATH = 4096;

  private final boolean inMemory;
  private final String location;
  private final Map<Option, String> given = new EnumMap<>(Option.class);

  /** Reads a URL and the properties that come with it. */
  public Url(String text, Properties properties) {
    inMemory = text.startsWith(MEMORY);
    if (!inMemory && !text.startsWith(FILE)) {
      throw DatabaseException.cannotConnect(
          "a URL must be " + MEMORY + "NAME or " + FILE + "PATH, not \"" + text + "\"");
    }
    int start = inMemory ? MEMORY.length() : FILE.length();
    int end = nextOf(text, start, "?;");
    location = text.substring(start, end);
    while (end < text.length()) {
      start = end + 1;
      end = nextOf(text, start, "&;");
      readPair(text.substring(start, end));
    }
    for (String name : properties.stringPropertyNames()) {
      put(name, properties.getProperty(name));
    }
    for (Map.Entry<Object, Object> property : properties.entrySet()) {
      put(String.valueOf(property.getKey()), String.valueOf(property.getValue()));
    }
    checkLocation();
  }

  private static int nextOf(String text, int from, String separators) {
    int i = from;
    while (i < text.length() && separators.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }

  private void readPair(String pair) {
    int equals = pair.indexOf('=');
    if (equals >= 0) {
      put(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
    } else if (!pair.isBlank()) {
      throw DatabaseException.cannotConnect(
          "the option " + Option.named(pair.strip()).key() + " needs \"=\" and a value");
    }
  }

  private void put(String name, String value) {
    // Pools and tools send these to every driver. A database has no roles to check them against.
    if (name.equalsIgnoreCase("user") || name.equalsIgnoreCase("password")) {
      return;
    }
    Option option = Option.named(name);
    String checked = option.checked(value);
    String earlier = given.put(option, checked);
    if (earlier != null && !earlier.equals(checked)) {
      throw DatabaseException.cannotConnect(
          "the option " + option.key() + " is given as both " + earlier + " and " + checked);
    }
  }

  private void checkLocation() {
    if (inMemory) {
      return;
    }
    if (location.isBlank()) {
      throw DatabaseException.cannotConnect(FILE + " must be followed by the path of a directory");
    }
    if (given.containsKey(Option.FROM)) {
      throw DatabaseException.cannotConnect("the option from is only for " + MEMORY + " databases");
    }
  }

  /** Returns an option's value, given or default. */
  public String get(Option option) {
    return given.getOrDefault(option, option.defaultValue());
  }

  boolean isInMemory() {
    return inMemory;
  }

  /** Whether a commit waits for the disk. */
  boolean syncs() {
    return !inMemory && get(Option.DURABILITY).equals("sync");
  }

  /** Whether each connection has a database to itself. */
  boolean isPrivate() {
    return location.isEmpty();
  }

  /** Returns what {@code current_database()} does. */
  String databaseName() {
    String name = inMemory ? location : String.valueOf(directory().getFileName());
    return name.isEmpty() ? "weft" : name;
  }

  /** Returns a string that is the same for every URL of one database. */
  String key() {
    return inMemory ? keyInMemory(location) : "file:" + directory();
  }

  static String keyInMemory(String name) {
    return "mem:" + name;
  }

  /** Returns the directory of a database in files, with links resolved as far as it exists. */
  Path directory() {
    return real(path(location));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }

  /** Reads a path, in which a leading {@code ~} is the user's home. */
  static Path path(String text) {
    boolean home = text.equals("~") || text.startsWith("~/");
    if (text.length() > LONGEST_PATH) {
      throw new InvalidPathException(text.substring(0, 40) + "…", "the path is too long");
    }
    return Path.of(home ? System.getProperty("user.home") + text.substring(1) : text)
        .toAbsolutePath();
  }

  /** Refuses an option that differs from what a database was opened with. */
  void checkAgainst(Url opened) {
    for (Map.Entry<Option, String> entry : given.entrySet()) {
      String key = entry.getKey().key();
      String current = opened.get(entry.getKey());
      if (!current.equals(entry.getValue())) {
        throw DatabaseException.cannotConnect(
            String.format(
                "the database \"%s\" is already open with %s=%s, so it cannot have %s=%s",
                location, key, current, key, entry.getValue()));
      }
    }
  }

  Settings settings() {
    return new Settings(
        get(Option.PROTOCOL),
        Settings.Granularity.valueOf(constant(Option.GRANULARITY)),
        Boolean.parseBoolean(get(Option.WAITS)),
        Settings.Order.valueOf(constant(Option.ORDER)),
        Settings.Versions.valueOf(constant(Option.VERSIONS)),
        Settings.Rows.valueOf(constant(Option.STORE)),
        TimeUnit.MILLISECONDS.toNanos(Long.parseLong(get(Option.LOCK_TIMEOUT_MS))),
        Integer.parseInt(get(Option.WORKERS)));
  }

  private String constant(Option option) {
    return get(option).toUpperCase(Locale.ROOT);
  }
}
