package org.weftdb.cli.csv;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.csv.CsvOptions.DateOrder;

/**
 * Rewrites one column's dates with the year first, where their own text does not show the order of
 * their parts. Left alone, the database would read any of those in an order of its own.
 */
final class DateReader {
  private static final int MONTHS = 12;
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\W+)?";
  private static final String TIME = "(?:(?<time>\\d\\d?:[\\d:.]+(?: ?[ap]m)?),? +)?";
  private static final String GAP = "(?: *[/.,_-] *| +)";
  private static final String REST = "(?![\\d:])[.,]?(?<rest>.*)";
  private static final Pattern SEPARATED =
      date("(?<a>\\d\\d?)(?<gap>" + GAP + ")(?<b>\\d\\d?)" + GAP + "(?<c>\\d{4}|\\d\\d?)");

  /** Eight digits start with the year unless those in the place of its month are a century. */
  private static final Pattern PACKED =
      date("(?<a>\\d\\d)(?<gap>)(?<b>\\d\\d)(?<c>(?:1[3-9]|2\\d)\\d\\d|\\d\\d)");

  private static final Pattern NAMED_MONTH =
      date("(?<a>\\d\\d)" + GAP + "?(?<b>[a-z]{3,9})" + GAP + "?(?<c>\\d\\d?)");

  /** A spreadsheet's count of days, or a packed date that has lost its first zero. */
  private static final Pattern NUMBER = Pattern.compile("(?:\\d{5}|\\d{7})(?:[.,]\\d+)?");

  private final TargetColumn field;
  private final @Nullable DateOrder given;
  private final Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);

  DateReader(TargetColumn field, @Nullable DateOrder given) {
    this.field = field;
    this.given = given;
  }

  private static Pattern date(String parts) {
    return Pattern.compile(WEEKDAY + TIME + parts + REST, Pattern.CASE_INSENSITIVE);
  }

  /** Learns what a value shows of the order. */
  void observe(String text) {
    Matcher date = inDigits(text);
    if (date != null && number(date, "a") > MONTHS) {
      shown.add(DateOrder.DMY);
    } else if (date != null && number(date, "b") > MONTHS) {
      shown.add(DateOrder.MDY);
    }
  }

  /** Returns a date for the database, or throws {@code IllegalArgumentException}. */
  String read(String text) {
    if (NUMBER.matcher(text).matches()) {
      throw field.problem(text, "is a number; save the file with that column shown as dates");
    }
    Matcher named = NAMED_MONTH.matcher(text);
    if (given == DateOrder.YMD && named.matches()) {
      return year(named, "a") + "-" + named.group("b") + "-" + named.group("c") + time(named);
    }
    Matcher date = inDigits(text);
    if (date == null) {
      return text;
    }
    return switch (order(text, date)) {
      case DMY -> iso(date, "c", "b", "a");
      case MDY -> iso(date, "c", "a", "b");
      case YMD -> iso(date, "a", "b", "c");
    };
  }

  private static @Nullable Matcher inDigits(String text) {
    Matcher separated = SEPARATED.matcher(text);
    if (separated.matches()) {
      return separated;
    }
    Matcher packed = PACKED.matcher(text);
    return packed.matches() ? packed : null;
  }

  private DateOrder order(String text, Matcher date) {
    boolean endsInYear = date.group("c").length() == 4;
    if (given == DateOrder.YMD && endsInYear) {
      throw field.problem(text, "is not written as --date-order says");
    }
    if (given != null) {
      return given;
    }
    if (!endsInYear) {
      throw field.problem(
          text, "does not show which part is the year; use --date-order dmy, mdy or ymd");
    }
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    boolean pointed = date.group("gap").contains(".");
    if (shown.isEmpty() && (pointed || number(date, "a") == number(date, "b"))) {
      return DateOrder.DMY;
    }
    throw field.problem(
        text,
        (shown.isEmpty()
                ? "could have the day or the month first"
                : "is among dates in both orders")
            + "; use --date-order dmy or --date-order mdy");
  }

  private static String iso(Matcher date, String year, String month, String day) {
    return String.format(
        Locale.ROOT,
        "%04d-%02d-%02d%s",
        year(date, year),
        number(date, month),
        number(date, day),
        time(date));
  }

  /** As in PostgreSQL, two digits mean the year nearest to 2020. */
  private static int year(Matcher date, String group) {
    int year = number(date, group);
    return date.group(group).length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static String time(Matcher date) {
    return (date.group("time") == null ? "" : " " + date.group("time")) + date.group("rest");
  }

  private static int number(Matcher date, String group) {
    return Integer.parseInt(date.group(group));
  }
}
