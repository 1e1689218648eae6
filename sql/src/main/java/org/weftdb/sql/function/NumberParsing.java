package org.weftdb.sql.function;

import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** {@code to_number}. Each place of the template passes one character, be it a digit or not. */
final class NumberParsing {
  private static final Pattern PART =
      Pattern.compile("FM|MI|PR|(PL|SG|RN|TH|EEEE|[BCV\"])|.", Pattern.DOTALL);

  private final String text;
  private final String picture;
  private final StringBuilder digits = new StringBuilder();
  private int at;
  private boolean negative;

  /** How many more digits after the point the template takes, or -1 before the point. */
  private long fractionLeft = -1;

  private NumberParsing(String text, String picture) {
    this.text = text;
    this.picture = Text.upper(picture).replace('D', '.');
  }

  static @Nullable Object read(String text, String picture) {
    return picture.isEmpty() ? null : new NumberParsing(text, picture).read();
  }

  private Object read() {
    for (Matcher part = PART.matcher(picture); part.find(); ) {
      if (part.group(1) != null) {
        throw SqlError.unsupported("the number format \"" + picture + "\"");
      }
      switch (part.group()) {
        case "9", "0", "." -> readPlace();
        case ",", "G" -> take(",");
        case "MI" -> negative |= take("-");
        case "L" -> at += isAt("0123456789.,+-") ? 0 : 1;
        case "FM", "PR", "S" -> {}
        default -> at++;
      }
    }
    return Text.parse(Type.NUMERIC, (negative ? "-" : "") + digits, ZoneOffset.UTC);
  }

  private void readPlace() {
    take(" ");
    if (digits.isEmpty()) {
      readSign(picture.contains("PR") ? "-<" : "-");
    }
    int point = picture.indexOf('.');
    boolean digit = isAt("0123456789");
    if (digit && fractionLeft != 0) {
      digits.append(text.charAt(at));
      fractionLeft -= fractionLeft > 0 ? 1 : 0;
    } else if (isAt(".") && point >= 0 && fractionLeft < 0) {
      digits.append('.');
      fractionLeft = picture.substring(point).chars().filter(c -> c == '9' || c == '0').count();
    } else if (!digit && picture.contains("MI")) {
      negative |= isAt("-");
    }
    at++;
    if (digit && picture.contains("S")) {
      readSign("-");
    }
  }

  private void readSign(String minuses) {
    if (take(minuses)) {
      negative = true;
    } else {
      take("+");
    }
  }

  private boolean isAt(String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }

  private boolean take(String anyOf) {
    boolean found = isAt(anyOf);
    at += found ? 1 : 0;
    return found;
  }
}
