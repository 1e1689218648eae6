package org.weftdb.sql.type;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/** The text forms of arrays, {@code {a,"b c",NULL}}, and of rows, {@code (a,"b c",)}. */
final class ArrayText {
  private final String text;
  private int at;

  private ArrayText(String text) {
    this.text = text;
  }

  static String formatArray(Type element, @Nullable Object[] values, ZoneId zone, Runnable tick) {
    StringJoiner out = new StringJoiner(",", "{", "}");
    for (Object value : values) {
      tick.run();
      String item = value == null ? "NULL" : Text.format(element, value, zone, tick);
      Values.tick(tick, item);
      if (value != null && (item.equalsIgnoreCase("null") || needsQuotes(item, "{}"))) {
        item = '"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
      }
      Limits.checkValueSize(out.add(item).length());
    }
    return out.toString();
  }

  static String formatRow(
      List<Type> fields, @Nullable Object[] values, ZoneId zone, Runnable tick) {
    StringJoiner out = new StringJoiner(",", "(", ")");
    for (int i = 0; i < fields.size(); i++) {
      String item = values[i] == null ? "" : Text.format(fields.get(i), values[i], zone, tick);
      Values.tick(tick, item);
      if (values[i] != null && needsQuotes(item, "()")) {
        item = '"' + item.replace("\\", "\\\\").replace("\"", "\"\"") + '"';
      }
      Limits.checkValueSize(out.add(item).length());
    }
    return out.toString();
  }

  private static boolean needsQuotes(String item, String brackets) {
    for (int i = 0; i < item.length(); i++) {
      char c = item.charAt(i);
      if (c == ',' || c == '"' || c == '\\' || isSpace(c) || brackets.indexOf(c) >= 0) {
        return true;
      }
    }
    return item.isEmpty();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static @Nullable Object[] parseArray(Type type, String text, ZoneId zone, Runnable tick) {
    ArrayText in = new ArrayText(text);
    List<@Nullable Object> values = new ArrayList<>();
    if (text.startsWith("[") && text.matches("(?s)\\[[-+\\d:\\]\\[]+=.*")) {
      throw SqlError.unsupported("an array with its bounds written out");
    }
    in.expect(in.take('{'));
    if (!in.take('}')) {
      do {
        tick.run();
        String item = in.item();
        Object value = item == null ? null : Text.parse(type.element(), item, zone, tick);
        Values.tick(tick, value);
        values.add(value);
      } while (in.take(','));
      in.expect(in.take('}'));
    }
    in.expect(in.at == text.length());
    return values.toArray();
  }

  private @Nullable String item() {
    if (take('{')) {
      throw SqlError.unsupported("an array of more than one dimension");
    }
    boolean quoted = text.startsWith("\"", at);
    at += quoted ? 1 : 0;
    boolean escaped = false;
    StringBuilder item = new StringBuilder();
    int kept = 0;
    while (true) {
      expect(at < text.length());
      char c = text.charAt(at);
      if (quoted ? c == '"' : c == ',' || c == '}') {
        break;
      }
      expect(quoted || (c != '"' && c != '{'));
      if (c == '\\') {
        expect(++at < text.length());
        escaped = true;
      }
      item.append(text.charAt(at++));
      kept = quoted || !isSpace(c) ? item.length() : kept;
    }
    at += quoted ? 1 : 0;
    expect(quoted || kept > 0);
    String result = item.substring(0, kept);
    return !quoted && !escaped && result.equalsIgnoreCase("null") ? null : result;
  }

  private boolean take(char c) {
    skipSpace();
    if (at >= text.length() || text.charAt(at) != c) {
      return false;
    }
    at++;
    skipSpace();
    return true;
  }

  private void skipSpace() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
  }

  private void expect(boolean condition) {
    if (!condition) {
      throw SqlState.INVALID_TEXT_REPRESENTATION.error(
          "malformed array literal: \"" + Text.show(Type.TEXT, text) + "\"");
    }
  }
}
