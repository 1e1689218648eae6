package org.weftdb.sql.parse.grammar;

/** PostgreSQL's precedence of operators, loosest first. */
enum Precedence {
  NONE,
  OR,
  AND,
  NOT,
  IS,
  COMPARISON,
  /** {@code BETWEEN}, {@code IN}, {@code LIKE} and their kin. */
  MEMBERSHIP,
  /** Any operator that has no level of its own. */
  OTHER,
  ADDITION,
  MULTIPLICATION,
  POWER,
  AT_TIME_ZONE,
  COLLATE,
  SIGN;

  boolean exceeds(Precedence other) {
    return compareTo(other) > 0;
  }

  /** Returns the level of the operator that {@code token} starts, if it follows an operand. */
  static Precedence after(Token token) {
    return switch (token.kind) {
      case GrammarConstants.OR -> OR;
      case GrammarConstants.AND -> AND;
      case GrammarConstants.IS, GrammarConstants.ISNULL, GrammarConstants.NOTNULL -> IS;
      case GrammarConstants.EQ -> COMPARISON;
      case GrammarConstants.NOT -> isMembership(token.following()) ? MEMBERSHIP : NONE;
      case GrammarConstants.SYMBOL, GrammarConstants.OVERLAPS -> OTHER;
      case GrammarConstants.PLUS, GrammarConstants.MINUS -> ADDITION;
      case GrammarConstants.STAR -> MULTIPLICATION;
      case GrammarConstants.INFIX_SYMBOL ->
          switch (token.image) {
            case "/", "%" -> MULTIPLICATION;
            case "^" -> POWER;
            default -> COMPARISON;
          };
      case GrammarConstants.AT ->
          token.following().kind == GrammarConstants.TIME ? AT_TIME_ZONE : NONE;
      case GrammarConstants.COLLATE -> COLLATE;
      default -> isMembership(token) ? MEMBERSHIP : NONE;
    };
  }

  private static boolean isMembership(Token token) {
    return switch (token.kind) {
      case GrammarConstants.BETWEEN,
          GrammarConstants.IN,
          GrammarConstants.LIKE,
          GrammarConstants.ILIKE ->
          true;
      case GrammarConstants.SIMILAR -> token.following().kind == GrammarConstants.TO;
      default -> false;
    };
  }
}
