package org.weftdb.sql.ddl;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.ObjectDependency;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.compile.TableCompiler;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Alteration;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Changes the types of a table's columns, all of one statement's at once. */
final class Retyping {
  /** The kinds whose text, in PostgreSQL, follows a setting or the catalog. */
  private static final Set<Kind> STYLED =
      Set.of(Kind.DATE, Kind.TIMESTAMP, Kind.INTERVAL, Kind.ENUM, Kind.ARRAY);

  private final CatalogEditor editor;
  private final Table before;

  /** By the id of each column that changes, what makes its new value from an old row. */
  private final Map<Integer, BoundExpr> conversions = new LinkedHashMap<>();

  private Table table;
  private boolean movesRows;

  Retyping(CatalogEditor editor, Table table) {
    this.editor = editor;
    this.before = table;
    this.table = table;
  }

  Table run(List<Alteration.SetType> actions) {
    actions.forEach(this::retype);
    rebindDependents();
    if (castsToStyledText(table) > castsToStyledText(before)) {
      throw SqlState.INVALID_OBJECT_DEFINITION
          .error("functions in an index must be marked IMMUTABLE")
          .hint("An index casts the column to text. Drop it, change the type, and make it again.");
    }
    if (!movesRows) {
      return table;
    }
    TableCompiler compiler = new TableCompiler(editor.environment, before);
    int[] positions = before.positions(List.copyOf(conversions.keySet()));
    List<Scalar> values = conversions.values().stream().map(compiler::scalar).toList();
    editor.writes.reserveSlots(compiler.slots());
    editor.catalog.put(
        new TableRewriter(editor)
            .rewrite(
                table,
                row -> {
                  @Nullable Object[] converted = Arrays.copyOf(row, before.columns().size());
                  for (int i = 0; i < positions.length; i++) {
                    converted[positions[i]] = values.get(i).eval(editor.writes.frameOver(row));
                  }
                  return converted;
                }));
    checkForeignKeys();
    return editor.table(table.id());
  }

  private void retype(Alteration.SetType set) {
    Column old = before.column(set.column());
    Column column = old.withType(editor.type(set.type()));
    if (set.collation() != null) {
      Binder.checkCollation(set.collation(), column.type());
    }
    if (set.using() != null && old.generation() == Column.Generation.STORED) {
      throw SqlState.INVALID_COLUMN_DEFINITION.error(
          "cannot specify USING when altering type of generated column");
    }
    Expr using = set.using() != null ? set.using() : new Expr.Column(List.of(old.name()));
    if (conversions.put(old.id(), editor.binder.computed(before, using, column)) != null) {
      throw SqlError.unsupported("altering the type of column \"" + old.name() + "\" twice");
    }
    if (column.isIdentity()) {
      new SequenceDdl(editor).retype(column);
    }
    if (old.expression() != null) {
      column = column.withValue(old.generation(), reassigned(old.expression(), column));
    }
    refuseReaders(old);
    table = table.withColumn(column);
    movesRows |= set.using() != null || !onlyLengthens(old.type(), column.type());
  }

  private BoundExpr reassigned(BoundExpr value, Column column) {
    try {
      return editor.binder.reassigned(value, column);
    } catch (SqlError e) {
      if (e.state() != SqlState.DATATYPE_MISMATCH
          || column.generation() != Column.Generation.NONE) {
        throw e;
      }
      throw SqlState.DATATYPE_MISMATCH
          .error(
              "default for column \""
                  + column.name()
                  + "\" cannot be cast automatically to type "
                  + column.type().name())
          .hint("Drop the default, change the type, and set the default again.");
    }
  }

  private static boolean onlyLengthens(Type from, Type to) {
    return from.kind() == Kind.VARCHAR
        && (to.equals(Type.TEXT)
            || to.equals(Type.VARCHAR)
            || (to.kind() == Kind.VARCHAR
                && from.hasModifiers()
                && to.precision() >= from.precision()));
  }

  private void refuseReaders(Column column) {
    for (ObjectAddress dependent : dependents(column.id())) {
      if (dependent.part() == ObjectAddress.Part.COLUMN) {
        throw SqlError.unsupported("altering the type of a column that a generated column uses");
      } else if (editor.catalog.entry(dependent.entry()) instanceof View view) {
        throw SqlError.unsupported("altering the type of a column that a view uses")
            .detail("View " + view.name().name() + " depends on column \"" + column.name() + "\".");
      }
    }
  }

  private List<ObjectAddress> dependents(int column) {
    return editor.catalog.dependents(before).stream()
        .filter(
            dependency -> dependency.referenced().equals(ObjectAddress.column(before.id(), column)))
        .map(ObjectDependency::dependent)
        .toList();
  }

  /** As in PostgreSQL, a check or an index is printed as it stood, and read for the new types. */
  private void rebindDependents() {
    Set<Integer> affected = new HashSet<>();
    for (int column : conversions.keySet()) {
      for (ObjectAddress dependent : dependents(column)) {
        affected.add(dependent.part() == ObjectAddress.Part.CONSTRAINT ? dependent.number() : 0);
      }
    }
    ConstraintDdl constraints = new ConstraintDdl(editor, false);
    table =
        table
            .withChecks(
                CatalogEditor.mapped(
                    table.checks(),
                    check ->
                        affected.contains(check.id())
                            ? new Check(
                                check.id(),
                                check.name(),
                                editor.binder.check(table, reread(check.condition())))
                            : check))
            .withIndexes(
                CatalogEditor.mapped(
                    table.indexes(),
                    index ->
                        affected.contains(index.id())
                            ? index.withDefinition(
                                CatalogEditor.mapped(
                                    index.parts(),
                                    part ->
                                        constraints.part(
                                            table,
                                            reread(part.value()),
                                            part.descending(),
                                            part.nullsFirst())),
                                index.predicate() == null
                                    ? null
                                    : constraints.predicate(table, reread(index.predicate())))
                            : index));
  }

  /**
   * Counts the casts to text in a table's indexes that PostgreSQL holds to be only stable. An index
   * may be made with one, but one that gains it here would silently mean something else.
   */
  private int castsToStyledText(Table indexed) {
    TableCompiler compiler = new TableCompiler(editor.environment, indexed);
    int count = 0;
    for (Index index : indexed.indexes()) {
      for (BoundKey part : index.parts()) {
        count += castsToStyledText(compiler.scalar(part.value()));
      }
      if (index.predicate() != null) {
        count += castsToStyledText(compiler.scalar(index.predicate()));
      }
    }
    return count;
  }

  private static int castsToStyledText(Scalar scalar) {
    int count =
        scalar instanceof Cast
                && scalar.type().kind().category() == Kind.Category.STRING
                && STYLED.contains(scalar.operand(0).type().kind())
            ? 1
            : 0;
    for (Scalar operand : scalar.operands()) {
      count += castsToStyledText(operand);
    }
    return count;
  }

  private Expr reread(BoundExpr expression) {
    return Parser.expression(Deparser.of(editor.environment).expression(expression, before));
  }

  private void checkForeignKeys() {
    for (int id : CatalogEditor.plus(table.children(), table.id())) {
      Table child = editor.table(id);
      for (ForeignKey key : child.foreignKeys()) {
        if ((id == table.id() && !Collections.disjoint(key.columns(), conversions.keySet()))
            || (key.parent() == table.id()
                && !Collections.disjoint(key.parentColumns(), conversions.keySet()))) {
          ConstraintDdl.checkTypes(child, key, editor.table(key.parent()));
          new ConstraintDdl(editor, false).validated(child, key.name(), true);
        }
      }
    }
  }
}
