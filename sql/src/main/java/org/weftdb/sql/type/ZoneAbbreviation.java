package org.weftdb.sql.type;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Resources;

/**
 * An abbreviation such as {@code CEST}, as it is read in a date or time.
 *
 * @param zone an offset, or a region if the abbreviation's offset has changed over the years
 * @param summer whether it is one of summer time
 */
record ZoneAbbreviation(ZoneId zone, boolean summer) {
  /** Returns the abbreviation of a name in any case, or null. */
  static @Nullable ZoneAbbreviation find(String name) {
    if (name.equalsIgnoreCase("utc") || name.equalsIgnoreCase("z")) {
      return new ZoneAbbreviation(ZoneOffset.UTC, false);
    }
    String meaning = Table.MEANINGS.get(Text.lower(name));
    if (meaning == null) {
      return null;
    }
    return meaning.contains("/")
        ? new ZoneAbbreviation(ZoneId.of(meaning), false)
        : new ZoneAbbreviation(
            ZoneOffset.ofTotalSeconds(Integer.parseInt(meaning.replace("D", ""))),
            meaning.endsWith("D"));
  }

  /**
   * Returns the zone that it means at a timestamp or an instant. {@code MSK} is Moscow's standard
   * time also in summer, and has been three hours east but for the years 2011 to 2014.
   */
  ZoneId at(Object moment) {
    if (!zone.getId().equals("Europe/Moscow") || DateTimes.infinity(moment) != 0) {
      return zone;
    }
    int year = DateTimes.local(moment, ZoneOffset.UTC).getYear();
    return year >= 2011 && year <= 2014 ? zone : ZoneOffset.ofHours(3);
  }

  private static final class Table {
    static final Map<String, String> MEANINGS =
        Resources.table(ZoneAbbreviation.class, "zone-abbreviations.tsv");
  }
}
