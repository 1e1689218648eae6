package org.weftdb.sql.function;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;

/**
 * Runs PostgreSQL's regular expressions on Java's. One call site keeps the last that it compiled.
 */
final class Regex {
  private record Compiled(String source, String flags, Pattern pattern) {}

  /** Text that lets a match which backtracks for ever be cancelled. */
  private record Watched(String text, Frame frame) implements CharSequence {
    @Override
    public char charAt(int index) {
      frame.tick();
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static final Pattern OCTAL = Pattern.compile("[1-3][0-7]{2}");

  private volatile @Nullable Compiled last;

  /** Returns a matcher of the second argument against the first. */
  Matcher matcher(Arguments a, String flags) {
    Compiled known = last;
    if (known == null || !known.source.equals(a.text(1)) || !known.flags.equals(flags)) {
      known = new Compiled(a.text(1), flags, compile(a.text(1), flags));
      last = known;
    }
    return known.pattern.matcher(new Watched(a.text(0), a.frame()));
  }

  private static Pattern compile(String source, String flags) {
    int options = Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES;
    boolean lines = false;
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      switch (flag) {
        case 'i' -> options |= Pattern.CASE_INSENSITIVE;
        case 'c' -> options &= ~Pattern.CASE_INSENSITIVE;
        case 'x' -> options |= Pattern.COMMENTS;
        case 'n', 'm', 's' -> lines = flag != 's';
        case 'g' -> {}
        case 'b', 'e', 'p', 'q', 't', 'w' ->
            throw SqlError.unsupported("the regular expression option " + flag);
        default ->
            throw SqlState.INVALID_PARAMETER_VALUE.error(
                "invalid regular expression option: \"" + flag + "\"");
      }
    }
    try {
      return Pattern.compile(
          translate(source.replace("[[:<:]]", "\\m").replace("[[:>:]]", "\\M"), lines),
          options | (lines ? Pattern.MULTILINE : Pattern.DOTALL));
    } catch (PatternSyntaxException e) {
      throw SqlState.INVALID_REGULAR_EXPRESSION.error(
          "invalid regular expression: " + e.getDescription());
    }
  }

  private static String translate(String source, boolean lines) {
    StringBuilder out = new StringBuilder();
    int bracket = -1;
    int at = 0;
    while (at < source.length()) {
      char c = source.charAt(at++);
      if (c == '\\' && OCTAL.matcher(source).region(at, source.length()).lookingAt()) {
        out.append("\\0");
      } else if (c == '\\' && at < source.length()) {
        out.append(escape(source.charAt(at++)));
      } else if (bracket < 0) {
        bracket = c != '[' ? -1 : source.startsWith("^", at) ? at + 1 : at;
        boolean brace = c == '{' && !(at < source.length() && Character.isDigit(source.charAt(at)));
        out.append(c == '$' && !lines ? "\\z" : brace ? "\\{" : String.valueOf(c));
      } else if (c == '[' && source.startsWith(":", at) && source.indexOf(":]", at + 1) > 0) {
        String name = source.substring(at + 1, source.indexOf(":]", at + 1));
        out.append(characterClass(name));
        at += name.length() + 3;
      } else if (c == ']' && at - 1 > bracket) {
        bracket = -1;
        out.append(c);
      } else {
        out.append("[]&".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return out.toString();
  }

  private static String characterClass(String name) {
    return switch (name) {
      case "word" -> "\\w";
      case "ascii" -> "\\p{ASCII}";
      case "digit" -> "[0-9]";
      case "xdigit" -> "[0-9a-fA-F]";
      case "punct" -> "[\\p{P}\\p{S}]";
      default -> "\\p{Is" + name + "}";
    };
  }

  private static String escape(char c) {
    return switch (c) {
      case 'm' -> "\\b(?=\\w)";
      case 'M' -> "\\b(?<=\\w)";
      case 'y' -> "\\b";
      case 'Y' -> "\\B";
      case 'b' -> "\\x08";
      case 'B' -> "\\\\";
      case 'd' -> "[0-9]";
      case 'D' -> "[^0-9]";
      case 'v' -> "\\x0B";
      case 'Z' -> "\\z";
      default -> "\\" + c;
    };
  }
}
