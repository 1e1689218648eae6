package org.weftdb.sql.parse.lex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable map from words, looked up by a lexer's token without making a string of it. */
public final class WordTable<T> {
  private final @Nullable String[] words;
  private final List<T> values;
  private final T absent;

  /** Makes one from words in lower case. */
  public WordTable(Map<String, T> entries, T absent) {
    int slots = Integer.highestOneBit(entries.size()) * 8;
    this.words = new String[slots];
    this.values = new ArrayList<>(Collections.nCopies(slots, absent));
    this.absent = absent;
    for (Map.Entry<String, T> entry : entries.entrySet()) {
      int slot = entry.getKey().hashCode() & (slots - 1);
      while (words[slot] != null) {
        slot = (slot + 1) & (slots - 1);
      }
      words[slot] = entry.getKey();
      values.set(slot, entry.getValue());
    }
  }

  /** Returns the value for the {@link Lexeme#WORD} that {@code lexer} is on. */
  public T get(Lexer lexer) {
    int mask = words.length - 1;
    for (int slot = lexer.wordHash() & mask; ; slot = (slot + 1) & mask) {
      String word = words[slot];
      if (word == null) {
        return absent;
      }
      if (lexer.isWord(word)) {
        return values.get(slot);
      }
    }
  }
}
