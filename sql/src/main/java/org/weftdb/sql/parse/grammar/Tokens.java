package org.weftdb.sql.parse.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/**
 * Feeds the parser from Weft's lexer. All tokens are read first and their parentheses paired, so
 * that the grammar can look past a pair without backtracking. JDBC's escapes in braces become the
 * SQL that they stand for.
 */
final class Tokens implements TokenManager, GrammarConstants {
  private static final Map<String, String> ESCAPED_TYPES =
      Map.of("d", "date", "t", "time", "ts", "timestamp");
  private static final Set<String> KEYWORD_FUNCTIONS =
      Set.of("user", "current_date", "current_time", "current_timestamp");

  private final Lexer lexer;
  private final int[] lifted;
  private final Token head = new Token();
  private Token last = head;
  private int liftedSeen;
  private int placeholders;
  private int openEscapes;

  Tokens(String script, int start, int end, int[] lifted) {
    this.lexer = new Lexer(script, start, end);
    this.lifted = lifted;
    Deque<Token> open = new ArrayDeque<>();
    Lexeme lexeme;
    do {
      lexeme = lexer.next();
      if (lexeme == Lexeme.RIGHT_BRACE && openEscapes > 0) {
        openEscapes--;
        last.end = lexer.end();
        continue;
      }
      Token token = lexeme == Lexeme.LEFT_BRACE ? escape() : token(lexeme);
      last.next = token;
      last = token;
      if (token.kind == LPAREN) {
        open.push(token);
      } else if (token.kind == RPAREN && !open.isEmpty()) {
        open.pop().closing = token;
      }
    } while (lexeme != Lexeme.END);
  }

  Token first() {
    return head.following();
  }

  /** The parser asks only for the first token and for those after the end; the rest are linked. */
  @Override
  public Token getNextToken() {
    if (head.next == null) {
      Token end = new Token();
      end.start = last.start;
      return end;
    }
    Token first = head.next;
    head.next = null;
    return first;
  }

  /** Returns the token that takes the place of an opening brace and the word after it. */
  private Token escape() {
    Token brace = token(Lexeme.LEFT_BRACE);
    if (lexer.next() != Lexeme.WORD) {
      lexer.seek(brace.end);
      return brace;
    }
    openEscapes++;
    Token token = token(Lexeme.WORD);
    String type = ESCAPED_TYPES.get(token.image);
    if (type != null) {
      rename(token, type);
    } else if (token.is("oj")) {
      token = token(lexer.next());
    } else if (token.is("fn")) {
      token = function();
    }
    token.start = brace.start;
    return token;
  }

  /** Reads the name after {@code fn}, where keywords such as {@code user} are functions too. */
  private Token function() {
    Token name = token(lexer.next());
    name.isJdbcFunction = true;
    boolean hasArguments = lexer.next() == Lexeme.LEFT_PARENTHESIS;
    lexer.seek(name.end);
    if (hasArguments && KEYWORD_FUNCTIONS.contains(name.image)) {
      name.kind = IDENTIFIER;
    }
    return name;
  }

  private static void rename(Token token, String name) {
    token.kind = IDENTIFIER;
    token.image = name;
  }

  private Token token(Lexeme lexeme) {
    Token token = new Token();
    token.start = lexer.start();
    token.end = lexer.end();
    token.image =
        switch (lexeme) {
          case WORD, QUOTED_NAME -> lexer.name();
          case STRING, NATIONAL_STRING -> lexer.string();
          case OPERATOR -> lexer.operator();
          default -> lexer.image();
        };
    token.kind = kind(lexeme, token.image);
    token.value =
        switch (lexeme) {
          case NUMBER -> literal(lexer.number());
          case STRING, NATIONAL_STRING -> literal(token.image);
          case PLACEHOLDER -> new Expr.Parameter(placeholders++);
          case PARAMETER -> new Expr.Parameter(lexer.parameterNumber() - 1);
          default -> null;
        };
    return token;
  }

  private Expr literal(Object value) {
    return liftedSeen < lifted.length && lifted[liftedSeen] < lexer.end()
        ? new Expr.Lifted(liftedSeen++, value.getClass())
        : new Expr.Literal(value);
  }

  private int kind(Lexeme lexeme, String image) {
    return switch (lexeme) {
      case WORD -> last.kind == DOT ? IDENTIFIER : Keywords.kind(lexer);
      case QUOTED_NAME -> QUOTED_IDENTIFIER;
      case STRING -> QUOTED_STRING;
      case NATIONAL_STRING -> NATIONAL_STRING;
      case NUMBER -> NUMERAL;
      case PLACEHOLDER, PARAMETER -> PLACEHOLDER;
      case OPERATOR -> operatorKind(image);
      case LEFT_PARENTHESIS -> LPAREN;
      case RIGHT_PARENTHESIS -> RPAREN;
      case LEFT_BRACKET -> LBRACKET;
      case RIGHT_BRACKET -> RBRACKET;
      case COMMA -> COMMA;
      case SEMICOLON -> SEMICOLON;
      case DOT -> DOT;
      case COLON -> COLON;
      case DOUBLE_COLON -> DOUBLE_COLON;
      case LEFT_BRACE, RIGHT_BRACE, DOUBLE_DOT -> STRAY;
      case END -> EOF;
    };
  }

  private static int operatorKind(String symbol) {
    return switch (symbol) {
      case "=" -> EQ;
      case "*" -> STAR;
      case "+" -> PLUS;
      case "-" -> MINUS;
      case "=>", ":=" -> ARROW;
      case "<", ">", "<=", ">=", "<>", "/", "%", "^" -> INFIX_SYMBOL;
      default -> SYMBOL;
    };
  }
}
