package org.weftdb.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.type.Kind;

/** A statement: its template, and the literals that were lifted out of it. */
final class Parsed implements Prepared {
  final Template template;
  final Object[] literals;
  private final String text;

  Parsed(Template template, String text, Object[] literals) {
    this.template = template;
    this.text = text;
    this.literals = literals;
  }

  /**
   * Returns a plan. Two outputs of one name are ambiguous only if they differ, and that can depend
   * on their literals: such a statement is planned for these literals alone.
   */
  Plan plan(SessionState session, @Nullable Object[] parameters) {
    try {
      return template.plan(session, parameters, literals);
    } catch (SqlError e) {
      if (e.state() != SqlState.AMBIGUOUS_COLUMN || literals.length == 0) {
        throw e;
      }
      return template.make(Parser.statement(text), session, parameters, literals, null);
    }
  }

  @Override
  public Kind kind() {
    return template.syntax.kind;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public int parameterCount() {
    return template.syntax.parameterCount;
  }

  @Override
  public boolean isTypedByContext(int parameter) {
    return template.syntax.typedByContext.get(parameter);
  }

  @Override
  public boolean isReadOnly() {
    return template.syntax.readOnly;
  }

  @Override
  public boolean returnsRows() {
    return template.syntax.returnsRows;
  }

  @Override
  public boolean isCall() {
    return template.syntax.statement instanceof Statement.Call;
  }

  @Override
  public @Nullable Control control() {
    return template.syntax.kind == Kind.CONTROL ? (Control) template.syntax.statement : null;
  }

  @Override
  public Prepared returning(List<String> columns) {
    return template.syntax.kind != Kind.CHANGE || template.syntax.returnsRows
        ? this
        : new Parsed(template.returning(columns), text, literals);
  }
}
