package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Alteration;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** {@code ALTER TABLE}. */
final class TableAlteration {
  private final Editor editor;
  private final Constraints constraints;
  private final Copies copies;
  private final SequenceDdl sequences;
  private final Set<String> retyped = new HashSet<>();

  TableAlteration(Editor editor) {
    this.editor = editor;
    this.constraints = new Constraints(editor, false);
    this.copies = new Copies(editor);
    this.sequences = new SequenceDdl(editor);
  }

  void alter(Ddl.AlterTable alter) {
    if (editor.find(Ddl.Kind.TABLE, alter.name(), alter.ifExists()) instanceof View) {
      throw SqlError.unsupported("altering a view's columns");
    }
    if (editor.findExactly(Ddl.Kind.TABLE, alter.name(), alter.ifExists()) instanceof Table found) {
      List<Scalar> conversions = conversions(found, alter.alterations());
      for (Pass pass : Pass.values()) {
        for (Alteration alteration : alter.alterations()) {
          if (pass(found, alteration, conversions) == pass) {
            editor.catalog.put(apply(editor.table(found.name()), alteration));
          }
        }
      }
      editor.save(editor.table(found.name()));
    }
  }

  /** However they are written, the actions of a statement run in this order. */
  private enum Pass {
    DROP,
    RETYPE,
    /** Drops the columns that a {@code USING} has read. */
    DROP_CONVERTED,
    ADD,
    /** The rest, and what changes a column that the statement itself adds. */
    OTHER
  }

  private List<Scalar> conversions(Table table, List<Alteration> alterations) {
    List<Scalar> conversions = new ArrayList<>();
    for (Alteration alteration : alterations) {
      if (alteration instanceof Alteration.SetType set
          && set.using() != null
          && has(table, set.column())) {
        conversions.add(
            new TableCompiler(editor.environment, table)
                .conversion(set.using(), Column.of(set.column(), editor.type(set.type()))));
      }
    }
    return conversions;
  }

  private static Pass pass(Table table, Alteration alteration, List<Scalar> conversions) {
    if (alteration instanceof Alteration.SetDefault set && set.value() == null) {
      return has(table, set.column()) ? Pass.DROP : Pass.OTHER;
    } else if (alteration instanceof Alteration.SetNotNull set && !set.notNull()) {
      return has(table, set.column()) ? Pass.DROP : Pass.OTHER;
    } else if (alteration instanceof Alteration.DropIdentity drop) {
      return has(table, drop.column()) ? Pass.DROP : Pass.OTHER;
    } else if (alteration instanceof Alteration.RenameColumn rename) {
      return has(table, rename.column()) ? Pass.DROP : Pass.OTHER;
    } else if (alteration instanceof Alteration.SetType set) {
      return has(table, set.column()) ? Pass.RETYPE : Pass.OTHER;
    } else if (alteration instanceof Alteration.DropColumn drop) {
      return has(table, drop.column())
              && conversions.stream().anyMatch(value -> reads(table, value, drop.column()))
          ? Pass.DROP_CONVERTED
          : Pass.DROP;
    }
    return alteration instanceof Alteration.DropConstraint
        ? Pass.DROP
        : alteration instanceof Alteration.AddColumn ? Pass.ADD : Pass.OTHER;
  }

  private static boolean has(Table table, String column) {
    return Column.find(table.columns(), column) >= 0;
  }

  private Table apply(Table table, Alteration alteration) {
    if (alteration instanceof Alteration.AddConstraint add) {
      return constraints.add(table, add.constraint(), !add.notValid());
    } else if (alteration instanceof Alteration.AddColumn add) {
      return add.ifNotExists() && has(table, add.column().name()) ? table : addColumn(table, add);
    } else if (alteration instanceof Alteration.DropColumn drop) {
      return drop.ifExists() && !has(table, drop.column())
          ? table
          : dropColumn(table, drop.column(), drop.cascade());
    } else if (alteration instanceof Alteration.RenameColumn rename) {
      return new Renames(editor).column(table, rename.column(), rename.to());
    } else if (alteration instanceof Alteration.SetType set) {
      return setType(table, set);
    } else if (alteration instanceof Alteration.SetDefault set) {
      String text = new TableCreation(editor).defaultText(table, set.value());
      return changed(
          table, set.column(), column -> ordinary(column).withValue(Column.Generation.NONE, text));
    } else if (alteration instanceof Alteration.SetNotNull set) {
      return setNotNull(table, set.column(), set.notNull());
    } else if (alteration instanceof Alteration.AddIdentity add) {
      return changed(
          table, add.column(), column -> sequences.asIdentity(table, column, add.identity()));
    } else if (alteration instanceof Alteration.AlterIdentity change) {
      return changed(table, change.column(), column -> sequences.alterIdentity(column, change));
    } else if (alteration instanceof Alteration.DropIdentity drop) {
      return changed(
          table,
          drop.column(),
          column ->
              drop.ifExists() && !column.isIdentity() ? column : sequences.dropIdentity(column));
    } else if (alteration instanceof Alteration.ValidateConstraint validate) {
      return constraints.validated(table, constraint(table, validate.name()), true);
    } else if (alteration instanceof Alteration.DropConstraint drop) {
      return drop.ifExists() && !table.constraintNames().contains(drop.name())
          ? table
          : constraints.drop(table, constraint(table, drop.name()), drop.cascade());
    }
    Alteration.RenameConstraint rename = (Alteration.RenameConstraint) alteration;
    return new Renames(editor).constraint(table, constraint(table, rename.name()), rename.to());
  }

  static String constraint(Table table, String name) {
    if (!table.constraintNames().contains(name)) {
      throw SqlState.UNDEFINED_OBJECT
          .error(
              "constraint \""
                  + name
                  + "\" of relation \""
                  + table.name().name()
                  + "\" does not exist")
          .suggest(name, table.constraintNames());
    }
    return name;
  }

  static Table changed(Table table, String name, UnaryOperator<Column> change) {
    int position = table.position(name);
    return table.withColumn(position, change.apply(table.columns().get(position)));
  }

  private static Column ordinary(Column column) {
    if (column.generation() != Column.Generation.NONE) {
      throw SqlState.SYNTAX_ERROR.error(
          "column \"" + column.name() + "\" is an identity or generated column");
    }
    return column;
  }

  /** A column without a default costs nothing, since a short row reads as if it had nulls. */
  private Table addColumn(Table table, Alteration.AddColumn add) {
    Table wider = new TableCreation(editor).withColumn(table, add.column());
    int position = table.columns().size();
    Column column = wider.columns().get(position);
    Scalar value = editor.compile(wider).expression(position);
    if (column.expression() != null || column.isIdentity() || column.notNull()) {
      wider =
          copies.rewrite(
              wider,
              row -> {
                @Nullable Object[] longer = Arrays.copyOf(row, position + 1);
                longer[position] = value.eval(editor.writes.frameOver(row));
                return longer;
              });
    }
    for (Constraint constraint : add.constraints()) {
      wider = constraints.add(wider, constraint, true);
    }
    return wider;
  }

  Table dropColumn(Table original, String name, boolean cascade) {
    String dropped = "column " + name + " of table " + original.name().name();
    Table table = original;
    for (Column other : original.columns()) {
      if (other.generation() == Column.Generation.STORED
          && reads(
              original,
              editor.compile(original).expression(original.position(other.name())),
              name)) {
        Editor.requireCascade(cascade, dropped, "column " + other.name());
        table = dropColumn(table, other.name(), true);
      }
    }
    int position = table.position(name);
    new ViewDdl(editor).dropColumn(table.name(), position, cascade, dropped);
    StoredTable stored = editor.compile(table);
    List<String> gone = new ArrayList<>();
    table.foreignKeys().stream()
        .filter(key -> key.columns().contains(name))
        .forEach(key -> gone.add(key.name()));
    for (int i = 0; i < table.checks().size(); i++) {
      if (reads(table, stored.checks().get(i), name)) {
        gone.add(table.checks().get(i).name());
      }
    }
    for (StoredIndex index : stored.indexes()) {
      boolean reads = index.predicate() != null && reads(table, index.predicate(), name);
      for (int i = 0; i < index.width(); i++) {
        reads |= reads(table, index.part(i), name);
      }
      if (reads || index.definition().included().contains(name)) {
        gone.add(index.definition().name());
      }
    }
    for (String constraint : gone) {
      table = constraints.drop(table, constraint, cascade);
    }
    QualifiedName sequence = table.columns().get(position).sequence();
    Table narrower =
        table.withColumns(Editor.without(table.columns(), column -> column.name().equals(name)));
    if (sequence != null) {
      editor.catalog.put(narrower);
      new Drops(editor, cascade).drop(requireNonNull(editor.relation(sequence)));
      narrower = editor.table(table.name());
    }
    int width = narrower.columns().size();
    return copies.rewrite(
        narrower,
        row -> {
          @Nullable Object[] shorter = Arrays.copyOf(row, width);
          System.arraycopy(
              Arrays.copyOf(row, width + 1), position + 1, shorter, position, width - position);
          return shorter;
        });
  }

  private static boolean reads(Table table, Scalar expression, String column) {
    List<ColumnRef> read = new ArrayList<>();
    expression.collectColumns(read);
    return read.stream().anyMatch(each -> each.position() == table.position(column));
  }

  private Table setType(Table table, Alteration.SetType set) {
    int position = table.position(set.column());
    if (set.collation() != null) {
      Binder.checkCollation(set.collation(), editor.type(set.type()));
    }
    Column old = table.columns().get(position);
    if (set.using() != null && old.generation() == Column.Generation.STORED) {
      throw SqlState.INVALID_COLUMN_DEFINITION.error(
          "cannot specify USING when altering type of generated column");
    }
    Column column = old.withType(editor.type(set.type()));
    if (!new ViewDdl(editor).reading(table.name(), position).isEmpty()) {
      throw SqlError.unsupported("altering the type of a column that a view uses");
    }
    TableCompiler compiler = new TableCompiler(editor.environment, table);
    Scalar value =
        compiler.conversion(
            set.using() != null ? set.using() : new Expr.Column(List.of(set.column())), column);
    if (retyped.stream().anyMatch(other -> has(table, other) && reads(table, value, other))) {
      throw SqlError.unsupported("converting from a column that the same statement has retyped");
    }
    retyped.add(set.column());
    editor.writes.reserveSlots(compiler.slots());
    if (column.isIdentity()) {
      sequences.retype(column);
    }
    Table changed = table.withColumn(position, column);
    boolean longer =
        old.type().kind() == Kind.VARCHAR
            && (column.type().equals(Type.TEXT)
                || column.type().equals(Type.VARCHAR)
                || (column.type().kind() == Kind.VARCHAR
                    && old.type().hasModifiers()
                    && column.type().precision() >= old.type().precision()));
    if (longer && set.using() == null) {
      return changed;
    }
    changed =
        copies.rewrite(
            changed,
            row -> {
              @Nullable Object[] converted = Arrays.copyOf(row, table.columns().size());
              converted[position] = value.eval(editor.writes.frameOver(row));
              return converted;
            });
    editor.catalog.put(changed);
    for (QualifiedName name : Editor.plus(changed.children(), changed.name())) {
      Table child = editor.table(name);
      for (ForeignKey key : child.foreignKeys()) {
        if ((name.equals(table.name()) && key.columns().contains(set.column()))
            || (key.parent().equals(table.name()) && key.parentColumns().contains(set.column()))) {
          Constraints.checkTypes(child, key, editor.table(key.parent()));
          constraints.validated(child, key.name(), true);
        }
      }
    }
    return changed;
  }

  private Table setNotNull(Table table, String name, boolean notNull) {
    int position = table.position(name);
    Index key = table.primaryKey();
    if (!notNull
        && ((key != null && key.partTexts().contains(name))
            || table.columns().get(position).isIdentity())) {
      throw (table.columns().get(position).isIdentity()
              ? SqlState.SYNTAX_ERROR
              : SqlState.INVALID_TABLE_DEFINITION)
          .error("column \"" + name + "\" is in a primary key or is an identity column");
    }
    for (Cursor cursor = copies.rows(table, Columns.of(position)); notNull && cursor.next(); ) {
      if (position >= cursor.row().length || cursor.row()[position] == null) {
        throw SqlState.NOT_NULL_VIOLATION.error(
            "column \""
                + name
                + "\" of relation \""
                + table.name().name()
                + "\" contains null values");
      }
    }
    return changed(table, name, column -> column.withNotNull(notNull));
  }
}
