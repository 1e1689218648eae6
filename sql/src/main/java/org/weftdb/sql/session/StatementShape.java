package org.weftdb.sql.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Parameters;
import org.weftdb.sql.compile.QueryCompiler;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.procedure.CallArguments;
import org.weftdb.sql.procedure.Footprint;
import org.weftdb.sql.procedure.Routine;
import org.weftdb.sql.type.Type;

/**
 * The syntax that statements of one shape share, and the plans that one database has made of it.
 */
final class StatementShape {
  private static final int MOST_PLANS = 8;
  private static final Variant[] NONE = {};

  /** A plan, the search path that it was made under, and whether a null's type went into it. */
  private record Variant(Plan plan, List<String> searchPath, boolean typedNulls) {}

  /** For some types of parameters, the first of their {@link NullTypings} that gave a plan. */
  private record Fit(List<Type> types, List<String> searchPath, int typing, Plan plan) {}

  final Syntax syntax;

  /** A {@code DO} block as it was last compiled, and what the statement was last found to touch. */
  volatile @Nullable Routine block;

  volatile @Nullable Footprint footprint;

  /** Whether it neither wrote nor locked when it was last bound, or else by its syntax. */
  volatile boolean readOnly;

  private final @Nullable List<String> generatedKeys;
  private volatile Variant[] variants = NONE;
  private volatile @Nullable Fit lastFit;
  private volatile @Nullable StatementShape withKeys;

  StatementShape(Syntax syntax, @Nullable List<String> generatedKeys) {
    this.syntax = syntax;
    this.readOnly = syntax.readOnly;
    this.generatedKeys = generatedKeys;
  }

  StatementShape returning(List<String> columns) {
    StatementShape known = withKeys;
    if (known == null || !columns.equals(known.generatedKeys)) {
      known = new StatementShape(syntax, List.copyOf(columns));
      withKeys = known;
    }
    return known;
  }

  /** Returns whether a plan of this writes, locks or draws, and remembers that. */
  boolean noteWrites(Plan plan) {
    boolean writes = plan.writes() || plan.draws();
    if (readOnly == writes) {
      readOnly = !writes;
    }
    return writes;
  }

  /** Returns a plan that suits these values and what the transaction sees of the catalog. */
  Plan plan(StatementEnvironment session, @Nullable Object[] parameters, Object[] literals) {
    for (Object value : parameters) {
      if (NullTypings.isTypedNull(value)) {
        return planForTypedNulls(session, parameters, literals);
      }
    }
    return find(session, parameters, literals, false);
  }

  /** Returns the plan of the first typing that works, or throws what the first one met. */
  private Plan planForTypedNulls(
      StatementEnvironment session, @Nullable Object[] parameters, Object[] literals) {
    List<Type> types = new ArrayList<>(parameters.length);
    for (Object value : parameters) {
      types.add(Type.ofValue(value));
    }
    Fit fit = lastFit;
    boolean known =
        fit != null
            && fit.types.equals(types)
            && fit.searchPath.equals(session.searchPath())
            && session.catalog().isCurrent(fit.plan.reads());
    List<@Nullable Object[]> typings = NullTypings.of(parameters);
    SqlError refusal = null;
    for (int i = fit != null && known ? fit.typing : 0; i < typings.size(); i++) {
      try {
        Plan plan = find(session, typings.get(i), literals, i < typings.size() - 1);
        if (!known && i > 0) {
          lastFit = new Fit(types, session.searchPath(), i, plan);
        }
        known = true;
        // A string beside a null must be readable as the null's type.
        plan.inputs().values(parameters, literals, session);
        return plan;
      } catch (SqlError e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private Plan find(
      StatementEnvironment session,
      @Nullable Object[] parameters,
      Object[] literals,
      boolean typedNulls) {
    Variant[] known = variants;
    List<String> path = session.searchPath();
    List<Variant> kept = null;
    for (Variant variant : known) {
      Plan plan = variant.plan;
      if ((typedNulls || !variant.typedNulls)
          && Objects.equals(variant.searchPath, path)
          && plan.inputs().accept(parameters, literals)) {
        if (session.catalog().isCurrent(plan.reads()) && !plan.isOutgrown()) {
          return plan;
        }
        kept = kept == null ? new ArrayList<>(Arrays.asList(known)) : kept;
        kept.removeIf(other -> other.plan.reads() == plan.reads());
      }
    }
    kept = kept == null ? new ArrayList<>(Arrays.asList(known)) : kept;
    Plan last = null;
    for (int i = 0; i < kept.size() && last == null; i++) {
      last = kept.get(i).typedNulls ? null : kept.get(i).plan;
    }
    Plan plan = make(syntax.statement, session, parameters, literals, last);
    kept.add(0, new Variant(plan, path, typedNulls));
    variants = kept.subList(0, Math.min(kept.size(), MOST_PLANS)).toArray(NONE);
    return plan;
  }

  /**
   * A bare null takes the type that its parameter had last, so that the plans settle down to one.
   */
  Plan make(
      Statement statement,
      StatementEnvironment session,
      @Nullable Object[] parameters,
      Object[] literals,
      @Nullable Plan last) {
    List<Type> types = new ArrayList<>();
    for (Object value : parameters) {
      types.add(
          value == null && last != null
              ? last.inputs().types()[types.size()]
              : Type.ofValue(value));
    }
    if ((statement instanceof Statement.Explain explain ? explain.statement() : statement)
        instanceof Dml dml) {
      return QueryCompiler.plan(
          dml, session, new Parameters(types, literals), literals, generatedKeys);
    }
    Statement.Call call = Calls.callIn(statement);
    if (call != null) {
      return QueryCompiler.plan(
          CallArguments.query(call), session, new Parameters(types, literals), literals, null);
    }
    throw SqlError.unsupported("EXPLAIN of this statement");
  }
}
