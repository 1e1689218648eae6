package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Labels;
import org.weftdb.sql.type.Type;

/** Makes enum types, and changes their labels. */
final class EnumDdl {
  private final CatalogEditor editor;

  EnumDdl(CatalogEditor editor) {
    this.editor = editor;
  }

  void create(Ddl.CreateEnum create) {
    QualifiedName name = editor.place(create.name());
    Map<String, Double> ranks = new LinkedHashMap<>();
    for (String label : create.labels()) {
      if (ranks.put(label, ranks.size() + 1.0) != null) {
        throw SqlState.UNIQUE_VIOLATION.error("enum label \"" + label + "\" is given twice");
      }
    }
    EnumType type =
        new EnumType(new Labels(editor.catalog.newId(), name.schema(), name.name(), ranks), null);
    editor.claimFor(type);
    editor.catalog.put(type);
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
      editor.skip(SqlState.DUPLICATE_OBJECT, "enum label \"" + add.label() + "\"");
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
    replace(type, ranks);
  }

  void renameLabel(Ddl.RenameEnumLabel rename) {
    EnumType type = find(rename.type());
    Labels old = type.labels();
    Map<String, Double> ranks = new LinkedHashMap<>();
    for (String label : labelsAround(type, rename.label(), rename.to())) {
      ranks.put(label.equals(rename.label()) ? rename.to() : label, old.rank(label));
    }
    // Keys and bound trees hold a label's rank, but rows hold the label.
    for (int id : replace(type, ranks)) {
      Table table = editor.table(id);
      List<Column> holders =
          CatalogEditor.without(table.columns(), column -> !holds(column.type(), type));
      if (!holders.isEmpty()) {
        int[] positions = table.positions(holders.stream().map(Column::id).toList());
        editor.save(
            new TableRewriter(editor)
                .rewrite(
                    table,
                    row -> {
                      @Nullable Object[] copy = Arrays.copyOf(row, table.columns().size());
                      for (int position : positions) {
                        copy[position] = relabel(copy[position], rename);
                      }
                      return copy;
                    }));
      }
    }
  }

  private static @Nullable Object relabel(@Nullable Object value, Ddl.RenameEnumLabel rename) {
    return value instanceof Object[] array
        ? Arrays.stream(array).map(element -> relabel(element, rename)).toArray()
        : rename.label().equals(value) ? rename.to() : value;
  }

  /** Gives a type other labels, and returns the tables that use it. */
  private List<Integer> replace(EnumType type, Map<String, Double> ranks) {
    EnumType changed =
        new EnumType(
            new Labels(type.id(), type.name().schema(), type.name().name(), ranks), type.comment());
    List<Entry> users = editor.usersOf(type);
    editor.catalog.put(changed);
    users.forEach(editor.catalog::refresh);
    return users.stream().filter(Table.class::isInstance).map(Entry::id).toList();
  }

  private static boolean holds(Type holder, EnumType type) {
    return (holder.kind() == Kind.ARRAY ? holder.element() : holder)
        .isLike(Type.ofEnum(type.labels()));
  }
}
