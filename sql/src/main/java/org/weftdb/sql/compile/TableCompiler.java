package org.weftdb.sql.compile;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.optimize.Optimizer;
import org.weftdb.sql.optimize.rule.Rules;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.translate.Translator;

/** Compiles the expressions that belong to a table, with its row in slot 0. */
public final class TableCompiler {
  private final Environment environment;
  private final Table table;
  private final FrameLayout layout = new FrameLayout();
  private final int slot = layout.newSlot();

  public TableCompiler(Environment environment, Table table) {
    this.environment = environment;
    this.table = table;
  }

  /** Compiles the table. */
  public StoredTable compile() {
    Index key = table.primaryKey();
    List<StoredIndex> indexes = new ArrayList<>();
    indexes.add(
        index(
            key != null
                ? key
                : new Index(
                    0,
                    "",
                    Index.Role.PRIMARY_KEY,
                    table.keyspace(),
                    List.of(),
                    null,
                    true,
                    List.of())));
    for (Index index : table.indexes()) {
      if (index.role() != Index.Role.PRIMARY_KEY) {
        indexes.add(index(index));
      }
    }
    List<Scalar> defaults = new ArrayList<>();
    for (Column column : table.columns()) {
      defaults.add(
          column.expression() == null
              ? new Constant(column.type(), null)
              : scalar(column.expression()));
    }
    List<Scalar> checks = new ArrayList<>();
    for (Check check : table.checks()) {
      checks.add(scalar(check.condition()));
    }
    return new StoredTable(table, indexes, defaults, checks, slots());
  }

  /** Compiles one index. */
  public StoredIndex index(Index index) {
    List<Scalar> parts = new ArrayList<>();
    for (BoundKey part : index.parts()) {
      parts.add(scalar(part.value()));
    }
    return new StoredIndex(
        table,
        index,
        environment.catalog().keyspace(index.keyspace()),
        parts,
        index.predicate() == null ? null : scalar(index.predicate()));
  }

  /**
   * Compiles one expression, by the rules that a statement's go through, so that they can match.
   */
  public Scalar scalar(BoundExpr expression) {
    if (expression instanceof BoundExpr.Variable variable
        && variable.column() != BoundExpr.Variable.WHOLE_ROW) {
      Column column = table.column(variable.column());
      return new ColumnRef(
          column.type(), slot, Column.find(table.columns(), column.id()), column.name());
    }
    Scalar scalar = new Translator(environment, layout).translate(expression, table, slot);
    return new Optimizer(Rules.ALL, environment, new CompiledTables(environment), layout)
        .scalar(scalar);
  }

  /** Returns how many slots the expressions compiled so far need. */
  public int slots() {
    return layout.slots();
  }
}
