package org.weftdb.compatibility;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Lists the options of a URL, their defaults, and each setting with which a database works. */
final class UrlOptions {
  private static final String PRIVATE = "jdbc:weft:mem:";
  private static final String TEMPLATE = "template";

  /** Tried for an option that does not list its values. */
  private static final List<String> SAMPLES = List.of("0", "1", "1024", "2147483647", TEMPLATE);

  private static final List<String> SPELLINGS =
      List.of(
          "?waits=false&store=heap",
          ";waits=false;store=heap",
          "? waits = false &",
          "?user=me&password=secret");

  private UrlOptions() {}

  static Facts facts() throws SQLException {
    Facts facts = new Facts();
    Driver driver = DriverManager.getDriver(PRIVATE);
    DriverPropertyInfo[] options = driver.getPropertyInfo(PRIVATE, new Properties());
    try (Connection template = DriverManager.getConnection(PRIVATE + TEMPLATE)) {
      for (DriverPropertyInfo option : options) {
        facts.offer(option.name, "is by default " + defaultOf(option));
        for (String value : option.choices == null ? SAMPLES : List.of(option.choices)) {
          describe(facts, option.name, value, options);
        }
      }
      Answers.of(template, "SHUTDOWN");
    }
    for (String spelling : SPELLINGS) {
      if (works(spelling)) {
        facts.offer("a URL", "can end in \"" + spelling + "\"");
      }
    }
    return facts;
  }

  private static String defaultOf(DriverPropertyInfo option) {
    String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
    return option.name.equals("workers") && option.value.equals(cores)
        ? "the number of cores"
        : '"' + option.value + '"';
  }

  private static void describe(
      Facts facts, String name, String value, DriverPropertyInfo[] options) {
    String setting = name + "=" + value;
    if (!works("?" + setting)) {
      return;
    }
    facts.offer(name, "can be " + value);
    if (works("?" + setting.toUpperCase(Locale.ROOT))) {
      facts.offer(name, "can be " + value + ", in capitals");
    }
    for (String protocol : name.equals("protocol") ? List.<String>of() : protocols(options)) {
      if (works("?" + setting + "&protocol=" + protocol)) {
        facts.offer(name, "can be " + value + " under " + protocol);
      }
    }
  }

  private static List<String> protocols(DriverPropertyInfo[] options) {
    List<String> protocols = new ArrayList<>();
    for (DriverPropertyInfo option : options) {
      if (option.name.equals("protocol")) {
        protocols.addAll(List.of(option.choices));
      }
    }
    return protocols;
  }

  private static boolean works(String options) {
    try (Connection db = DriverManager.getConnection(PRIVATE + options)) {
      return Answers.of(db, "CREATE TABLE t AS SELECT 1 AS n; TABLE t").equals(List.of("1"));
    } catch (SQLException refused) {
      return false;
    }
  }
}
