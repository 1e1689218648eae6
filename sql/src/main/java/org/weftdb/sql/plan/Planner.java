package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.CatalogRead;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.exec.Change;
import org.weftdb.sql.exec.Subquery;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FrameLayout;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.ParameterLayout;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.logical.Logical;
import org.weftdb.sql.logical.LogicalStatement;
import org.weftdb.sql.logical.LogicalSubquery;
import org.weftdb.sql.logical.Modify;
import org.weftdb.sql.logical.OutputColumn;
import org.weftdb.sql.logical.TreeRewriter;
import org.weftdb.sql.table.Tables;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;

/** The way into the planner, and what all parts of one statement share there. */
public final class Planner extends TreeRewriter {
  final FrameLayout layout;
  final NodePlanner nodes = new NodePlanner(this);

  private final Environment environment;
  private final Tables tables;
  private final ParameterLayout inputs;
  private final Object[] literals;
  private final Map<Integer, Object> pins = new HashMap<>();
  private final List<Plan.Size> sizes = new ArrayList<>();
  private final Map<Integer, TableInput> tableInputs = new HashMap<>();

  /** Makes one for one statement, whose lifted literals have these values just now. */
  public Planner(
      Environment environment,
      Tables tables,
      FrameLayout layout,
      ParameterLayout inputs,
      Object[] literals) {
    this.environment = environment;
    this.tables = tables;
    this.layout = layout;
    this.inputs = inputs;
    this.literals = literals;
  }

  /** Plans a statement. The catalog adds to {@code reads} until this returns. */
  public Plan plan(LogicalStatement logical, List<CatalogRead> reads) {
    LogicalStatement statement = logical.map(this);
    List<Plan.SideChange> sides = new ArrayList<>();
    for (LogicalStatement.SideChange side : statement.sideChanges()) {
      sides.add(
          new Plan.SideChange(
              new ChangePlanner(this, side.change()).plan(), side.slot(), side.isRead()));
    }
    List<Scalar> outputs = OutputColumn.values(statement.outputs());
    Change change =
        statement.root() instanceof Modify modify ? new ChangePlanner(this, modify).plan() : null;
    Subplan query = change == null ? nodes.plan(statement.root(), Demand.of(outputs)) : null;
    List<ResultColumn> columns = new ArrayList<>();
    for (OutputColumn output : statement.outputs()) {
      columns.add(
          new ResultColumn(output.name(), output.value().type(), output.table(), output.source()));
    }
    Map<CatalogKey, CatalogRead> distinct = new LinkedHashMap<>();
    for (CatalogRead read : reads) {
      if (read.written() || !distinct.containsKey(read.key())) {
        distinct.put(read.key(), read);
      }
    }
    return new Plan(
        query == null ? null : query.operator(),
        Scalar.array(query == null ? outputs : query.values()),
        change,
        sides,
        List.copyOf(columns),
        inputs.pinned(pins),
        layout.slots(),
        layout.states(),
        statement.writes(),
        statement.draws(),
        distinct.values().toArray(new CatalogRead[0]),
        sizes);
  }

  /** The pass over the whole tree only plans the subqueries in its expressions. */
  @Override
  public Logical input(Logical input) {
    return input.map(this);
  }

  @Override
  public Scalar scalar(Scalar scalar) {
    return scalar.has(Scalar.SUBQUERY) ? below(scalar) : scalar;
  }

  @Override
  protected Scalar subquery(LogicalSubquery subquery) {
    Logical rows = input(subquery.rows());
    Goal goal = new Goal(List.of(), subquery.use() == BoundExpr.Use.EXISTS);
    Subplan plan = nodes.plan(rows, new Demand(List.of(scalar(subquery.value())), List.of(), goal));
    List<ColumnRef> outer = new ArrayList<>();
    subquery.collectColumns(outer);
    return new Subquery(
        subquery.use(), plan.operator(), plan.values().get(0), outer, layout.newState());
  }

  /** Returns what has been decided about one of the statement's tables. */
  TableInput table(Logical.Scan scan) {
    TableInput input = tableInputs.get(scan.slot());
    if (input == null) {
      input = new TableInput(tables.table(scan.table().id(), false), scan.alias(), scan.slot());
      input.keepKeyIn(scan.keySlot());
      tableInputs.put(scan.slot(), input);
    }
    return input;
  }

  /** Notes that the plan should be made again if a table's size changes much. */
  void dependOnSize(Keyspace keyspace) {
    sizes.add(new Plan.Size(keyspace, keyspace.estimatedSize()));
  }

  /** Whether an expression of a table, over slot 0, is the statement's over another slot. */
  boolean matches(Scalar stored, Scalar written, int slot) {
    if (stored instanceof ColumnRef column) {
      return written instanceof ColumnRef other
          && other.slot() == slot
          && other.position() == column.position();
    }
    if (stored instanceof Constant && written instanceof Parameter parameter) {
      Constant literal = pin(parameter);
      return literal != null && stored.isLike(literal);
    }
    if (!stored.isLike(written)) {
      return false;
    }
    for (int i = 0; i < stored.operands().size(); i++) {
      if (!matches(stored.operand(i), written.operand(i), slot)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the value of a lifted literal, or null for a true parameter. The plan is from then on
   * good for that value alone.
   */
  private @Nullable Constant pin(Parameter parameter) {
    int given = inputs.types().length;
    int firstLiteral = given - literals.length;
    boolean converted = parameter.index() >= given;
    int source =
        converted ? inputs.conversions()[parameter.index() - given].source() : parameter.index();
    if (source < firstLiteral || parameter.type().kind() == Kind.TIMESTAMPTZ) {
      return null;
    }
    Object value = literals[source - firstLiteral];
    pins.put(source, value);
    return new Constant(
        parameter.type(),
        converted ? Text.parse(parameter.type(), (String) value, environment.zone()) : value);
  }
}
