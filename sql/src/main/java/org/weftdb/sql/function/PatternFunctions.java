package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.regex.Regex;
import org.weftdb.sql.regex.RegexMatcher;
import org.weftdb.sql.regex.SqlPatterns;

/** The functions and operators of regular expressions, and the helpers of SQL's own patterns. */
final class PatternFunctions {
  private PatternFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "~", "~*", "!~", "!~*" -> {
        String flags = name.endsWith("*") ? "i" : "";
        boolean negated = name.startsWith("!");
        FunctionBody test = a -> matcher(a, a.text(1), flags, 1).exists() != negated;
        o.add("text text -> bool", test).add("bpchar text -> bool", test);
      }
      case "regexp_like" -> o.add("text text text? -> bool", a -> matcher(a, 1, 2).exists());
      case "regexp_count" -> o.add("text text int4? text? -> int4", PatternFunctions::count);
      case "regexp_instr" ->
          o.add("text text int4? int4? int4? text? int4? -> int4", PatternFunctions::position);
      case "regexp_substr" ->
          o.add("text text int4? int4? text? int4? -> text", PatternFunctions::part);
      case "substring" ->
          o.add("text text -> text", a -> firstGroup(a, a.text(1)))
              .add(
                  "text text text -> text",
                  a -> firstGroup(a, SqlPatterns.similar(a.text(1), a.text(2))));
      case "regexp_match" ->
          o.add(
              "text text text? -> text[]", a -> matches(matcher(a, 1, 2)).findFirst().orElse(null));
      case "regexp_matches" ->
          o.set(
              "text text text? -> text[]",
              a ->
                  matches(matcher(a, a.text(1), a.text(2, ""), 1))
                      .limit(a.text(2, "").contains("g") ? Long.MAX_VALUE : 1)
                      .iterator());
      case "regexp_replace" ->
          o.add("text text text text? -> text", a -> replace(a, a.text(3, "")))
              .add("text text text int4 int4? text? -> text", a -> replace(a, a.text(5, "")));
      case "regexp_split_to_array" -> o.add("text text text? -> text[]", a -> split(a).toArray());
      case "regexp_split_to_table" -> o.set("text text text? -> text", a -> split(a).iterator());
      case "like_escape" -> o.add("text text -> text", a -> SqlPatterns.like(a.text(0), a.text(1)));
      case "similar_to_escape" ->
          o.add("text text? -> text", a -> SqlPatterns.similar(a.text(0), a.text(1, "\\")));
      default -> {}
    }
  }

  /** Returns a matcher of the first argument, from a character on that is counted from one. */
  private static RegexMatcher matcher(Arguments a, String pattern, String flags, int first) {
    String text = a.text(0);
    int from = 0;
    if (first > 1) {
      from =
          first - 1 > text.codePointCount(0, text.length())
              ? text.length() + 1
              : text.offsetByCodePoints(0, first - 1);
    }
    return new RegexMatcher(Regex.compile(pattern, flags), text, from, a.checkStopped());
  }

  /** Returns a matcher for a function whose flags, at some argument, cannot ask for all matches. */
  private static RegexMatcher matcher(Arguments a, int first, int flagsAt) {
    String flags = a.text(flagsAt, "");
    if (flags.contains("g")) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          a.name() + "() does not support the \"global\" option");
    }
    return matcher(a, a.text(1), flags, first);
  }

  /** Returns an optional argument, which is the least that it can be if absent. */
  private static int atLeast(Arguments a, int index, String parameter, int least) {
    int value = a.integer(index, least);
    if (value < least) {
      throw invalid(parameter, value);
    }
    return value;
  }

  private static SqlError invalid(String parameter, int value) {
    return SqlState.INVALID_PARAMETER_VALUE.error(
        "invalid value for parameter \"" + parameter + "\": " + value);
  }

  private static int count(Arguments a) {
    int count = 0;
    for (RegexMatcher matcher = matcher(a, atLeast(a, 2, "start", 1), 3); matcher.find(); ) {
      count++;
    }
    return count;
  }

  /** Moves to the n-th match, and returns the group that is wanted of it, or -1. */
  private static int locate(RegexMatcher matcher, int n, int group) {
    for (int i = 0; i < n; i++) {
      if (!matcher.find()) {
        return -1;
      }
    }
    return group > Math.max(1, matcher.groupCount()) ? -1 : Math.min(group, matcher.groupCount());
  }

  private static int position(Arguments a) {
    int first = atLeast(a, 2, "start", 1);
    int n = atLeast(a, 3, "n", 1);
    int atEnd = atLeast(a, 4, "endoption", 0);
    if (atEnd > 1) {
      throw invalid("endoption", atEnd);
    }
    int wanted = atLeast(a, 6, "subexpr", 0);
    RegexMatcher matcher = matcher(a, first, 5);
    int group = locate(matcher, n, wanted);
    int at = group < 0 ? -1 : atEnd == 0 ? matcher.start(group) : matcher.end(group);
    return at < 0 ? 0 : a.text(0).codePointCount(0, at) + 1;
  }

  private static @Nullable String part(Arguments a) {
    int first = atLeast(a, 2, "start", 1);
    int n = atLeast(a, 3, "n", 1);
    int wanted = atLeast(a, 5, "subexpr", 0);
    RegexMatcher matcher = matcher(a, first, 4);
    int group = locate(matcher, n, wanted);
    return group < 0 ? null : matcher.group(group);
  }

  /** Returns the first group of the first match, or all of it if the pattern has no groups. */
  private static @Nullable String firstGroup(Arguments a, String pattern) {
    RegexMatcher matcher = matcher(a, pattern, "", 1);
    return matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
  }

  private static Stream<Object> matches(RegexMatcher matcher) {
    return Stream.iterate(matcher, RegexMatcher::find, same -> same)
        .map(
            match ->
                IntStream.rangeClosed(Math.min(1, match.groupCount()), match.groupCount())
                    .mapToObj(match::group)
                    .toArray());
  }

  /** Replaces the n-th match, or with zero, all. */
  private static String replace(Arguments a, String flags) {
    int first = atLeast(a, 3, "start", 1);
    int n = a.count() > 4 ? atLeast(a, 4, "n", 0) : flags.contains("g") ? 0 : 1;
    RegexMatcher matcher = matcher(a, a.text(1), flags, first);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int count = 1; (n == 0 || count <= n) && matcher.find(); count++) {
      if (n == 0 || count == n) {
        out.append(a.text(0), copied, matcher.start(0));
        appendReplacement(out, a.text(2), matcher);
        a.frame().spend(a.text(2).length());
        copied = matcher.end(0);
      }
    }
    return out.append(a.text(0), copied, a.text(0).length()).toString();
  }

  private static void appendReplacement(StringBuilder out, String replacement, RegexMatcher match) {
    int at = 0;
    while (at < replacement.length()) {
      char c = replacement.charAt(at++);
      char next = c == '\\' && at < replacement.length() ? replacement.charAt(at) : ' ';
      int group = next == '&' ? 0 : next >= '1' && next <= '9' ? next - '0' : -1;
      at += group >= 0 || next == '\\' ? 1 : 0;
      if (group < 0) {
        out.append(c);
      } else if (group <= match.groupCount()) {
        out.append(Objects.toString(match.group(group), ""));
      }
      Limits.checkValueSize(out.length());
    }
  }

  /** An empty match splits nothing at either end, or right after another match. */
  private static List<String> split(Arguments a) {
    String text = a.text(0);
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (RegexMatcher matcher = matcher(a, 1, 2); matcher.find(); ) {
      if (matcher.start(0) < text.length() && matcher.end(0) > from) {
        parts.add(text.substring(from, matcher.start(0)));
        from = matcher.end(0);
      }
    }
    parts.add(text.substring(from));
    return parts;
  }
}
