package org.weftdb.sql.type;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Set;

/** The words that can stand in a date or time, zones aside. All are in lower case. */
final class DateTimeWords {
  private static final Set<String> OTHERS =
      Set.of(
          ("ad bc am pm at on t y m d h mm s j jd julian dow doy isodow isoyear dst allballs epoch"
                  + " infinity now today tomorrow yesterday")
              .split(" ", -1));

  private DateTimeWords() {}

  static boolean isWord(String word) {
    return OTHERS.contains(word) || month(word) > 0 || isWeekday(word);
  }

  /** Returns the number of a month, or zero. */
  static int month(String word) {
    for (Month month : Month.values()) {
      if (spells(word, month.name())) {
        return month.getValue();
      }
    }
    return word.equals("sept") ? Month.SEPTEMBER.getValue() : 0;
  }

  static boolean isWeekday(String word) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (spells(word, day.name())) {
        return true;
      }
    }
    return List.of("tues", "weds", "thur", "thurs").contains(word);
  }

  private static boolean spells(String word, String name) {
    return (word.length() == 3 || word.length() == name.length())
        && name.regionMatches(true, 0, word, 0, word.length());
  }
}
