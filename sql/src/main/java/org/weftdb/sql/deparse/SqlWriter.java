package org.weftdb.sql.deparse;

import java.util.List;
import java.util.function.Consumer;
import org.weftdb.sql.parse.Identifiers;

/** Text under construction, with the depth to which its next line is indented. */
final class SqlWriter {
  /** How far a query is indented within what holds it. */
  static final int QUERY = 8;

  /** How far a join, an item of a list or a branch of {@code CASE} is. */
  static final int ITEM = 4;

  /** Deeper lines are not indented further, which keeps the text's size linear in the tree's. */
  private static final int DEEPEST = 120;

  int depth;
  private StringBuilder text = new StringBuilder();

  SqlWriter add(String more) {
    text.append(more);
    return this;
  }

  SqlWriter name(String name) {
    return add(Identifiers.quote(name));
  }

  /** Adds names in parentheses, if there are any. */
  void names(List<String> names) {
    if (!names.isEmpty()) {
      add("(").list(names, ", ", this::name).add(")");
    }
  }

  <T> SqlWriter list(List<T> items, String separator, Consumer<T> printer) {
    for (int i = 0; i < items.size(); i++) {
      add(i == 0 ? "" : separator);
      printer.accept(items.get(i));
    }
    return this;
  }

  /** Starts a line. The depth changes {@code before} and {@code after} that. */
  SqlWriter line(int before, int after, int extra) {
    depth += before;
    trim();
    text.append('\n').append(" ".repeat(Math.min(DEEPEST, Math.max(depth, 0)) + extra));
    depth = Math.max(0, depth + after);
    return this;
  }

  /** Starts a line at the margin of the query that is being printed. */
  SqlWriter clause(int extra) {
    return line(-QUERY, QUERY, extra);
  }

  /** Adds an item of a list, on a line of its own unless it is the first or starts one itself. */
  void item(boolean first, Runnable printer) {
    StringBuilder before = text;
    StringBuilder item = new StringBuilder();
    text = item;
    printer.run();
    text = before;
    if (item.length() > 0 && item.charAt(0) == '\n') {
      trim();
    } else if (!first) {
      clause(ITEM);
    }
    text.append(item);
  }

  private void trim() {
    while (text.length() > 0 && text.charAt(text.length() - 1) == ' ') {
      text.setLength(text.length() - 1);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
