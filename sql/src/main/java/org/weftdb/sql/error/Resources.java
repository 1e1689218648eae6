package org.weftdb.sql.error;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Reads the tables of facts that ship beside the classes. */
public final class Resources {
  private Resources() {}

  private static String text(Class<?> neighbour, String name) {
    try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a file in a class's package of keys and values, parted by a tab. Keys with one value
   * may share a line.
   */
  public static Map<String, String> table(Class<?> neighbour, String name) {
    Map<String, String> table = new HashMap<>();
    for (String line : text(neighbour, name).split("\n", 0)) {
      if (!line.startsWith("#")) {
        int tab = line.indexOf('\t');
        for (String key : line.substring(0, tab).split(",", -1)) {
          table.put(key, line.substring(tab + 1));
        }
      }
    }
    return table;
  }
}
