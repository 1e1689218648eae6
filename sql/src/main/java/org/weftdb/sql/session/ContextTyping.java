package org.weftdb.sql.session;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;

/**
 * Finds parameters for which the type of a null cannot matter: those that are assigned, compared or
 * tested as they are. Nearly all nulls are there, and leaving them without a type lets one plan
 * serve every pattern of nulls. It looks only in the usual places, since missing one costs only a
 * plan.
 */
final class ContextTyping {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");

  private final BitSet found = new BitSet();

  private ContextTyping() {}

  static BitSet parametersOf(Statement statement) {
    ContextTyping typing = new ContextTyping();
    typing.statement(statement);
    return typing.found;
  }

  private void statement(Statement statement) {
    if (statement instanceof Dml.Insert insert) {
      insert(insert);
    } else if (statement instanceof Dml.Update update) {
      assignments(update.set());
      condition(update.where());
    } else if (statement instanceof Dml.Delete delete) {
      condition(delete.where());
    } else if (statement instanceof Dml.Merge merge) {
      merge(merge);
    } else if (statement instanceof Query query && query.body() instanceof Query.Select select) {
      condition(select.where());
    } else if (statement instanceof Statement.Call call) {
      values(call.arguments());
    } else if (statement instanceof Statement.Explain explain) {
      statement(explain.statement());
    }
  }

  private void insert(Dml.Insert insert) {
    if (insert.source() != null && insert.source().body() instanceof Query.Values values) {
      values.rows().forEach(this::values);
    }
    if (insert.onConflict() != null) {
      assignments(insert.onConflict().set());
    }
  }

  private void merge(Dml.Merge merge) {
    for (Dml.MergeWhen when : merge.whens()) {
      if (when.action() instanceof Dml.MergeUpdate update) {
        assignments(update.set());
      } else if (when.action() instanceof Dml.MergeInsert insert) {
        values(insert.values());
      }
    }
  }

  private void assignments(List<Dml.Assignment> assignments) {
    for (Dml.Assignment assignment : assignments) {
      // SET c = coalesce(?, c) changes only the columns that it is given values for.
      if (assignment.value() instanceof Expr.Call call
          && call.function().name().equals("coalesce")
          && call.arguments().size() == 2
          && call.arguments().get(1) instanceof Expr.Column) {
        value(call.arguments().get(0));
      } else {
        value(assignment.value());
      }
    }
  }

  private void condition(@Nullable Expr condition) {
    if (condition instanceof Expr.And and) {
      and.operands().forEach(this::condition);
    } else if (condition instanceof Expr.Or or) {
      or.operands().forEach(this::condition);
    } else if (condition instanceof Expr.Is test) {
      value(test.operand());
    } else if (condition instanceof Expr.InList in) {
      values(in.items());
    } else if (condition instanceof Expr.Binary pair && COMPARISONS.contains(pair.operator())) {
      values(List.of(pair.left(), pair.right()));
    }
  }

  private void values(List<Expr> values) {
    values.forEach(this::value);
  }

  private void value(Expr value) {
    if (value instanceof Expr.NamedArgument named) {
      value(named.value());
    } else if (value instanceof Expr.Parameter parameter && parameter.index() >= 0) {
      found.set(parameter.index());
    }
  }
}
