package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Labels;
import org.weftdb.sql.type.Type;

/**
 * Makes and changes enum types. Columns and parameters hold copies of their type's labels, which
 * change with it.
 */
final class EnumDdl {
  private final Editor editor;

  EnumDdl(Editor editor) {
    this.editor = editor;
  }

  void create(Ddl.CreateEnum create) {
    QualifiedName name = claim(editor.place(create.name()));
    Map<String, Double> ranks = new LinkedHashMap<>();
    for (String label : create.labels()) {
      if (ranks.put(label, ranks.size() + 1.0) != null) {
        throw SqlState.UNIQUE_VIOLATION.error("enum label \"" + label + "\" is given twice");
      }
    }
    editor.catalog.put(new EnumType(new Labels(name.schema(), name.name(), ranks), null));
  }

  private QualifiedName claim(QualifiedName name) {
    if (editor.catalog.lock(new CatalogKey(CatalogKey.Space.TYPE, name)) != null) {
      throw SqlState.DUPLICATE_OBJECT.error("type \"" + name.name() + "\" already exists");
    }
    editor.disturb(name);
    return name;
  }

  private EnumType find(Name name) {
    return (EnumType) requireNonNull(editor.find(Ddl.Kind.TYPE, name, false));
  }

  private static List<String> labelsAround(EnumType type, @Nullable String existing, String fresh) {
    List<String> labels = new ArrayList<>(type.labels().ranks().keySet());
    if (labels.contains(fresh)) {
      throw SqlState.DUPLICATE_OBJECT.error("enum label \"" + fresh + "\" already exists");
    }
    if (existing != null && !labels.contains(existing)) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "\"" + existing + "\" is not an existing enum label");
    }
    return labels;
  }

  void addLabel(Ddl.AddEnumLabel add) {
    EnumType type = find(add.type());
    Labels old = type.labels();
    if (add.ifNotExists() && old.ranks().containsKey(add.label())) {
      return;
    }
    List<String> labels = labelsAround(type, add.neighbour(), add.label());
    int place =
        add.neighbour() == null
            ? labels.size()
            : labels.indexOf(add.neighbour()) + (add.before() ? 0 : 1);
    double low =
        place > 0
            ? old.rank(labels.get(place - 1))
            : labels.isEmpty() ? 0 : old.rank(labels.get(0)) - 2;
    double high = place < labels.size() ? old.rank(labels.get(place)) : low + 2;
    double rank = (low + high) / 2;
    if (rank == low || rank == high) {
      throw SqlState.PROGRAM_LIMIT_EXCEEDED.error(
          "too many enum labels have been put between the same two");
    }
    labels.add(place, add.label());
    Map<String, Double> ranks = new LinkedHashMap<>();
    labels.forEach(label -> ranks.put(label, old.ranks().getOrDefault(label, rank)));
    replace(type, new Labels(old.schema(), old.name(), ranks), table -> table);
  }

  void renameLabel(Ddl.RenameEnumLabel rename) {
    EnumType type = find(rename.type());
    Labels old = type.labels();
    Map<String, Double> ranks = new LinkedHashMap<>();
    for (String label : labelsAround(type, rename.label(), rename.to())) {
      ranks.put(label.equals(rename.label()) ? rename.to() : label, old.rank(label));
    }
    for (Table table : editor.all(Table.class)) {
      if (!reworded(table, rename).equals(table)) {
        editor.catalog.put(reworded(editor.table(table.name()), rename));
      }
    }
    replace(
        type,
        new Labels(old.schema(), old.name(), ranks),
        table -> {
          int[] positions =
              table.positions(
                  Column.names(Editor.without(table.columns(), column -> !holds(column, type))));
          return new Copies(editor)
              .rewrite(
                  table,
                  row -> {
                    @Nullable Object[] copy = Arrays.copyOf(row, table.columns().size());
                    for (int position : positions) {
                      copy[position] = relabel(copy[position], rename);
                    }
                    return copy;
                  });
        });
  }

  /**
   * Puts the new label into a table's expressions while the type still has the old. A string that
   * is spelt like the old label is of the type if the new one is refused in its place.
   */
  private Table reworded(Table table, Ddl.RenameEnumLabel rename) {
    return StoredSql.change(
        table,
        (owner, sql) ->
            StoredSql.replaceString(
                sql,
                rename.label(),
                rename.to(),
                trial ->
                    refusesLabel(
                        StoredSql.change(
                            table,
                            (other, text) ->
                                other.equals(owner) && text.equals(sql) ? trial : text),
                        rename)));
  }

  private boolean refusesLabel(Table table, Ddl.RenameEnumLabel rename) {
    try {
      editor.compile(table);
      return false;
    } catch (SqlError e) {
      return String.valueOf(e.getMessage())
          .startsWith(find(rename.type()).labels().refusal(rename.to()));
    }
  }

  private static @Nullable Object relabel(@Nullable Object value, Ddl.RenameEnumLabel rename) {
    return value instanceof Object[] array
        ? Arrays.stream(array).map(element -> relabel(element, rename)).toArray()
        : rename.label().equals(value) ? rename.to() : value;
  }

  void move(EnumType type, QualifiedName to) {
    editor.catalog.remove(type);
    replace(
        type,
        new Labels(claim(to).schema(), to.name(), type.labels().ranks()),
        table ->
            StoredSql.change(
                table, (owner, sql) -> StoredSql.renameType(sql, type.name().name(), to)));
  }

  private void replace(EnumType type, Labels labels, UnaryOperator<Table> adjust) {
    editor.catalog.put(new EnumType(labels, type.comment()));
    Type element = Type.ofEnum(labels);
    UnaryOperator<Type> renew =
        old -> !holds(old, type) ? old : old.kind() == Kind.ARRAY ? element.array() : element;
    new ProcedureDdl(editor).retype(type, renew);
    UnaryOperator<Column> retype = column -> column.withType(renew.apply(column.type()));
    for (Entry entry : editor.all(Entry.class)) {
      if (entry instanceof Table table
          && table.columns().stream().anyMatch(column -> holds(column, type))) {
        editor.save(
            adjust.apply(
                editor.table(table.name()).withColumns(Editor.mapped(table.columns(), retype))));
      } else if (entry instanceof Table table && StoredSql.mentions(table, type.name().name())) {
        Table locked = editor.table(table.name());
        editor.save(editor.compiles(locked) ? locked : adjust.apply(locked));
      } else if (entry instanceof View view
          && view.columns().stream().anyMatch(column -> holds(column, type))) {
        editor.catalog.put(view.withColumns(Editor.mapped(view.columns(), retype)));
      }
    }
  }

  /** Whether a column is of a type, or of arrays of it. */
  static boolean holds(Column column, EnumType type) {
    return holds(column.type(), type);
  }

  static boolean holds(Type holder, EnumType type) {
    return (holder.kind() == Kind.ARRAY ? holder.element() : holder)
        .isLike(Type.ofEnum(type.labels()));
  }
}
