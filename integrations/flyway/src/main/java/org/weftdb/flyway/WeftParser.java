package org.weftdb.flyway;

import java.io.IOException;
import java.util.regex.Pattern;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.internal.parser.Parser;
import org.flywaydb.core.internal.parser.ParserContext;
import org.flywaydb.core.internal.parser.ParsingContext;
import org.flywaydb.core.internal.parser.PeekingReader;
import org.flywaydb.core.internal.parser.Token;
import org.flywaydb.core.internal.parser.TokenType;

/** Keeps Flyway from splitting a script inside a dollar-quoted string or one with escapes. */
final class WeftParser extends Parser {
  private static final int PEEK_DEPTH = 3;
  private static final Pattern OPENING = Pattern.compile("[eE]'|\\$\\D");

  WeftParser(Configuration configuration, ParsingContext context) {
    super(configuration, context, PEEK_DEPTH);
  }

  @Override
  protected boolean isAlternativeStringLiteral(String ahead) {
    return OPENING.matcher(ahead).lookingAt();
  }

  @Override
  protected Token handleAlternativeStringLiteral(
      PeekingReader reader, ParserContext context, int position, int line, int column)
      throws IOException {
    if (reader.read() == '$') {
      String tag = "$" + (reader.peek('$') ? "" : reader.readUntilExcluding("$")) + "$";
      reader.swallow();
      reader.swallowUntilExcluding(tag);
      reader.swallow(tag.length());
    } else {
      reader.swallow();
      reader.swallowUntilIncludingWithEscape('\'', true, '\\');
    }
    return new Token(
        TokenType.STRING, position, line, column, null, null, context.getParensDepth());
  }
}
