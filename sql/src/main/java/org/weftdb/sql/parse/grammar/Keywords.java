package org.weftdb.sql.parse.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.parse.lex.WordTable;

/** The words that the grammar has tokens for. The build lists them in {@code Grammar}. */
public final class Keywords {
  private static final Set<String> RESERVED = words(Grammar.RESERVED_WORDS);
  private static final Set<String> UNRESERVED = words(Grammar.UNRESERVED_WORDS);

  /** PostgreSQL lets these name a column, but quotes them since they cannot name everything. */
  private static final Set<String> QUOTED_ANYWAY =
      words(
          "between bigint bit boolean char character coalesce dec decimal exists extract float"
              + " greatest grouping inout int integer interval least national nchar none normalize"
              + " nullif numeric out overlay position precision real row setof smallint substring"
              + " time timestamp treat trim values varchar");

  private static final Set<String> ALIAS_ONLY_AFTER_AS =
      words(
          "array as create except fetch for from grant group having intersect into isnull limit"
              + " notnull offset on order overlaps returning to union where window with");

  private static final List<String> LABELS =
      IntStream.range(0, GrammarConstants.tokenImage.length).mapToObj(Keywords::spell).toList();

  private static final WordTable<Integer> KINDS = kinds();

  private Keywords() {}

  /** Whether a name in lower case has to be quoted because it is a keyword. */
  public static boolean needsQuotes(String name) {
    return RESERVED.contains(name) || QUOTED_ANYWAY.contains(name);
  }

  /** Returns the kind of token for the word that {@code lexer} is on. */
  static int kind(Lexer lexer) {
    return KINDS.get(lexer);
  }

  /** Whether a token of this kind can be the name of a table or a column. */
  static boolean isName(int kind) {
    return kind == GrammarConstants.IDENTIFIER
        || kind == GrammarConstants.QUOTED_IDENTIFIER
        || UNRESERVED.contains(label(kind));
  }

  static boolean isReservedAlias(int kind) {
    String label = label(kind);
    return RESERVED.contains(label) && !ALIAS_ONLY_AFTER_AS.contains(label);
  }

  /** Returns the grammar's label for a kind of token, in lower case. */
  static String label(int kind) {
    return LABELS.get(kind);
  }

  private static String spell(int kind) {
    if (kind == GrammarConstants.SKIP_) {
      return "skip";
    }
    String image = GrammarConstants.tokenImage[kind];
    return image.substring(1, image.length() - 1).toLowerCase(Locale.ROOT);
  }

  private static WordTable<Integer> kinds() {
    Map<String, Integer> kinds = new HashMap<>();
    for (int kind = 0; kind < GrammarConstants.tokenImage.length; kind++) {
      String label = label(kind);
      if (RESERVED.contains(label) || UNRESERVED.contains(label)) {
        kinds.put(label, kind);
      }
    }
    return new WordTable<>(kinds, GrammarConstants.IDENTIFIER);
  }

  private static Set<String> words(String spaced) {
    return Set.copyOf(List.of(spaced.split(" ", -1)));
  }
}
