package org.weftdb.sql.function;

import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Numbers;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** One call of {@code format}, whose marks read {@code %[position$][-][width|*[position$]]type}. */
final class FormatCall {
  private final Arguments arguments;
  private final String template;
  private int at;

  /** The argument that was used last. */
  private int used;

  FormatCall(Arguments arguments) {
    this.arguments = arguments;
    this.template = arguments.text(0);
  }

  String result() {
    StringBuilder out = new StringBuilder();
    while (at < template.length()) {
      char c = template.charAt(at++);
      if (c != '%' || take('%')) {
        out.append(c);
      } else {
        arguments.frame().tick();
        Limits.checkValueSize(out.append(mark()).length());
      }
    }
    return out.toString();
  }

  private String mark() {
    int start = at;
    int position = position();
    boolean left = false;
    long width = 0;
    int widthPosition = -1;
    if (position == 0 && at > start) {
      at = start;
      width = number();
    } else {
      while (take('-')) {
        left = true;
      }
      if (take('*')) {
        int star = at;
        widthPosition = position();
        expect(widthPosition > 0 || at == star, "width argument position must be ended by \"$\"");
      } else {
        width = number();
      }
    }
    char type = peek();
    expect("sIL".indexOf(type) >= 0, "unrecognized format() type specifier \"" + type + "\"");
    at++;
    width = widthPosition < 0 ? width : width(next(widthPosition));
    String text = text(next(position), type);
    long missing = Math.abs(width) - text.codePointCount(0, text.length());
    String padding = " ".repeat(Limits.checkValueSize(Math.max(0, missing)));
    return left || width < 0 ? text + padding : padding + text;
  }

  /** Reads digits, and returns them if a dollar sign makes them a position, or else zero. */
  private int position() {
    int start = at;
    int number = number();
    boolean found = at > start && take('$');
    expect(!found || number > 0, "format specifies argument 0, but arguments are numbered from 1");
    return found ? number : 0;
  }

  private int number() {
    long number = 0;
    for (; peek() >= '0' && peek() <= '9'; at++) {
      number = (Integer) Numbers.narrow(10 * number + peek() - '0', Kind.INTEGER);
    }
    return (int) number;
  }

  private int next(int position) {
    used = position > 0 ? position : used + 1;
    expect(used < arguments.count(), "too few arguments for format()");
    return used;
  }

  private int width(int index) {
    String text = arguments.nullable(index) == null ? "0" : arguments.shown(index);
    int width = (Integer) Text.parse(Type.INTEGER, text, arguments.zone());
    if (width == Integer.MIN_VALUE) {
      throw Numbers.outOfRange(Kind.INTEGER);
    }
    return width;
  }

  private String text(int index, char type) {
    if (arguments.nullable(index) != null) {
      String shown = arguments.shown(index);
      return type == 's'
          ? shown
          : type == 'I' ? Identifiers.quote(shown) : StringFunctions.quote(shown);
    } else if (type == 'I') {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
          "null values cannot be formatted as an SQL identifier");
    }
    return type == 's' ? "" : "NULL";
  }

  private char peek() {
    expect(at < template.length(), "unterminated format() type specifier");
    return template.charAt(at);
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private static void expect(boolean condition, String problem) {
    if (!condition) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(problem);
    }
  }
}
