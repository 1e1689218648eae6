package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.system.FormatOneColumns;
import org.weftdb.sql.system.SystemView;
import org.weftdb.sql.system.SystemViews;

/** Binds the name of a table, view or sequence. */
final class RelationBinder {
  private final Binding binding;

  RelationBinder(Binding binding) {
    this.binding = binding;
  }

  FromBinder.Bound bind(From.Table table) {
    Name name = table.name();
    DefinitionBinder.OldName old =
        binding.oldNames.isEmpty()
            ? null
            : binding.oldNames.get(
                new QualifiedName(name.schema() == null ? "" : name.schema(), name.name()));
    SystemView system =
        old != null
            ? null
            : SystemViews.find(name.schema(), name.name(), binding.searchPath, binding.catalog);
    if (system != null) {
      return system(table, system);
    }
    Entry entry =
        old != null
            ? old.relation()
            : Binder.relation(name, binding.catalog, binding.searchPath, false);
    if (!(entry instanceof Table || entry instanceof View || entry instanceof Sequence)) {
      throw SqlState.WRONG_OBJECT_TYPE.error(
          "\"" + entry.name().name() + "\" is an " + entry.noun());
    }
    int range = binding.newRange();
    List<Field> fields =
        Field.of(entry instanceof Sequence ? Sequence.STATE : entry.columns(), range);
    if (old != null) {
      fields = Field.renamed(fields.subList(0, old.columns().size()), old.columns(), name.name());
    }
    return FromBinder.Bound.of(
        new BoundFrom.Relation(range, entry.id(), FromBinder.nameOf(table.alias())),
        fields,
        table.alias(),
        name.name(),
        name.schema() == null ? entry.name().schema() : name.schema());
  }

  private FromBinder.Bound system(From.Table table, SystemView view) {
    int range = binding.newRange();
    QualifiedName name = view.name();
    List<Field> fields = new ArrayList<>();
    List<Column> columns = binding.isUpgrade() ? FormatOneColumns.of(view) : view.columns();
    for (Column column : columns) {
      fields.add(
          new Field(
              column.name(),
              new BoundExpr.Variable(column.type(), range, fields.size() + 1),
              name));
    }
    return FromBinder.Bound.of(
        new BoundFrom.SystemRelation(
            range,
            name.schema(),
            name.name(),
            FromBinder.nameOf(table.alias()),
            Column.names(columns)),
        fields,
        table.alias(),
        name.name(),
        name.schema());
  }
}
