package org.weftdb.sql.parse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.parse.lex.WordTable;

/**
 * Reads a script a statement at a time, lifting out the literals whose values cannot change what a
 * statement means. Leaving a literal in place is always right, so these rules only have to cover
 * the common cases. Literals stay:
 *
 * <ul>
 *   <li>in anything but a query, a change of rows or a call;
 *   <li>in {@code ORDER BY} and {@code GROUP BY}, where a number is a column's position;
 *   <li>in the select lists of a statement that has {@code GROUP BY} or {@code DISTINCT} or that
 *       sorts by {@code random} or {@code nextval}, and in {@code HAVING}, whose expressions are
 *       matched against those;
 *   <li>in the target of {@code ON CONFLICT}, which is matched against an index;
 *   <li>in the parentheses after a type, {@code EXTRACT} or a sequence function.
 * </ul>
 */
final class Lifter {
  private static final int MAX_PARAMETERS = 65_535;
  private static final int USUAL_LITERALS = 8;
  private static final int NOT_HELD = Integer.MAX_VALUE;

  /** Stands for a literal in a shape. The lexer refuses it anywhere in SQL. */
  private static final char BLANK = '\0';

  /** What a word means for lifting. */
  private enum Role {
    NONE,
    /** {@code AS} or a dot, after which even a keyword is a name. */
    BEFORE_NAME,
    STATEMENT,
    SELECT,
    DISTINCT,
    GROUP,
    HOLD,
    FROM,
    RELEASE,
    HOLD_PARENTHESES,
    /** A function that gives a new value each time. It also holds its parentheses. */
    VOLATILE
  }

  private static final WordTable<Role> ROLES = roles();

  private final String script;
  private final Lexer lexer;
  // Arrays of a constant size are made much sooner than those of a computed one.
  private Object[] literals = new Object[USUAL_LITERALS];
  private int[] starts = new int[USUAL_LITERALS];
  private int[] ends = new int[USUAL_LITERALS];
  private int count;
  private int placeholders;
  private int highestParameter;
  private int end;
  private int depth;

  /** The depth of parentheses from which on literals stay. */
  private int heldFrom;

  Lifter(String script) {
    this.script = script;
    this.lexer = new Lexer(script);
  }

  /** Returns the next statement, or null after the last. */
  @Nullable Source next() {
    Lexeme first = lexer.next();
    while (first == Lexeme.SEMICOLON) {
      first = lexer.next();
    }
    if (first == Lexeme.END) {
      return null;
    }
    int start = lexer.start();
    Role role = first == Lexeme.WORD ? ROLES.get(lexer) : Role.STATEMENT;
    boolean lifts = role == Role.STATEMENT || role == Role.SELECT;
    if (!scan(first, lifts, false)) {
      lexer.seek(start);
      scan(lexer.next(), lifts, true);
    }
    return new Source(
        script,
        start,
        end,
        shape(start),
        count == 0 ? Source.NO_LITERALS : Arrays.copyOf(literals, count),
        count == 0 ? Source.NO_OFFSETS : Arrays.copyOf(starts, count),
        parameterCount());
  }

  /** Reads to the statement's end. Returns false, having stopped, if it is grouped after all. */
  private boolean scan(Lexeme first, boolean lifts, boolean grouped) {
    count = 0;
    placeholders = 0;
    highestParameter = 0;
    depth = 0;
    heldFrom = NOT_HELD;
    Role previous = Role.NONE;
    for (Lexeme kind = first; kind != Lexeme.END && kind != Lexeme.SEMICOLON; kind = lexer.next()) {
      Role role = lifts && kind == Lexeme.WORD ? ROLES.get(lexer) : Role.NONE;
      if (previous == Role.BEFORE_NAME && role != Role.HOLD_PARENTHESES && role != Role.VOLATILE) {
        role = Role.NONE;
      }
      if (!grouped
          && (role == Role.GROUP
              || role == Role.DISTINCT
              || (role == Role.VOLATILE && heldFrom != NOT_HELD))) {
        return false;
      }
      switch (kind) {
        case WORD -> follow(role, previous, grouped);
        case LEFT_PARENTHESIS -> {
          depth++;
          if (previous == Role.HOLD_PARENTHESES || previous == Role.VOLATILE) {
            hold();
          }
        }
        case RIGHT_PARENTHESIS -> {
          release();
          depth--;
        }
        case NUMBER, STRING, NATIONAL_STRING -> {
          if (lifts && heldFrom == NOT_HELD) {
            lift(kind);
          }
        }
        case PLACEHOLDER -> placeholders++;
        case PARAMETER -> highestParameter = Math.max(highestParameter, lexer.parameterNumber());
        default -> {}
      }
      previous = kind == Lexeme.DOT ? Role.BEFORE_NAME : role;
      end = lexer.end();
    }
    return true;
  }

  private void follow(Role role, Role previous, boolean grouped) {
    if (role == Role.GROUP || role == Role.HOLD || (role == Role.SELECT && grouped)) {
      hold();
    } else if (role == Role.RELEASE || (role == Role.FROM && previous != Role.DISTINCT)) {
      release();
    }
  }

  private void hold() {
    heldFrom = Math.min(heldFrom, depth);
  }

  private void release() {
    if (heldFrom == depth) {
      heldFrom = NOT_HELD;
    }
  }

  private void lift(Lexeme kind) {
    Object value = kind == Lexeme.NUMBER ? lexer.number() : lexer.string();
    if (narrowsWhenNegated(value)) {
      return;
    }
    if (count == literals.length) {
      int capacity = 2 * count;
      literals = Arrays.copyOf(literals, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    literals[count] = value;
    starts[count] = kind == Lexeme.NATIONAL_STRING ? lexer.start() + 1 : lexer.start();
    ends[count++] = lexer.end();
  }

  private static boolean narrowsWhenNegated(Object value) {
    return (value instanceof Long whole && -whole == Integer.MIN_VALUE)
        || (value instanceof BigDecimal big && Lexer.isLeastLongNegated(big));
  }

  private String shape(int start) {
    if (count == 0) {
      return script.substring(start, end);
    }
    // The pieces are so short that copying each as a whole would take longer.
    char[] shape = new char[end - start + count];
    int length = 0;
    int copied = start;
    for (int i = 0; i <= count; i++) {
      for (int stop = i < count ? starts[i] : end; copied < stop; copied++) {
        shape[length++] = script.charAt(copied);
      }
      if (i < count) {
        shape[length++] = BLANK;
        shape[length++] = typeLetter(literals[i]);
        copied = ends[i];
      }
    }
    return new String(shape, 0, length);
  }

  private static char typeLetter(Object value) {
    if (value instanceof Integer) {
      return 'i';
    }
    return value instanceof String ? 's' : value instanceof Long ? 'l' : 'd';
  }

  private int parameterCount() {
    if (placeholders > 0 && highestParameter > 0) {
      throw SqlState.SYNTAX_ERROR.error("a statement cannot have both ? and $n parameters");
    }
    int parameters = placeholders + highestParameter;
    if (parameters > MAX_PARAMETERS) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error(
          "a statement can have at most " + MAX_PARAMETERS + " parameters");
    }
    return parameters;
  }

  private static WordTable<Role> roles() {
    Map<String, Role> roles = new HashMap<>();
    assign(roles, Role.STATEMENT, "insert update delete merge with values call");
    assign(roles, Role.BEFORE_NAME, "as");
    assign(roles, Role.SELECT, "select");
    assign(roles, Role.DISTINCT, "distinct");
    assign(roles, Role.GROUP, "group");
    assign(roles, Role.HOLD, "order having conflict");
    assign(roles, Role.FROM, "from");
    assign(roles, Role.RELEASE, "limit offset fetch union intersect except do");
    assign(
        roles,
        Role.HOLD_PARENTHESES,
        "varchar char character nchar bpchar varying numeric decimal dec float bit varbit time"
            + " timetz timestamp timestamptz interval second current_time current_timestamp"
            + " localtime localtimestamp extract currval");
    assign(roles, Role.VOLATILE, "nextval random");
    return new WordTable<>(roles, Role.NONE);
  }

  private static void assign(Map<String, Role> roles, Role role, String words) {
    for (String word : words.split(" ", -1)) {
      roles.put(word, role);
    }
  }
}
