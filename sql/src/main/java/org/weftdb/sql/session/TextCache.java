package org.weftdb.sql.session;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What has been made from pieces of SQL. It is simply emptied when their length passes a limit:
 * what is in use comes back at the cost of making it once.
 */
final class TextCache<V> {
  private static final int LONGEST_CACHED = 100_000;
  private static final int OVERHEAD_CHARACTERS = 40;

  private final Map<String, V> entries = new ConcurrentHashMap<>();
  private final AtomicLong characters = new AtomicLong();
  private final long mostCharacters;

  TextCache(long mostCharacters) {
    this.mostCharacters = mostCharacters;
  }

  @Nullable V get(String text) {
    return entries.get(text);
  }

  void put(String text, V value) {
    if (text.length() <= LONGEST_CACHED) {
      if (characters.addAndGet(text.length() + OVERHEAD_CHARACTERS) > mostCharacters) {
        characters.set(text.length());
        entries.clear();
      }
      entries.put(text, value);
    }
  }
}
