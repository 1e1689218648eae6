package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Alteration;
import org.weftdb.sql.parse.ast.Constraint;
import org.weftdb.sql.parse.ast.Ddl;

/** {@code ALTER TABLE}. */
final class TableAlteration {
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

  private final CatalogEditor editor;
  private final ConstraintDdl constraints;
  private final SequenceDdl sequences;

  TableAlteration(CatalogEditor editor) {
    this.editor = editor;
    this.constraints = new ConstraintDdl(editor, false);
    this.sequences = new SequenceDdl(editor);
  }

  void alter(Ddl.AlterTable alter) {
    Entry entry = editor.find(Ddl.Kind.TABLE, alter.name(), alter.ifExists());
    if (entry instanceof View view) {
      if (!(alter.alterations().get(0) instanceof Alteration.RenameColumn rename)) {
        throw SqlError.unsupported("altering a view's columns");
      }
      editor.catalog.put(view.withColumns(Renames.column(view, rename.column(), rename.to())));
    } else if (entry != null) {
      alter(editor.table(alter.name()), alter.alterations());
    }
  }

  private void alter(Table found, List<Alteration> alterations) {
    Set<Integer> converted = readByConversions(found, alterations);
    for (Pass pass : Pass.values()) {
      List<Alteration.SetType> retypes = new ArrayList<>();
      for (Alteration alteration : alterations) {
        if (pass(found, alteration, converted) != pass) {
          continue;
        }
        if (pass == Pass.RETYPE) {
          retypes.add((Alteration.SetType) alteration);
        } else {
          editor.catalog.put(apply(editor.table(found.id()), alteration));
        }
      }
      if (!retypes.isEmpty()) {
        editor.catalog.put(new Retyping(editor, editor.table(found.id())).run(retypes));
      }
    }
    editor.save(editor.table(found.id()));
  }

  private Set<Integer> readByConversions(Table table, List<Alteration> alterations) {
    Set<Integer> read = new HashSet<>();
    for (Alteration alteration : alterations) {
      if (alteration instanceof Alteration.SetType set
          && set.using() != null
          && has(table, set.column())) {
        Column column = Column.of(set.column(), editor.type(set.type()));
        read.addAll(DefinitionBinder.columnsIn(editor.binder.computed(table, set.using(), column)));
      }
    }
    return read;
  }

  private static Pass pass(Table table, Alteration alteration, Set<Integer> converted) {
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
      return has(table, drop.column()) && converted.contains(table.column(drop.column()).id())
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
      return add.ifNotExists() && has(table, add.column().name())
          ? skipped(table, "column", add.column().name(), true)
          : addColumn(table, add);
    } else if (alteration instanceof Alteration.DropColumn drop) {
      return drop.ifExists() && !has(table, drop.column())
          ? skipped(table, "column", drop.column(), false)
          : without(
              ObjectAddress.column(table.id(), table.column(drop.column()).id()), drop.cascade());
    } else if (alteration instanceof Alteration.RenameColumn rename) {
      return table.withColumns(Renames.column(table, rename.column(), rename.to()));
    } else if (alteration instanceof Alteration.SetType set) {
      return new Retyping(editor, table).run(List.of(set));
    } else if (alteration instanceof Alteration.SetDefault set) {
      return new ColumnDdl(editor).withDefault(table, table.column(set.column()), set.value());
    } else if (alteration instanceof Alteration.SetNotNull set) {
      return setNotNull(table, table.column(set.column()), set.notNull());
    } else if (alteration instanceof Alteration.AddIdentity add) {
      return table.withColumn(
          sequences.asIdentity(table, table.column(add.column()), add.identity()));
    } else if (alteration instanceof Alteration.AlterIdentity change) {
      return table.withColumn(sequences.alterIdentity(table.column(change.column()), change));
    } else if (alteration instanceof Alteration.DropIdentity drop) {
      Column column = table.column(drop.column());
      return drop.ifExists() && !column.isIdentity()
          ? table
          : sequences.dropIdentity(table, column);
    } else if (alteration instanceof Alteration.ValidateConstraint validate) {
      constraint(table, validate.name());
      return constraints.validated(table, validate.name(), true);
    } else if (alteration instanceof Alteration.DropConstraint drop) {
      return drop.ifExists() && !table.constraints().containsKey(drop.name())
          ? skipped(table, "constraint", drop.name(), false)
          : without(
              ObjectAddress.constraint(table.id(), constraint(table, drop.name())), drop.cascade());
    }
    Alteration.RenameConstraint rename = (Alteration.RenameConstraint) alteration;
    return new Renames(editor).constraint(table, constraint(table, rename.name()), rename.to());
  }

  private Table skipped(Table table, String noun, String name, boolean exists) {
    editor.skip(
        exists ? SqlState.DUPLICATE_COLUMN : null,
        noun + " \"" + name + "\" of relation \"" + table.name().name() + "\"");
    return table;
  }

  private Table without(ObjectAddress part, boolean cascade) {
    new Drops(editor).drop(List.of(part), cascade);
    return editor.table(part.entry());
  }

  /** Returns the id of a constraint that a statement names. */
  static int constraint(Table table, String name) {
    Integer id = table.constraints().get(name);
    if (id == null) {
      throw SqlState.UNDEFINED_OBJECT
          .error(
              "constraint \""
                  + name
                  + "\" of relation \""
                  + table.name().name()
                  + "\" does not exist")
          .suggest(name, table.constraints().keySet());
    }
    return id;
  }

  /** A column without a default costs nothing, since a short row reads as if it had nulls. */
  private Table addColumn(Table table, Alteration.AddColumn add) {
    Table wider = new ColumnDdl(editor).add(table, List.of(add.column()));
    int position = table.columns().size();
    Column column = wider.columns().get(position);
    if (column.expression() != null || column.notNull()) {
      Scalar value = editor.compile(wider).expression(position);
      if (!value.has(Scalar.ROW | Scalar.VOLATILE)) {
        // As in PostgreSQL, a default that is bound to fail does so even if there are no rows.
        value.eval(editor.writes.frameOver(Frame.NULLS));
      }
      wider =
          new TableRewriter(editor)
              .rewrite(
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

  private Table setNotNull(Table table, Column column, boolean notNull) {
    int position = table.position(column.name());
    Index key = table.primaryKey();
    if (!notNull && ((key != null && key.columns().contains(column.id())) || column.isIdentity())) {
      throw (column.isIdentity() ? SqlState.SYNTAX_ERROR : SqlState.INVALID_TABLE_DEFINITION)
          .error("column \"" + column.name() + "\" is in a primary key or is an identity column");
    }
    for (Cursor cursor = new TableRewriter(editor).rows(table, Columns.of(position));
        notNull && cursor.next(); ) {
      if (position >= cursor.row().length || cursor.row()[position] == null) {
        throw SqlState.NOT_NULL_VIOLATION
            .error(
                "column \""
                    + column.name()
                    + "\" of relation \""
                    + table.name().name()
                    + "\" contains null values")
            .table(table.name().schema(), table.name().name())
            .column(column.name());
      }
    }
    return table.withColumn(column.withNotNull(notNull));
  }
}
