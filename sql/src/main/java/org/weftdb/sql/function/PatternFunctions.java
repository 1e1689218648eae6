package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlState;

/**
 * Regular expressions, and what turns {@code SIMILAR TO} and {@code LIKE … ESCAPE} into patterns.
 */
final class PatternFunctions {
  private PatternFunctions() {}

  static void define(String name, Overloads o) {
    Regex regex = new Regex();
    switch (name) {
      case "~", "~*", "!~", "!~*" -> {
        Definition.Body test =
            a -> regex.matcher(a, name.endsWith("*") ? "i" : "").find() != name.startsWith("!");
        o.add("text text -> bool", test).add("bpchar text -> bool", test);
      }
      case "regexp_like" ->
          o.add("text text text? -> bool", a -> regex.matcher(a, a.text(2, "")).find());
      case "regexp_count" ->
          o.add("text text -> int4", a -> (int) regex.matcher(a, "").results().count());
      case "regexp_substr" -> o.add("text text -> text", a -> firstMatch(regex, a, 0));
      case "substring" -> o.add("text text -> text", a -> firstMatch(regex, a, 1));
      case "regexp_match" ->
          o.add("text text text? -> text[]", a -> matches(regex, a).findFirst().orElse(null));
      case "regexp_matches" ->
          o.set(
              "text text text? -> text[]",
              a ->
                  matches(regex, a)
                      .limit(a.text(2, "").contains("g") ? Long.MAX_VALUE : 1)
                      .iterator());
      case "regexp_replace" ->
          o.add(
              "text text text text? -> text",
              a ->
                  replace(regex.matcher(a, a.text(3, "")), a.text(2), a.text(3, "").contains("g")));
      case "regexp_split_to_array" ->
          o.add("text text text? -> text[]", a -> split(regex, a).toArray());
      case "regexp_split_to_table" ->
          o.set("text text text? -> text", a -> split(regex, a).iterator());
      case "like_escape" ->
          o.add("text text -> text", a -> likeEscape(a.text(0), escape(a.text(1))));
      case "similar_to_escape" ->
          o.add("text text? -> text", a -> similar(a.text(0), escape(a.text(1, "\\"))));
      default -> {}
    }
  }

  /** Returns a group of the first match, or all of the match if the pattern has no groups. */
  private static @Nullable String firstMatch(Regex regex, Arguments a, int group) {
    Matcher matcher = regex.matcher(a, "");
    return matcher.find() ? matcher.group(Math.min(group, matcher.groupCount())) : null;
  }

  private static Stream<Object> matches(Regex regex, Arguments a) {
    return regex
        .matcher(a, a.text(2, ""))
        .results()
        .map(
            match ->
                IntStream.rangeClosed(Math.min(1, match.groupCount()), match.groupCount())
                    .mapToObj(match::group)
                    .toArray());
  }

  private static String replace(Matcher matcher, String replacement, boolean all) {
    StringBuilder out = new StringBuilder();
    boolean first = true;
    while ((all || first) && matcher.find()) {
      first = false;
      matcher.appendReplacement(out, "");
      int at = 0;
      while (at < replacement.length()) {
        char c = replacement.charAt(at++);
        char next = c == '\\' && at < replacement.length() ? replacement.charAt(at) : ' ';
        int group = next == '&' ? 0 : next >= '1' && next <= '9' ? next - '0' : -1;
        at += group >= 0 || next == '\\' ? 1 : 0;
        out.append(
            group < 0
                ? String.valueOf(c)
                : group > matcher.groupCount() ? "" : Objects.toString(matcher.group(group), ""));
        Limits.checkValueSize(out.length());
      }
    }
    return matcher.appendTail(out).toString();
  }

  /** An empty match splits nothing at either end, or right after another match. */
  private static List<String> split(Regex regex, Arguments a) {
    String text = a.text(0);
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (Matcher matcher = regex.matcher(a, a.text(2, "")); matcher.find(); ) {
      if (matcher.start() < text.length() && matcher.end() > from) {
        parts.add(text.substring(from, matcher.start()));
        from = matcher.end();
      }
    }
    parts.add(text.substring(from));
    return parts;
  }

  private static int escape(String text) {
    if (text.length() > 1) {
      throw SqlState.INVALID_ESCAPE_SEQUENCE
          .error("invalid escape string")
          .hint("Escape string must be empty or one character.");
    }
    return text.isEmpty() ? -1 : text.charAt(0);
  }

  private static String likeEscape(String pattern, int escape) {
    StringBuilder out = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      boolean escapes = !escaped && c == escape;
      out.append(escapes ? "\\" : c == '\\' && !escaped ? "\\\\" : String.valueOf(c));
      escaped = escapes;
    }
    return out.toString();
  }

  private static String similar(String pattern, int escape) {
    StringBuilder out = new StringBuilder("^(?:");
    boolean escaped = false;
    int brackets = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (escaped) {
        out.append('\\').append(c);
      } else if (c != escape) {
        out.append(brackets > 0 && c != '\\' ? String.valueOf(c) : similar(c));
        if (c == '[' && (brackets == 0 || pattern.startsWith(":", i + 1))) {
          brackets++;
        } else if (c == ']' && brackets > 0) {
          brackets--;
        }
      }
      escaped = !escaped && c == escape;
    }
    return out.append(")$").toString();
  }

  private static String similar(char c) {
    return switch (c) {
      case '%' -> ".*";
      case '_' -> ".";
      case '(' -> "(?:";
      case '\\', '.', '^', '$' -> "\\" + c;
      default -> String.valueOf(c);
    };
  }
}
