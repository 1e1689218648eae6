package org.weftdb.sql.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** {@code to_number}. Each place of the template passes one character, be it a digit or not. */
public final class NumberParsing {
  private final int[] text;
  private final NumberTemplate template;
  private final StringBuilder digits = new StringBuilder();
  private int at;
  private int count;

  /** The sign that has been read, or a space. */
  private int sign = ' ';

  /** The digits that have been read after the point, or -1 before it. */
  private int scale = -1;

  private NumberParsing(String text, NumberTemplate template) {
    this.text = text.codePoints().toArray();
    this.template = template;
  }

  /** Returns the number, or null for an empty template. */
  public static @Nullable BigDecimal read(String text, String template, Runnable tick) {
    return template.isEmpty()
        ? null
        : new NumberParsing(text, new NumberTemplate(template, tick)).read();
  }

  private BigDecimal read() {
    if (template.has("EEEE") || template.has("RN")) {
      throw SqlError.unsupported("reading the pattern " + (template.has("RN") ? "RN" : "EEEE"));
    }
    for (int i = 0; i < template.parts.size() && at < text.length; i++) {
      read(template.parts.get(i).pattern());
    }
    BigDecimal number =
        (BigDecimal) Text.parse(Type.NUMERIC, Character.toString(sign) + digits, ZoneOffset.UTC);
    if (number.precision() - number.scale() > template.whole + template.shift
        && number.signum() != 0) {
      throw SqlState.NUMERIC_VALUE_OUT_OF_RANGE.error("numeric field overflow");
    }
    return template.has("V")
        ? Numbers.multiply(
            number, BigDecimal.ONE.movePointLeft(template.shift).setScale(16, RoundingMode.HALF_UP))
        : number;
  }

  private void read(String pattern) {
    switch (pattern) {
      case "" -> at++;
      case "9", "0", "." -> {
        readPlace(!pattern.equals("."));
        at++;
      }
      case "," -> at += !template.has("FM") && isAt(",") ? 1 : 0;
      case "L" -> skipOther();
      case "TH" -> {
        if (!template.has(".")) {
          skipOther();
          skipOther();
        }
      }
      case "MI", "PL", "SG" -> {
        if (!takeSign(pattern.equals("MI") ? "-" : pattern.equals("PL") ? "+" : "-+")) {
          skipOther();
        }
      }
      default -> {}
    }
  }

  private void readPlace(boolean ofDigit) {
    at += isAt(" ") ? 1 : 0;
    if (sign == ' ' && ofDigit && count == 0) {
      takeSign(template.has("PR") ? "-+<" : "-+");
    }
    boolean digit = isAt("0123456789");
    boolean point = template.has(".") && scale < 0 && isAt(".");
    if (digit && scale == template.fraction) {
      return;
    }
    if (digit || point) {
      digits.appendCodePoint(text[at]);
      count += digit ? 1 : 0;
      scale += point || scale >= 0 ? 1 : 0;
    }
    if (sign != ' ' || count == 0) {
      return;
    }
    if (template.has("S") && (digit || point)) {
      at++;
      at -= takeSign("-+") ? 0 : 1;
    } else if (template.hasFixedSign() && isAt("-+")) {
      sign = text[at];
    }
  }

  private boolean takeSign(String signs) {
    boolean found = isAt(signs);
    if (found) {
      sign = text[at++] == '+' ? '+' : '-';
    }
    return found;
  }

  /** Passes a character that is no part of a number. */
  private void skipOther() {
    at += isAt("0123456789.,+-") ? 0 : 1;
  }

  private boolean isAt(String anyOf) {
    return at < text.length && anyOf.indexOf(text[at]) >= 0;
  }
}
