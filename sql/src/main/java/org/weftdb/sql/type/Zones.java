package org.weftdb.sql.type;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/** Finds the time zone that a name means, which in PostgreSQL depends on where the name stands. */
public final class Zones {
  private Zones() {}

  /** Reads the setting {@code timezone}, in which {@code CET} is a region with summer time. */
  public static ZoneId inSetting(String name) {
    boolean both = List.of("cet", "eet", "met", "wet").contains(Text.lower(name));
    return both ? ZoneId.of(Text.upper(name)) : inQuery(name);
  }

  /** Reads the zone of {@code AT TIME ZONE}, in which an offset counts west, as POSIX has it. */
  public static ZoneId inQuery(String name) {
    ZoneId zone = named(name);
    if (zone != null) {
      return zone;
    }
    int start = 0;
    while (start < name.length() && Character.isLetter(name.charAt(start))) {
      start++;
    }
    String rest = name.substring(start);
    ZoneOffset west = offset(rest.startsWith("-") || rest.startsWith("+") ? rest : "+" + rest);
    if (west == null || rest.matches("[-+]?\\d{3,}")) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("time zone \"" + name + "\" not recognized");
    }
    return ZoneOffset.ofTotalSeconds(-west.getTotalSeconds());
  }

  /** Reads the zone of {@code make_timestamptz}, in which a bare offset counts east. */
  public static ZoneId inTimestamp(String name) {
    ZoneOffset east = offset(name);
    return east != null ? east : inQuery(name);
  }

  /** Returns the zone of an abbreviation or a region, or null. */
  static @Nullable ZoneId named(String name) {
    String hours =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "z", "zulu", "utc", "gmt", "wet" -> "+0";
          case "bst", "cet", "met", "west" -> "+1";
          case "cest", "eet", "ist", "mest" -> "+2";
          case "eest", "msk" -> "+3";
          case "hkt" -> "+8";
          case "jst", "kst" -> "+9";
          case "aest" -> "+10";
          case "aedt" -> "+11";
          case "nzst" -> "+12";
          case "nzdt" -> "+13";
          case "adt" -> "-3";
          case "ast", "edt" -> "-4";
          case "est", "cdt" -> "-5";
          case "cst", "mdt" -> "-6";
          case "mst", "pdt" -> "-7";
          case "pst", "akdt" -> "-8";
          case "akst" -> "-9";
          case "hst" -> "-10";
          default -> null;
        };
    if (hours != null) {
      return ZoneOffset.of(hours);
    }
    if (name.indexOf('/') > 0 && Character.isUpperCase(name.charAt(0))) {
      try {
        return ZoneId.of(name);
      } catch (DateTimeException e) {
        return search(name);
      }
    }
    return search(name);
  }

  private static @Nullable ZoneId search(String name) {
    for (String id : ZoneId.getAvailableZoneIds()) {
      if (id.equalsIgnoreCase(name)) {
        return ZoneId.of(id);
      }
    }
    return null;
  }

  /** Reads an offset east of Greenwich such as {@code +2} or {@code -05:30}; null if it is none. */
  public static @Nullable ZoneOffset offset(String text) {
    try {
      return ZoneOffset.of(
          text.indexOf(':') == 2 ? text.charAt(0) + "0" + text.substring(1) : text);
    } catch (DateTimeException e) {
      return null;
    }
  }
}
