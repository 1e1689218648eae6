package org.weftdb.sql.type;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** Finds the time zone that a name means, which in PostgreSQL depends on where the name stands. */
public final class Zones {
  private static final int HOUR = 3600;

  /** PostgreSQL takes offsets of up to a week, and Java those of up to 18 hours. */
  private static final int MOST_HOURS = 167;

  private Zones() {}

  /**
   * Returns a value of the setting {@code timezone} as it is shown. A number or an interval counts
   * east of Greenwich, and becomes a POSIX zone, which counts west.
   */
  public static String settingName(String value) {
    double seconds;
    if (Text.lower(value).startsWith("interval '")) {
      int end = value.lastIndexOf('\'');
      Interval interval =
          IntervalText.parse(
              value.substring(Math.min(end, value.indexOf('\'') + 1), end),
              value.endsWith("hour") ? "hour" : "second");
      seconds = of(interval).getTotalSeconds();
    } else if (Numbers.isNumber(value.strip(), true)) {
      seconds = Double.parseDouble(value) * HOUR;
    } else {
      ZoneId region = region(value);
      return region == null || region instanceof ZoneOffset ? Text.upper(value) : region.getId();
    }
    if (Math.abs(seconds) >= (MOST_HOURS + 1) * HOUR) {
      throw unknown(value);
    }
    String east = DateTimeWriter.offset(offset((int) seconds), false);
    return "<" + east + ">" + (east.startsWith("-") ? "+" : "-") + east.substring(1);
  }

  /** Returns the zone that is an interval east of Greenwich. */
  public static ZoneOffset of(Interval east) {
    if (east.months() != 0 || east.days() != 0) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "an interval time zone must not include months or days");
    }
    return offset(east.micros() / Interval.SECOND);
  }

  /** Reads the setting {@code timezone}: a region or a POSIX zone, but no abbreviation. */
  public static ZoneId inSetting(String name) {
    ZoneId zone = regionOrPosix(name);
    if (zone == null) {
      throw unknown(name);
    }
    return zone;
  }

  /** Reads the zone of {@code AT TIME ZONE}, for a timestamp or an instant. */
  public static ZoneId inQuery(String name, Object moment) {
    ZoneAbbreviation abbreviation = ZoneAbbreviation.find(name);
    return abbreviation == null ? inSetting(name) : abbreviation.at(moment);
  }

  /** Reads the zone of {@code make_timestamptz}, in which a bare offset counts east. */
  public static ZoneId inTimestamp(String name, LocalDateTime moment) {
    if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
      throw unknown(name).hint("Numeric time zones must have \"-\" or \"+\" as first character.");
    }
    if (name.matches("[-+][0-9:]+")) {
      ZoneOffset east = east(name);
      if (east == null) {
        throw unknown(name);
      }
      return east;
    }
    return inQuery(name, moment);
  }

  /** Reads an offset such as {@code +2}, {@code -0530} or {@code +5:30}; null if out of range. */
  static @Nullable ZoneOffset east(String text) {
    String[] parts = text.substring(1).split(":", -1);
    long[] fields = new long[3];
    for (int i = 0; i < parts.length; i++) {
      if (i == fields.length || parts[i].length() > 9) {
        return null;
      }
      fields[i] = parts[i].isEmpty() ? 0 : Long.parseLong(parts[i]);
    }
    if (parts.length == 1 && parts[0].length() > 2) {
      fields[1] = fields[0] % 100;
      fields[0] /= 100;
    }
    int seconds = (int) (fields[0] * HOUR + fields[1] * 60 + fields[2]);
    return fields[0] > 15 || fields[1] > 59 || fields[2] > 59
        ? null
        : ZoneOffset.ofTotalSeconds(text.startsWith("-") ? -seconds : seconds);
  }

  /** Returns a region, or a zone such as {@code UTC+3} or {@code <+04>-4}, or null. */
  static @Nullable ZoneId regionOrPosix(String name) {
    ZoneId region = region(name);
    if (region != null) {
      return region;
    }
    Matcher parts = Posix.ZONE.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    int hours = Integer.parseInt(parts.group("hours"));
    int minutes = Integer.parseInt(Objects.toString(parts.group("minutes"), "0"));
    int seconds = Integer.parseInt(Objects.toString(parts.group("seconds"), "0"));
    if (hours > MOST_HOURS || minutes > 59 || seconds > 60) {
      return null;
    }
    if (parts.group("summer") != null) {
      throw SqlError.unsupported("a POSIX time zone with summer time").hint("Name a region.");
    }
    int west = hours * HOUR + minutes * 60 + seconds;
    return offset(parts.group("sign").equals("-") ? west : -west);
  }

  /** Returns what a POSIX zone calls itself, or null for a region. */
  static @Nullable String posixName(String name) {
    Matcher parts = Posix.ZONE.matcher(name);
    return region(name) != null || !parts.matches()
        ? null
        : parts.group("name").replace("<", "").replace(">", "");
  }

  private static ZoneOffset offset(long seconds) {
    if (Math.abs(seconds) > 18 * HOUR) {
      throw SqlError.unsupported("a time zone more than 18 hours from Greenwich");
    }
    return ZoneOffset.ofTotalSeconds((int) seconds);
  }

  private static @Nullable ZoneId region(String name) {
    String lower = Text.lower(name);
    return switch (lower) {
      case "utc", "gmt", "gmt+0", "gmt-0" -> ZoneOffset.UTC;
      case "est" -> ZoneOffset.ofHours(-5);
      case "mst" -> ZoneOffset.ofHours(-7);
      case "hst" -> ZoneOffset.ofHours(-10);
      case "roc" -> ZoneId.of("Asia/Taipei");
      default -> Regions.IDS.containsKey(lower) ? ZoneId.of(Regions.IDS.get(lower)) : null;
    };
  }

  private static SqlError unknown(String name) {
    return SqlState.INVALID_PARAMETER_VALUE.error("time zone \"" + name + "\" not recognized");
  }

  private static final class Posix {
    static final Pattern ZONE =
        Pattern.compile(
            "(?<name><[^>]*+>|[^-+,0-9<][^-+,0-9]*+|)(?<sign>[-+]?)(?<hours>\\d{1,9}+)"
                + "(?::(?<minutes>\\d{1,9}+)(?::(?<seconds>\\d{1,9}+))?+)?+(?<summer>[^-+,0-9:].*)?");
  }

  private static final class Regions {
    static final Map<String, String> IDS = new HashMap<>();

    static {
      for (String id : ZoneId.getAvailableZoneIds()) {
        if (!id.startsWith("SystemV/")) {
          IDS.put(Text.lower(id), id);
        }
      }
    }
  }
}
