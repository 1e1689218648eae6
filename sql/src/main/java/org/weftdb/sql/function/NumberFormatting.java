package org.weftdb.sql.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.type.Text;

/** {@code to_char} of a number, by a template of digits, separators and signs. */
final class NumberFormatting {
  private static final Pattern PICTURE =
      Pattern.compile("(FM)?([$€£]*)(S?)([90,G]*)(?:([.D])([90]*))?(S|MI|)([ %$€£]*)");

  private NumberFormatting() {}

  static String write(BigDecimal value, String picture) {
    if (picture.isEmpty()) {
      return "";
    }
    Matcher parts = PICTURE.matcher(Text.upper(picture));
    if (!parts.matches()) {
      throw SqlError.unsupported("the number format \"" + picture + "\"");
    }
    boolean filled = parts.group(1) == null;
    String whole = parts.group(4);
    String fraction = parts.group(6) == null ? "" : parts.group(6);
    BigDecimal rounded = value.setScale(fraction.length(), RoundingMode.HALF_UP);
    String plain = rounded.abs().toPlainString();
    String digits = rounded.abs().toBigInteger().toString();
    int places = whole.replaceAll("[,G]", "").length();
    digits = digits.equals("0") && (!fraction.isEmpty() || places == 0) ? "" : digits;
    boolean overflows = digits.length() > places;
    StringBuilder body = new StringBuilder();
    int blanks = 0;
    int left = places;
    for (int i = 0; i < whole.length(); i++) {
      char mark = whole.charAt(i);
      boolean digit = mark == '9' || mark == '0';
      left -= digit ? 1 : 0;
      if (body.isEmpty() && !(digit && (mark == '0' || left < digits.length()))) {
        blanks++;
      } else {
        body.append(
            !digit
                ? ','
                : overflows
                    ? '#'
                    : left < digits.length() ? digits.charAt(digits.length() - 1 - left) : '0');
      }
    }
    if (parts.group(5) != null) {
      String after =
          overflows
              ? "#".repeat(fraction.length())
              : plain.substring(plain.length() - fraction.length());
      int keep = after.length();
      while (!filled && keep > fraction.lastIndexOf('0') + 1 && after.charAt(keep - 1) == '0') {
        keep--;
      }
      body.append(body.isEmpty() && keep == 0 ? "0." : ".").append(after, 0, keep);
    }
    String mark = parts.group(3) + parts.group(7);
    String sign = rounded.signum() < 0 ? "-" : mark.startsWith("S") ? "+" : filled ? " " : "";
    return parts.group(2)
        + " ".repeat(filled ? blanks : 0)
        + (parts.group(7).isEmpty() ? sign + body : body + sign)
        + parts.group(8);
  }
}
