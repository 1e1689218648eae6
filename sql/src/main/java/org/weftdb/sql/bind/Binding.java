package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.catalog.VirtualTable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.plan.PlanContext;

/** What all parts of one statement share while it is bound. */
final class Binding implements PlanContext {
  /** A point in the binding, from which on slots are a subquery's own. */
  record Mark(int slot, int references) {}

  final Environment environment;
  final Catalog catalog;
  final Parameters parameters;
  final Coercions coercions;
  final List<Plan.SideChange> sideChanges = new ArrayList<>();
  final List<Plan.Size> sizes = new ArrayList<>();
  List<String> searchPath;
  List<VirtualTable> virtualTables = List.of();
  boolean writes;

  /** How many subqueries of expressions enclose what is being bound. */
  int subqueries;

  /** Whether the expressions being bound are those of a table in the catalog. */
  boolean storedTable;

  /** How many times the rows of a {@code WITH} item that changes a table have been named. */
  int sideChangeReads;

  /** The view whose query is being bound. */
  @Nullable View view;

  /** While a view is being defined, the relations that its query names. */
  @Nullable List<View.Use> uses;

  private final List<ColumnRef> references = new ArrayList<>();
  private int slots;
  private int states;
  private int depth;
  private int sources;

  Binding(Environment environment, Parameters parameters) {
    this.environment = environment;
    this.catalog = environment.catalog();
    this.parameters = parameters;
    this.searchPath = environment.searchPath();
    this.coercions = new Coercions(this);
  }

  /**
   * Whether the text being bound is in the catalog already, and so must stay readable whatever it
   * holds.
   */
  boolean isStored() {
    return storedTable || view != null;
  }

  int newSlot() {
    return slots++;
  }

  int slots() {
    return slots;
  }

  int states() {
    return states;
  }

  @Override
  public int newState() {
    return states++;
  }

  @Override
  public @Nullable Constant pin(Parameter parameter) {
    return parameters.pin(parameter, environment.zone());
  }

  @Override
  public void dependOnSize(Keyspace keyspace) {
    sizes.add(new Plan.Size(keyspace, keyspace.estimatedSize()));
  }

  /** Notes that the expression being bound reads the columns of another. */
  Scalar refer(Scalar scalar) {
    scalar.collectColumns(references);
    return scalar;
  }

  Mark mark() {
    return new Mark(slots, references.size());
  }

  /** Returns the columns, of slots from before a mark, that have been read since. */
  List<ColumnRef> outerSince(Mark mark) {
    List<ColumnRef> outer = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (ColumnRef column : references.subList(mark.references, references.size())) {
      if (column.slot() < mark.slot
          && seen.add(((long) column.slot() << Integer.SIZE) | column.position())) {
        outer.add(column);
      }
    }
    return outer;
  }

  void forgetSince(Mark mark) {
    references.subList(mark.references, references.size()).clear();
  }

  void enterQuery() {
    countSource();
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep("the query, with its views,");
    }
  }

  void leaveQuery() {
    depth--;
  }

  boolean isOutermost() {
    return depth <= 1;
  }

  void countSource() {
    environment.checkStopped();
    if (++sources > Limits.ROW_SOURCES) {
      throw SqlState.STATEMENT_TOO_COMPLEX.error(
          "a statement can have at most " + Limits.ROW_SOURCES + " tables and subqueries");
    }
  }

  /**
   * Returns a constant expression's value. One that fails is left to fail if it is ever reached.
   */
  Scalar fold(Scalar scalar) {
    if (scalar instanceof Comparison || scalar instanceof Arithmetic) {
      for (Scalar operand : scalar.operands()) {
        if (operand instanceof Constant constant
            && constant.value() == null
            && !scalar.has(Scalar.VOLATILE)) {
          return new Constant(scalar.type(), null);
        }
      }
    }
    if (!scalar.isConstant() || scalar instanceof Constant || scalar instanceof Composite) {
      return scalar;
    }
    try {
      return new Constant(scalar.type(), scalar.eval(new Frame(environment, 0, 0, Frame.NULLS)));
    } catch (SqlError e) {
      return scalar;
    }
  }
}
