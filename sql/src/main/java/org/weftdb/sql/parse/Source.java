package org.weftdb.sql.parse;

import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.grammar.NodePlaces;
import org.weftdb.sql.parse.grammar.Parse;

/** One statement of a script, not yet parsed. Immutable. */
public final class Source {
  static final Object[] NO_LITERALS = {};
  static final int[] NO_OFFSETS = {};

  private final String script;
  private final int start;
  private final int end;
  private final String shape;
  private final Object[] literals;
  private final int[] literalOffsets;
  private final int parameterCount;

  Source(
      String script,
      int start,
      int end,
      String shape,
      Object[] literals,
      int[] literalOffsets,
      int parameterCount) {
    this.script = script;
    this.start = start;
    this.end = end;
    this.shape = shape;
    this.literals = literals;
    this.literalOffsets = literalOffsets;
    this.parameterCount = parameterCount;
  }

  /** Returns the statement as written, from its first token to its last. */
  public String text() {
    return script.substring(start, end);
  }

  /** Returns where in its script the statement starts. */
  public int start() {
    return start;
  }

  /** Returns a string that two statements share only if they parse to the same tree. */
  public String shape() {
    return shape;
  }

  /** Returns the values of the lifted literals, in order. Callers do not change the array. */
  public Object[] literals() {
    return literals;
  }

  /** Returns the number of {@code ?} marks, or the highest {@code n} of a {@code $n}. */
  public int parameterCount() {
    return parameterCount;
  }

  /** Returns this statement with its literals left in place. */
  public Source verbatim() {
    return literals.length == 0
        ? this
        : new Source(script, start, end, text(), NO_LITERALS, NO_OFFSETS, parameterCount);
  }

  /** Parses the statement. */
  public Statement parse() {
    return parser().statement();
  }

  /** Returns what parses the statement. An error gives its place in the script. */
  public Parse parser() {
    return new Parse(script, start, end, literalOffsets);
  }

  /** Returns an error with the position of one of the nodes that {@link NodePlaces} lists. */
  public SqlError placed(SqlError error, int node) {
    Parse again = parser();
    again.statement();
    return error.at(script, again.places().offset(node));
  }
}
