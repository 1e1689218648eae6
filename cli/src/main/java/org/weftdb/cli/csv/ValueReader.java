package org.weftdb.cli.csv;

import java.sql.Types;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's values into text that the database reads as the file meant it. It is shown all
 * of them first, since one value can settle how the others are written.
 */
final class ValueReader {
  private static final Pattern ZERO_FRACTION = Pattern.compile("\\.0*$");

  private final TargetColumn field;
  private final CsvOptions options;
  private final Set<CsvOptions.Decimal> decimals = EnumSet.noneOf(CsvOptions.Decimal.class);
  private final DateReader dates;

  ValueReader(TargetColumn field, CsvOptions options) {
    this.field = field;
    this.options = options;
    this.dates = new DateReader(field, options.dateOrder);
  }

  /** Learns what a value shows of the column's habits. */
  void observe(String value) {
    if (field.isNumber()) {
      CsvOptions.Decimal shown = Numerals.evidence(Numerals.signFirst(trim(value)));
      if (shown != null) {
        decimals.add(shown);
      }
    } else if (field.isDated()) {
      dates.observe(trim(value));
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
    if (field.jdbcType() == Types.BINARY && text.indexOf('\uFFFD') >= 0) {
      throw new IllegalArgumentException(
          "column "
              + field.name()
              + " has bytes that were lost by writing them as text;"
              + " write them in hexadecimal, as \\x00ff");
    }
    String trimmed = trim(text);
    if (trimmed.isEmpty()) {
      return null;
    }
    if (field.isNumber()) {
      String number = Numerals.signFirst(trimmed);
      String plain =
          Numerals.plain(
              number, decimal(number, decimals.isEmpty() ? fileDecimals : decimals, delimiter));
      return field.isWhole() ? ZERO_FRACTION.matcher(plain).replaceFirst("") : plain;
    }
    return field.isDated() ? dates.read(trimmed) : text;
  }

  private CsvOptions.Decimal decimal(String text, Set<CsvOptions.Decimal> shown, char delimiter) {
    CsvOptions.Decimal own = Numerals.evidence(text);
    if (options.decimal != null) {
      if (own != null && own != options.decimal) {
        throw field.problem(text, "is not written as --decimal says");
      }
      return options.decimal;
    }
    if (!Numerals.isAmbiguous(text)) {
      return own == null ? CsvOptions.Decimal.POINT : own;
    }
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    // A point is a point, unless the column has no room for the three digits after it or the file
    // has the semicolons of a spreadsheet that writes decimal commas.
    if (shown.isEmpty() && text.indexOf(',') < 0 && delimiter != ';' && field.holdsThousandths()) {
      return CsvOptions.Decimal.POINT;
    }
    throw field.problem(
        text, "could have a fraction or thousands; use --decimal point or --decimal comma");
  }

  private static String trim(String text) {
    return text.replace('\u00A0', ' ').replace('\u2212', '-').strip();
  }
}
