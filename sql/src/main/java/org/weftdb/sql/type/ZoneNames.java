package org.weftdb.sql.type;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.weftdb.sql.error.Resources;

/**
 * What a zone calls its time at an instant, as in the time zone database: letters such as {@code
 * CEST} where people use some, and otherwise the offset. Java's own names are a locale's.
 */
public final class ZoneNames {
  /**
   * For a region, the names in order of time. {@code 7200@0=CEST} says that from second 0 on, an
   * offset of 7200 seconds is {@code CEST}; with no second, that it always was; with no name, that
   * it is shown in digits.
   */
  private static final Map<String, String> BY_REGION =
      Resources.table(ZoneNames.class, "zone-names.tsv");

  private ZoneNames() {}

  /** Returns the name for a zone that the setting {@code timezone} shows as {@code setting}. */
  public static String at(Instant instant, ZoneId zone, String setting) {
    if (zone instanceof ZoneOffset) {
      return setting.equals("Z")
          ? "UTC"
          : setting.matches("GMT[-+]0")
              ? "GMT"
              : Objects.toString(Zones.posixName(setting), setting);
    }
    ZoneOffset offset = zone.getRules().getOffset(instant);
    String name = "";
    String start = offset.getTotalSeconds() + "@";
    for (String entry : BY_REGION.getOrDefault(zone.getId(), "").split(" ", -1)) {
      int equals = entry.indexOf('=');
      if (entry.startsWith(start)
          && (equals == start.length()
              || Long.parseLong(entry, start.length(), equals, 10) <= instant.getEpochSecond())) {
        name = entry.substring(equals + 1);
      }
    }
    if (name.isEmpty() && offset.getTotalSeconds() != 0 && precedesStandardTime(instant, zone)) {
      return "LMT";
    }
    return name.isEmpty() ? DateTimeWriter.offset(offset, false).replace(":", "") : name;
  }

  /** Until its first change of offset, a region keeps the mean time of its own longitude. */
  private static boolean precedesStandardTime(Instant instant, ZoneId zone) {
    List<ZoneOffsetTransition> changes = zone.getRules().getTransitions();
    return !changes.isEmpty() && instant.isBefore(changes.get(0).getInstant());
  }
}
