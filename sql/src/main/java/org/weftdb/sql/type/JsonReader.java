package org.weftdb.sql.type;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;

/** Parses JSON as RFC 8259 defines it. */
final class JsonReader {
  /** The letters that may follow a backslash, and at the same places, what they stand for. */
  static final String ESCAPES = "\"\\/bfnrt";

  static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final String text;
  private final boolean decodes;
  private final Runnable tick;
  private int at;

  JsonReader(String text, boolean decodes, Runnable tick) {
    this.tick = tick;
    this.text = text;
    this.decodes = decodes;
  }

  Json document() {
    Json value = value(0);
    skipSpace();
    expect(at == text.length());
    return value;
  }

  private Json value(int depth) {
    if (depth > Limits.NESTING) {
      throw Limits.tooDeep("a JSON value");
    }
    skipSpace();
    int start = at;
    if (take("\"")) {
      return scalar(Json.Shape.STRING, start, string());
    }
    boolean object = take("{");
    if (object || take("[")) {
      return container(object, start, depth);
    }
    if (take("null")) {
      return scalar(Json.Shape.NULL, start, "");
    }
    if (take("true") || take("false")) {
      return scalar(Json.Shape.BOOLEAN, start, text.substring(start, at));
    }
    take("-");
    if (!take("0")) {
      digits();
    }
    if (take(".")) {
      digits();
    }
    if (take("e") || take("E")) {
      at += text.startsWith("+", at) || text.startsWith("-", at) ? 1 : 0;
      digits();
    }
    return scalar(Json.Shape.NUMBER, start, "");
  }

  private Json scalar(Json.Shape shape, int start, String string) {
    return new Json(shape, text, start, at, string, List.of(), List.of());
  }

  private Json container(boolean object, int start, int depth) {
    List<String> keys = new ArrayList<>();
    List<Json> items = new ArrayList<>();
    String close = object ? "}" : "]";
    if (!takeMark(close)) {
      do {
        if (object) {
          expect(takeMark("\""));
          keys.add(string());
          expect(takeMark(":"));
        }
        tick.run();
        items.add(value(depth + 1));
      } while (takeMark(","));
      expect(takeMark(close));
    }
    return new Json(
        object ? Json.Shape.OBJECT : Json.Shape.ARRAY, text, start, at, "", keys, items);
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      expect(c >= ' ');
      if (c != '\\') {
        out.append(c);
      } else if (take("u")) {
        unicode(out);
      } else {
        int escape = ESCAPES.indexOf(next());
        expect(escape >= 0);
        out.append(ESCAPED.charAt(escape));
      }
    }
    return out.toString();
  }

  private void unicode(StringBuilder out) {
    char first = codeUnit();
    out.append(first);
    if (decodes && first == 0) {
      throw SqlState.UNTRANSLATABLE_CHARACTER.error(
          "unsupported Unicode escape sequence: \\u0000 cannot be converted to text");
    }
    if (decodes && Character.isSurrogate(first)) {
      expect(Character.isHighSurrogate(first) && take("\\u"));
      char second = codeUnit();
      expect(Character.isLowSurrogate(second));
      out.append(second);
    }
  }

  private char codeUnit() {
    int code = 0;
    for (int i = 0; i < 4; i++) {
      char digit = next();
      expect(HexFormat.isHexDigit(digit));
      code = code * 16 + HexFormat.fromHexDigit(digit);
    }
    return (char) code;
  }

  private void digits() {
    int start = at;
    at = Numbers.skipDigits(text, at);
    expect(at > start);
  }

  private char next() {
    expect(at < text.length());
    return text.charAt(at++);
  }

  private boolean takeMark(String mark) {
    skipSpace();
    return take(mark);
  }

  private boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private void expect(boolean condition) {
    if (!condition) {
      throw Text.invalid(Type.JSON, text)
          .detail("The fault is at character " + Math.min(at + 1, text.length()) + ".");
    }
  }
}
