package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.exec.ListScan;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.plan.Input;
import org.weftdb.sql.plan.TableInput;
import org.weftdb.sql.system.SystemView;
import org.weftdb.sql.system.SystemViews;
import org.weftdb.sql.type.Type;

/** Binds the name of a table, view or sequence. */
final class RelationBinder {
  private static final List<Column> SEQUENCE_COLUMNS =
      List.of(
          Column.of("last_value", Type.BIGINT),
          Column.of("log_cnt", Type.BIGINT),
          Column.of("is_called", Type.BOOLEAN));

  private final Binding binding;

  RelationBinder(Binding binding) {
    this.binding = binding;
  }

  FromBinder.Bound bind(From.Table table, boolean nullable) {
    Name name = table.name();
    QualifiedName written =
        new QualifiedName(name.schema() == null ? "" : name.schema(), name.name());
    View.Use use = null;
    for (View.Use known : binding.view == null ? List.<View.Use>of() : binding.view.uses()) {
      use = known.written().equals(written) ? known : use;
    }
    SystemView system =
        use != null
            ? null
            : SystemViews.find(
                name.schema(), name.name(), binding.searchPath, binding.virtualTables);
    if (system != null) {
      return list(system.name(), system.columns(), frame -> system.rows().apply(frame.environment))
          .named(table.alias(), name.name(), system.name().schema());
    }
    Entry entry =
        Binder.relation(
            use == null ? name : new Name(use.relation().schema(), use.relation().name()),
            binding.catalog,
            binding.searchPath,
            false);
    FromBinder.Bound bound =
        bind(entry, table.alias() == null ? name.name() : table.alias().name(), nullable);
    List<Field> fields = bound.fields();
    if (use != null) {
      fields = Field.renamed(fields.subList(0, use.columns().size()), use.columns(), name.name());
    } else if (binding.uses != null && binding.view == null) {
      fields = watched(fields, written, entry.name(), binding.uses);
    }
    return FromBinder.Bound.of(bound.input(), fields)
        .named(
            table.alias(),
            name.name(),
            name.schema() == null ? entry.name().schema() : name.schema());
  }

  private FromBinder.Bound bind(Entry entry, String alias, boolean nullable) {
    if (entry instanceof Table table) {
      TableInput input =
          new TableInput(
              TableCompiler.compiled(binding.environment, CatalogKey.of(table), false),
              alias,
              binding.newSlot());
      return FromBinder.Bound.of(input, Field.of(table.name(), table.columns(), input.slot()));
    }
    if (entry instanceof Sequence sequence) {
      return list(
          sequence.name(),
          SEQUENCE_COLUMNS,
          frame -> {
            Sequences.Position position = frame.environment.sequences().position(sequence);
            return List.<Object[]>of(new Object[] {position.value(), 0L, position.called()});
          });
    }
    if (!(entry instanceof View view)) {
      throw SqlState.WRONG_OBJECT_TYPE.error(
          "\"" + entry.name().name() + "\" is an " + entry.noun());
    }
    View outer = binding.view;
    List<String> path = binding.searchPath;
    binding.view = view;
    binding.searchPath = view.searchPath();
    FromBinder.Bound bound =
        new QueryBinder(binding, null).source(Parser.query(view.query()), nullable);
    binding.view = outer;
    binding.searchPath = path;
    return FromBinder.Bound.of(
        bound.input(),
        Field.renamed(bound.fields(), Column.names(view.columns()), view.name().name()));
  }

  private FromBinder.Bound list(
      QualifiedName name, List<Column> columns, Function<Frame, List<@Nullable Object[]>> rows) {
    int slot = binding.newSlot();
    return FromBinder.Bound.of(
        new Input.Derived(new ListScan(name.name(), rows, slot), slot, List.of(), 100),
        Field.of(name, columns, slot));
  }

  /** Returns fields that note, among a new view's uses, which of them its query reads. */
  private static List<Field> watched(
      List<Field> fields, QualifiedName written, QualifiedName relation, List<View.Use> uses) {
    View.Use use =
        uses.stream().filter(known -> known.written().equals(written)).findAny().orElse(null);
    if (use == null) {
      use =
          new View.Use(
              written, relation, fields.stream().map(Field::name).toList(), new ArrayList<>());
      uses.add(use);
    }
    List<String> read = use.read();
    List<Field> watched = new ArrayList<>();
    for (Field field : fields) {
      watched.add(
          new Field(
              field.name(),
              field.value(),
              field.table(),
              field.source(),
              () -> {
                if (!read.contains(field.name())) {
                  read.add(field.name());
                }
              }));
    }
    return watched;
  }
}
