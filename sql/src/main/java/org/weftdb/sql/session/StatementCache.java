package org.weftdb.sql.session;

import java.util.List;
import org.weftdb.sql.parse.Script;
import org.weftdb.sql.parse.Source;

/** Parsed statements, by their whole text and by their shape, which leaves the literals out. */
final class StatementCache {
  /** A statement's plans take about a hundred times the memory of its text. */
  private static final long MOST_CHARACTERS =
      Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 4000);

  private final TextCache<List<Prepared>> byText = new TextCache<>(MOST_CHARACTERS);
  private final TextCache<StatementShape> byShape = new TextCache<>(MOST_CHARACTERS);

  List<Prepared> prepare(String script) {
    List<Prepared> known = byText.get(script);
    if (known != null) {
      return known;
    }
    List<Source> sources = Script.split(script);
    Prepared[] statements = new Prepared[sources.size()];
    for (int i = 0; i < statements.length; i++) {
      Source source = sources.get(i);
      StatementShape shape = byShape.get(source.shape());
      if (shape == null) {
        shape = new StatementShape(Syntax.of(source), null);
        byShape.put(source.shape(), shape);
      }
      statements[i] = new Parsed(shape, source);
    }
    List<Prepared> prepared = List.of(statements);
    // Text with literals and no parameters seldom comes again.
    if (statements.length == 1
        && (sources.get(0).literals().length == 0 || sources.get(0).parameterCount() > 0)) {
      byText.put(script, prepared);
    }
    return prepared;
  }
}
