package org.weftdb.sql.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Kind;

/** A statement: its shape, and the literals that were lifted out of it. */
final class Parsed implements Prepared {
  final StatementShape shape;
  final Object[] literals;
  private final Source source;
  private final String text;

  Parsed(StatementShape shape, Source source) {
    this.shape = shape;
    this.source = source;
    this.text = source.text();
    this.literals = source.literals();
  }

  /**
   * Returns a plan. Two outputs of one name are ambiguous only if they differ, and that can depend
   * on their literals: such a statement is planned for these literals alone.
   */
  Plan plan(StatementEnvironment session, @Nullable Object[] parameters) {
    try {
      return shape.plan(session, parameters, literals);
    } catch (SqlError e) {
      if (e.state() != SqlState.AMBIGUOUS_COLUMN || literals.length == 0) {
        throw e;
      }
      return shape.make(Parser.statement(text), session, parameters, literals, null);
    }
  }

  /** Returns an error with its position, if it is about a part of this statement. */
  SqlError placed(SqlError error) {
    int node = error.subject() == null ? -1 : shape.syntax.places.indexOf(error.subject());
    return node < 0 ? error : source.placed(error, node);
  }

  @Override
  public Kind kind() {
    return shape.syntax.kind;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public int parameterCount() {
    return shape.syntax.parameterCount;
  }

  @Override
  public boolean isTypedByContext(int parameter) {
    return shape.syntax.typedByContext.get(parameter);
  }

  @Override
  public boolean isReadOnly() {
    return shape.readOnly;
  }

  @Override
  public boolean returnsRows() {
    return shape.syntax.returnsRows;
  }

  @Override
  public boolean isCall() {
    return shape.syntax.statement instanceof Statement.Call;
  }

  @Override
  public String commandTag(long rows) {
    return CommandTags.of(shape.syntax.statement, text, rows);
  }

  @Override
  public @Nullable Control control() {
    return shape.syntax.kind == Kind.CONTROL ? (Control) shape.syntax.statement : null;
  }

  @Override
  public Prepared returning(List<String> columns) {
    return shape.syntax.kind != Kind.CHANGE || shape.syntax.returnsRows
        ? this
        : new Parsed(shape.returning(columns), source);
  }
}
