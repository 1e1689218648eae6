package org.weftdb.cli.csv;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's values into text that the database reads as the file meant it. It is shown all
 * of them first, since one value can settle how the others are written.
 */
final class ValueReader {
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,2})([/.\\- ]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})(?!\\d),?(.*)");
  private static final Pattern ZERO_FRACTION = Pattern.compile("\\.0*$");
  private static final int MONTHS = 12;

  private final Field field;
  private final CsvOptions options;
  private final Set<CsvOptions.Decimal> decimals = EnumSet.noneOf(CsvOptions.Decimal.class);
  private final Set<CsvOptions.DateOrder> orders = EnumSet.noneOf(CsvOptions.DateOrder.class);

  ValueReader(Field field, CsvOptions options) {
    this.field = field;
    this.options = options;
  }

  /** Learns what a value shows of the column's habits. */
  void observe(String value) {
    if (field.isNumber()) {
      CsvOptions.Decimal shown = Numerals.evidence(trim(value));
      if (shown != null) {
        decimals.add(shown);
      }
    } else if (field.isDated()) {
      Matcher date = DATE.matcher(trim(value));
      if (date.matches() && number(date, 1) > MONTHS) {
        orders.add(CsvOptions.DateOrder.DMY);
      } else if (date.matches() && number(date, 3) > MONTHS) {
        orders.add(CsvOptions.DateOrder.MDY);
      }
    }
  }

  /** Returns the decimal marks that its numbers have shown. */
  Set<CsvOptions.Decimal> decimals() {
    return decimals;
  }

  /**
   * Returns a value for the database, or throws {@code IllegalArgumentException} if it has two
   * meanings.
   *
   * @param fileDecimals the decimal marks that the whole file has shown
   */
  @Nullable String read(String value, Set<CsvOptions.Decimal> fileDecimals, char delimiter) {
    String text = options.raw ? value : Formulas.unguard(value);
    if (field.isText()) {
      return text;
    }
    String trimmed = trim(text);
    if (trimmed.isEmpty()) {
      return null;
    }
    if (field.isNumber()) {
      String plain =
          Numerals.plain(
              trimmed, decimal(trimmed, decimals.isEmpty() ? fileDecimals : decimals, delimiter));
      return field.isWhole() ? ZERO_FRACTION.matcher(plain).replaceFirst("") : plain;
    }
    return field.isDated() ? date(trimmed) : text;
  }

  private CsvOptions.Decimal decimal(String text, Set<CsvOptions.Decimal> shown, char delimiter) {
    CsvOptions.Decimal own = Numerals.evidence(text);
    if (options.decimal != null) {
      if (own != null && own != options.decimal) {
        throw problem(text, "is not written as --decimal says");
      }
      return options.decimal;
    }
    if (!Numerals.isAmbiguous(text)) {
      return own == null ? CsvOptions.Decimal.POINT : own;
    }
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    // Semicolons come from spreadsheets that write decimal commas; otherwise a point is a point.
    if (shown.isEmpty() && text.indexOf(',') < 0 && delimiter != ';') {
      return CsvOptions.Decimal.POINT;
    }
    throw problem(
        text, "could have a fraction or thousands; use --decimal point or --decimal comma");
  }

  private String date(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return text;
    }
    if (date.group(4).length() == 2 && options.dateOrder == null) {
      throw problem(
          text, "does not show which part is the year; use --date-order dmy or --date-order mdy");
    }
    boolean dayFirst = order(text, date) == CsvOptions.DateOrder.DMY;
    int year = number(date, 4);
    // As in PostgreSQL, two digits mean the year nearest to 2020.
    int century = date.group(4).length() > 2 ? 0 : year < 70 ? 2000 : 1900;
    return String.format(
        Locale.ROOT,
        "%04d-%02d-%02d%s",
        century + year,
        number(date, dayFirst ? 3 : 1),
        number(date, dayFirst ? 1 : 3),
        date.group(5));
  }

  private CsvOptions.DateOrder order(String text, Matcher date) {
    if (options.dateOrder != null) {
      return options.dateOrder;
    }
    if (orders.size() == 1) {
      return orders.iterator().next();
    }
    if (orders.isEmpty() && (date.group(2).equals(".") || number(date, 1) == number(date, 3))) {
      return CsvOptions.DateOrder.DMY;
    }
    throw problem(
        text,
        (orders.isEmpty()
                ? "could have the day or the month first"
                : "is among dates in both orders")
            + "; use --date-order dmy or --date-order mdy");
  }

  private IllegalArgumentException problem(String text, String what) {
    return new IllegalArgumentException("\"" + text + "\" in column " + field.name() + " " + what);
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }

  private static String trim(String text) {
    return text.replace('\u00A0', ' ').replace('\u2212', '-').strip();
  }
}
