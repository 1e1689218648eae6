package org.weftdb.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Parameters;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.Source;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.procedure.Arguments;
import org.weftdb.sql.procedure.Footprint;
import org.weftdb.sql.procedure.Routine;
import org.weftdb.sql.type.Type;
import org.weftdb.storage.jit.OutOfLine;

/** The syntax tree that statements of one shape share, and the plans that have been made of it. */
final class Template {
  private static final int MOST_PLANS = 8;
  private static final Variant[] NONE = {};
  private static final Set<String> WRITING =
      Set.of("update", "share", "insert", "delete", "merge", "nextval", "setval");

  /** A plan, and the search path that it was made under. */
  private record Variant(Plan plan, List<String> searchPath) {}

  final Statement statement;
  final Prepared.Kind kind;
  final int parameterCount;
  final boolean readOnly;
  final boolean returnsRows;

  /** A {@code DO} block as it was last compiled, and what the statement was last found to touch. */
  volatile @Nullable Routine block;

  volatile @Nullable Footprint footprint;

  private final @Nullable List<String> generatedKeys;
  private volatile Variant[] variants = NONE;
  private volatile @Nullable Template withKeys;

  Template(Source source) {
    this.statement = source.parse();
    this.parameterCount = source.parameterCount();
    this.generatedKeys = null;
    boolean query =
        statement instanceof Query
            || statement instanceof Statement.Explain
            || statement instanceof Control.Show;
    boolean setting = statement instanceof Control.Set || statement instanceof Control.ResetAll;
    this.kind =
        query
            ? Prepared.Kind.QUERY
            : statement instanceof Dml
                ? Prepared.Kind.CHANGE
                : statement instanceof Control && !setting
                    ? Prepared.Kind.CONTROL
                    : Prepared.Kind.COMMAND;
    this.readOnly =
        setting
            || statement instanceof Statement.Analyze
            || (statement instanceof Statement.Explain explain && !explain.analyze())
            || (query && !mayWrite(source.text()));
    this.returnsRows =
        query
            || (statement instanceof Dml.Insert insert && !insert.returning().isEmpty())
            || (statement instanceof Dml.Update update && !update.returning().isEmpty())
            || (statement instanceof Dml.Delete delete && !delete.returning().isEmpty());
  }

  private Template(Template plain, List<String> generatedKeys) {
    this.statement = plain.statement;
    this.kind = plain.kind;
    this.parameterCount = plain.parameterCount;
    this.readOnly = plain.readOnly;
    this.returnsRows = plain.returnsRows;
    this.generatedKeys = generatedKeys;
  }

  /** A query that writes or locks has one of a few words. One that only seems to loses little. */
  private static boolean mayWrite(String text) {
    Lexer lexer = new Lexer(text);
    for (Lexeme kind = lexer.next(); kind != Lexeme.END; kind = lexer.next()) {
      if (kind == Lexeme.WORD && WRITING.contains(lexer.name())) {
        return true;
      }
    }
    return false;
  }

  Template returning(List<String> columns) {
    Template known = withKeys;
    if (known == null || !columns.equals(known.generatedKeys)) {
      known = new Template(this, List.copyOf(columns));
      withKeys = known;
    }
    return known;
  }

  /** Returns a plan that suits these values and what the transaction sees of the catalog. */
  @OutOfLine
  Plan plan(SessionState session, @Nullable Object[] parameters, Object[] literals) {
    Variant[] known = variants;
    List<String> path = session.searchPath();
    List<Variant> kept = null;
    for (Variant variant : known) {
      Plan plan = variant.plan;
      if (variant.searchPath.equals(path) && plan.inputs().accept(parameters, literals)) {
        if (session.catalog().isCurrent(plan.dependencies()) && !plan.isOutgrown()) {
          return plan;
        }
        kept = kept == null ? new ArrayList<>(Arrays.asList(known)) : kept;
        kept.removeIf(other -> other.plan.dependencies() == plan.dependencies());
      }
    }
    kept = kept == null ? new ArrayList<>(Arrays.asList(known)) : kept;
    Plan plan = make(session, parameters, literals, kept.isEmpty() ? null : kept.get(0).plan);
    kept.add(0, new Variant(plan, path));
    variants = kept.subList(0, Math.min(kept.size(), MOST_PLANS)).toArray(NONE);
    return plan;
  }

  /** A null takes the type that its parameter had last, so that the plans settle down to one. */
  private Plan make(
      SessionState session, @Nullable Object[] parameters, Object[] literals, @Nullable Plan last) {
    List<Type> types = new ArrayList<>();
    for (Object value : parameters) {
      types.add(
          value == null && last != null
              ? last.inputs().types()[types.size()]
              : Type.ofValue(value));
    }
    if ((statement instanceof Statement.Explain explain ? explain.statement() : statement)
        instanceof Dml dml) {
      return session.binder.plan(dml, new Parameters(types, literals, Map.of()), generatedKeys);
    }
    Statement.Call call = Calls.callIn(statement);
    if (call != null) {
      return session.binder.plan(
          Arguments.query(call), new Parameters(types, literals, Map.of()), null);
    }
    throw SqlError.unsupported("EXPLAIN of this statement");
  }
}
