package org.weftdb.sql;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.weftdb.sql.parse.Script;
import org.weftdb.sql.parse.Source;

/**
 * Parsed statements, by their whole text and by their shape, which leaves the literals out. Each
 * map is simply emptied when it grows too large: what is in use comes back at the cost of one
 * parse.
 */
final class StatementCache {
  private static final int LONGEST_CACHED = 100_000;

  /** A statement's plans take about a hundred times the memory of its text. */
  private static final long MOST_CHARACTERS =
      Math.min(4_000_000, Runtime.getRuntime().maxMemory() / 2000);

  private static final int OVERHEAD_CHARACTERS = 40;

  private final Map<String, List<Prepared>> byText = new ConcurrentHashMap<>();
  private final Map<String, Template> byShape = new ConcurrentHashMap<>();
  private final AtomicLong characters = new AtomicLong();

  List<Prepared> prepare(String script) {
    List<Prepared> known = byText.get(script);
    if (known != null) {
      return known;
    }
    List<Source> sources = Script.split(script);
    Prepared[] statements = new Prepared[sources.size()];
    for (int i = 0; i < statements.length; i++) {
      Source source = sources.get(i);
      Template template = byShape.get(source.shape());
      if (template == null) {
        template = new Template(source);
        if (admit(source.shape())) {
          byShape.put(source.shape(), template);
        }
      }
      statements[i] = new Parsed(template, source.text(), source.literals());
    }
    List<Prepared> prepared = List.of(statements);
    // Text with literals and no parameters seldom comes again.
    if (statements.length == 1
        && (sources.get(0).literals().length == 0 || sources.get(0).parameterCount() > 0)
        && admit(script)) {
      byText.put(script, prepared);
    }
    return prepared;
  }

  private boolean admit(String key) {
    if (key.length() > LONGEST_CACHED) {
      return false;
    }
    if (characters.addAndGet(key.length() + OVERHEAD_CHARACTERS) > MOST_CHARACTERS) {
      characters.set(0);
      byText.clear();
      byShape.clear();
    }
    return true;
  }
}
