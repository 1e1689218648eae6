package org.weftdb.sql.upgrade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.FieldReader;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.type.Type;

/** Upgrades tables and sequences. All tables are declared before the text of any is bound. */
final class OldTables {
  private record OldColumn(
      Column column, @Nullable String text, @Nullable QualifiedName sequence) {}

  private record OldTable(
      List<OldColumn> columns,
      List<FieldReader> indexes,
      List<FieldReader> checks,
      List<FieldReader> keys) {}

  private final CatalogUpgrade upgrade;
  private final Catalog catalog;
  private final Map<Integer, OldTable> tables = new LinkedHashMap<>();
  private final Map<QualifiedName, ObjectAddress> owners = new HashMap<>();

  OldTables(CatalogUpgrade upgrade) {
    this.upgrade = upgrade;
    this.catalog = upgrade.catalog;
  }

  void declare(QualifiedName name, FieldReader in) {
    int id = upgrade.relation(name);
    int keyspace = in.integer();
    List<OldColumn> columns = columns(in, upgrade);
    for (OldColumn old : columns) {
      if (old.sequence != null) {
        owners.put(old.sequence, ObjectAddress.column(id, old.column.id()));
      }
    }
    tables.put(
        id,
        new OldTable(
            columns, in.list(index -> index), in.list(check -> check), in.list(key -> key)));
    catalog.put(
        Table.empty(id, name, keyspace)
            .withColumns(columns.stream().map(OldColumn::column).toList())
            .withChildren(in.list(child -> upgrade.relation(CatalogUpgrade.name(child))))
            .withComment(in.optionalText()));
  }

  /** Takes the columns of a view. */
  static List<Column> plainColumns(FieldReader in, CatalogUpgrade upgrade) {
    return columns(in, upgrade).stream().map(OldColumn::column).toList();
  }

  private static List<OldColumn> columns(FieldReader list, CatalogUpgrade upgrade) {
    List<OldColumn> columns = new ArrayList<>();
    for (FieldReader in : list.list(column -> column)) {
      Column column =
          Column.of(columns.size() + 1, in.text(), upgrade.type(in.inner()))
              .withNotNull(in.flag())
              .withValue(Column.Generation.valueOf(in.text()), null);
      String text = in.optionalText();
      QualifiedName sequence = in.optional(CatalogUpgrade::name);
      columns.add(new OldColumn(column.withComment(in.optionalText()), text, sequence));
    }
    return columns;
  }

  void sequence(QualifiedName name, FieldReader in) {
    Sequence sequence =
        new Sequence(
            upgrade.relation(name),
            name,
            in.integer(),
            upgrade.type(in.inner()),
            in.number(),
            in.number(),
            in.number(),
            in.number(),
            in.flag(),
            owners.get(name),
            null);
    in.optionalText();
    catalog.put(sequence.withComment(in.optionalText()));
  }

  /** A foreign key needs its parent's indexes, so those of all tables come first. */
  void bind() {
    tables.forEach(
        (id, old) -> {
          Table table = catalog.table(id);
          catalog.put(
              table
                  .withColumns(old.columns.stream().map(column -> column(table, column)).toList())
                  .withIndexes(old.indexes.stream().map(in -> index(table, in)).toList())
                  .withChecks(old.checks.stream().map(in -> check(table, in)).toList()));
        });
    tables.forEach(
        (id, old) -> {
          Table table = catalog.table(id);
          catalog.put(
              table.withForeignKeys(old.keys.stream().map(in -> foreignKey(table, in)).toList()));
        });
  }

  private Column column(Table table, OldColumn old) {
    Column column = old.column;
    if (column.isIdentity()) {
      int sequence = upgrade.relation(requireNonNull(old.sequence));
      return column.withValue(
          column.generation(), RelationConstants.nextValue(sequence, column.type()));
    }
    DefinitionBinder binder = upgrade.binder(table.name());
    return old.text == null
        ? column
        : column.withValue(
            column.generation(),
            upgrade.bind(
                old.text,
                column.type(),
                "the expression of column " + column.name() + " of " + table.name(),
                expr ->
                    column.generation() == Column.Generation.STORED
                        ? binder.computed(table, expr, column)
                        : binder.defaultValue(table, expr, column)));
  }

  private Check check(Table table, FieldReader in) {
    String name = in.text();
    String what = "the check " + name + " of " + table.name();
    return new Check(
        catalog.newId(),
        name,
        upgrade.bind(
            in.text(),
            Type.BOOLEAN,
            what,
            expr -> upgrade.binder(table.name()).check(table, expr)));
  }

  private Index index(Table table, FieldReader in) {
    String name = in.text();
    DefinitionBinder binder = upgrade.binder(table.name());
    return new Index(
        upgrade.relation(table.name().sibling(name)),
        name,
        Index.Role.valueOf(in.text()),
        in.integer(),
        in.list(
            part -> {
              String text = part.text();
              BoundExpr value =
                  part.flag()
                      ? indexed(text, Type.TEXT, expr -> binder.indexPart(table, expr))
                      : table.column(text).asVariable();
              return new BoundKey(value, part.flag(), part.flag());
            }),
        in.optional() instanceof String text
            ? indexed(text, Type.BOOLEAN, expr -> binder.indexPredicate(table, expr))
            : null,
        in.flag(),
        table.ids(in.listOf(String.class)));
  }

  /** What cannot be bound is reported when {@link Reindexing} drops its index. */
  private static BoundExpr indexed(String text, Type type, Function<Expr, BoundExpr> binder) {
    try {
      return binder.apply(Parser.expression(text));
    } catch (SqlError e) {
      return CatalogUpgrade.unbound(text, type, e);
    }
  }

  private ForeignKey foreignKey(Table table, FieldReader in) {
    String name = in.text();
    List<Integer> columns = table.ids(in.listOf(String.class));
    Table parent = catalog.table(upgrade.relation(CatalogUpgrade.name(in.inner())));
    List<Integer> referenced = parent.ids(in.listOf(String.class));
    Index key = parent.primaryKey();
    // Format 1 used the primary key where it fitted.
    Index index =
        key != null && Set.copyOf(key.columns()).equals(Set.copyOf(referenced))
            ? key
            : requireNonNull(parent.uniqueIndexOn(referenced));
    return new ForeignKey(
        catalog.newId(),
        name,
        columns,
        parent.id(),
        index.id(),
        referenced,
        ForeignKey.Action.valueOf(in.text()),
        ForeignKey.Action.valueOf(in.text()),
        in.flag(),
        in.flag());
  }
}
