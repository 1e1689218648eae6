package org.weftdb.sql.format;

/** {@code to_char} of a number. The locale is C: it has a point, a comma and no currency sign. */
public final class NumberFormatting {
  private final NumberTemplate template;
  private final StringBuilder out = new StringBuilder();
  private final boolean padded;
  private final boolean negative;
  private final boolean fractional;
  private final boolean bracketed;
  private final boolean signTrails;

  /** The digits and point, or {@code #} in each place if the number does not fit. */
  private final String digits;

  /** The places that come before the first digit. */
  private final int unused;

  /** The place after which a trailing sign stands. */
  private final int lastPlace;

  /** Without padding, the last of the digits that is written for a {@code 9}; or -1. */
  private final int lastShown;

  private boolean signDue;
  private boolean afterDigit;
  private boolean cutShort;
  private int place;
  private int next;

  private NumberFormatting(NumberDigits number, NumberTemplate template) {
    this.template = template;
    padded = !template.has("FM");
    negative = number.negative();
    fractional = number.scale() != 0;
    int places = template.whole + template.shift;
    int length = number.text().contains(".") ? number.text().indexOf('.') : number.text().length();
    digits =
        length <= places ? number.text() : "#".repeat(places) + "." + "#".repeat(number.scale());
    unused = Math.max(0, places - length);
    boolean fixed = template.hasFixedSign();
    bracketed = template.has("PR") && (padded || negative || fixed);
    signDue =
        fixed
            ? !template.has("MI") && !template.has("SG")
            : padded || negative || template.has("S");
    signTrails =
        template.has("S") && (template.placesBeforeSign < 0 || template.placesBeforeSign == places);
    lastPlace =
        places + number.scale() - 2 + (signDue || unused > 0 ? 1 : 0) + (template.has(".") ? 1 : 0);
    lastShown = padded || !template.has(".") || !digits.contains(".") ? -1 : lastSignificant();
  }

  /** Writes a number of any kind. */
  public static String write(Number value, String text, Runnable tick) {
    NumberTemplate template = new NumberTemplate(text, tick);
    if (template.has("EEEE") && !template.has("RN")) {
      return NumberDigits.scientific(value, template);
    }
    NumberFormatting formatting = new NumberFormatting(NumberDigits.of(value, template), template);
    for (NumberTemplate.Part part : template.parts) {
      tick.run();
      if (template.has("RN")) {
        formatting.writeRoman(part, value);
      } else if (!formatting.cutShort) {
        formatting.write(part);
      }
    }
    return formatting.out.toString();
  }

  private int lastSignificant() {
    int last = digits.length() - 1;
    while (digits.charAt(last) == '0') {
      last--;
    }
    return Math.max(last, Math.min(digits.length() - 1, template.zerosEnd - unused));
  }

  private void writeRoman(NumberTemplate.Part part, Number value) {
    switch (part.pattern()) {
      case "RN" ->
          out.append(TemplateText.inCaseOf(part.written(), NumberDigits.roman(value, padded)));
      case "", "L" -> write(part);
      case ",", "MI", "PL" -> pad();
      default -> {}
    }
  }

  private void write(NumberTemplate.Part part) {
    switch (part.pattern()) {
      case "" -> out.append(part.written());
      case "9", "0", "." -> writePlace(part.pattern().equals("0"));
      case "," -> writeIf(afterDigit, ',');
      case "L" -> out.append(' ');
      case "MI" -> writeIf(negative, '-');
      case "PL" -> writeIf(!negative, '+');
      case "SG" -> out.append(sign());
      case "TH" -> {
        if (!negative && !digits.startsWith("#") && !template.has(".")) {
          out.append(TemplateText.ordinal(digits, part.written()));
        }
      }
      default -> {}
    }
  }

  private void writePlace(boolean zero) {
    boolean zeroFilled = template.firstZero >= 0 && template.firstZero <= place;
    // The zero of 0.5 is left out, unless the template has a zero or nothing else would be shown.
    boolean bareZero = template.firstZero < 0 && next == 0 && digits.startsWith("0") && fractional;
    boolean endsAtPoint = lastShown >= 0 && digits.charAt(lastShown) == '.';
    if (signDue && (place >= unused || zeroFilled) && (!bareZero || endsAtPoint)) {
      writeLeadingSign();
    }
    afterDigit = false;
    if (place < unused) {
      afterDigit = zeroFilled;
      writeIf(zeroFilled, '0');
    } else {
      writeDigit(zero, bareZero, endsAtPoint);
    }
    if (place++ == lastPlace && next != lastShown && !cutShort) {
      writeTrailingSign();
    }
  }

  private void writeDigit(boolean zero, boolean bareZero, boolean endsAtPoint) {
    boolean dropped = lastShown >= 0 && next > lastShown && !zero;
    if (next == digits.length()) {
      // A float has run out of exact digits, and PostgreSQL's text ends here.
      cutShort = !dropped;
      return;
    }
    char digit = digits.charAt(next++);
    if (digit == '.') {
      out.append('.');
    } else if (bareZero && !dropped) {
      writeIf(!padded && endsAtPoint, '0');
    } else if (!dropped) {
      out.append(digit);
      afterDigit = true;
    }
  }

  private void writeLeadingSign() {
    signDue = signTrails;
    if (template.has("S")) {
      out.append(signTrails ? "" : sign());
    } else if (bracketed) {
      out.append(negative ? '<' : ' ');
    } else {
      writeIf(negative, '-');
    }
  }

  private void writeTrailingSign() {
    if (bracketed && !signDue) {
      out.append(negative ? '>' : ' ');
    } else if (signTrails) {
      out.append(sign());
    }
  }

  private String sign() {
    return negative ? "-" : "+";
  }

  private void writeIf(boolean condition, char c) {
    if (condition) {
      out.append(c);
    } else {
      pad();
    }
  }

  private void pad() {
    out.append(padded ? " " : "");
  }
}
