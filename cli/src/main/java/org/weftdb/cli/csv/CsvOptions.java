package org.weftdb.cli.csv;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a user can say about a CSV file that its contents leave open. */
public final class CsvOptions {
  /** Which comes first in a date such as 03/04/2025. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** What stands before a number's fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Delimiter.class,
      description = "What separates values, or the word tab. Default: found from the header.")
  @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "How to read 1,234 and 1.234. Default: as the other numbers show.")
  @Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read 03/04/2025 and 030425. Default: as the column's other dates show.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--null",
      paramLabel = "TEXT",
      description = "What stands for NULL. Default: nothing at all, without quotes.")
  String nullText = "";

  @Option(
      names = "--skip",
      paramLabel = "N",
      converter = Count.class,
      description = "Pass over the first N lines.")
  int skip;

  @Option(
      names = "--no-header",
      description = "There is no header: values are in the order of the table's columns.")
  boolean noHeader;

  @Option(
      names = "--keep-empty",
      description = "Import a row without any value as NULLs, and do not pass over it.")
  boolean keepEmpty;

  @Option(names = "--raw", description = "Keep the apostrophe that export puts before = + - or @.")
  boolean raw;

  /** Reads the value of {@code --skip}. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      if (!value.matches("\\d{1,9}")) {
        throw new TypeConversionException("it must be a whole number that is not negative");
      }
      return Integer.valueOf(value);
    }
  }

  /** Reads the value of {@code --delimiter}. */
  public static final class Delimiter implements ITypeConverter<Character> {
    @Override
    public Character convert(String value) {
      String text = value.equals("tab") || value.equals("\\t") ? "\t" : value;
      if (text.length() != 1 || "\"\r\n".contains(text)) {
        throw new TypeConversionException("it must be one character, or the word tab");
      }
      return text.charAt(0);
    }
  }
}
