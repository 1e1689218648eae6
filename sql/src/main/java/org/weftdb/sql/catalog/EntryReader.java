package org.weftdb.sql.catalog;

import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Labels;

/** Reads what {@link EntryWriter} wrote. */
final class EntryReader {
  private final TreeReader trees;

  private EntryReader(Entries types) {
    this.trees = new TreeReader(types);
  }

  /** Reads an entry, and finds the enums that it uses among {@code types}. */
  static Entry read(QualifiedName name, Object stored, Entries types) {
    Object fields = FlatArrays.nest(stored);
    if (fields == null) {
      throw SqlState.DATA_CORRUPTED.error(
          "the catalog's entry for " + name + " is not in the format of its database");
    }
    FieldReader in = new FieldReader(fields);
    FieldReader head = in.inner();
    return new EntryReader(types).entry(head.text(), head.integer(), name, in);
  }

  private Entry entry(String noun, int id, QualifiedName name, FieldReader in) {
    return switch (noun) {
      case "table" ->
          new Table(
              id,
              name,
              in.integer(),
              in.integer(),
              in.list(this::column),
              in.list(this::index),
              in.list(c -> new Check(c.integer(), c.text(), trees.expression(c.inner()))),
              in.list(EntryReader::foreignKey),
              in.listOf(Integer.class),
              in.optionalText());
      case "view" ->
          new View(id, name, in.list(this::column), trees.query(in.inner()), in.optionalText());
      case "sequence" ->
          new Sequence(
              id,
              name,
              in.integer(),
              trees.type(in.inner()),
              in.number(),
              in.number(),
              in.number(),
              in.number(),
              in.flag(),
              in.optional(owner -> ObjectAddress.column(owner.integer(), owner.integer())),
              in.optionalText());
      case "index" -> new IndexName(id, name, in.integer(), in.optionalText());
      case "type" -> new EnumType(labels(id, name, in), in.optionalText());
      case "procedure" ->
          new Procedure(id, name, in.list(this::parameter), in.text(), in.optionalText());
      case "schema" -> new Schema(id, name, in.optionalText());
      default ->
          throw SqlState.DATA_CORRUPTED.error(
              "the catalog's entry for " + name + " is of an unknown kind: " + noun);
    };
  }

  private Column column(FieldReader in) {
    return new Column(
        in.integer(),
        in.text(),
        trees.type(in.inner()),
        in.flag(),
        Column.Generation.valueOf(in.text()),
        in.optional(trees::expression),
        in.optionalText());
  }

  private Index index(FieldReader in) {
    return new Index(
        in.integer(),
        in.text(),
        Index.Role.valueOf(in.text()),
        in.integer(),
        in.list(trees::key),
        in.optional(trees::expression),
        in.flag(),
        in.listOf(Integer.class));
  }

  private static ForeignKey foreignKey(FieldReader in) {
    return new ForeignKey(
        in.integer(),
        in.text(),
        in.listOf(Integer.class),
        in.integer(),
        in.integer(),
        in.listOf(Integer.class),
        ForeignKey.Action.valueOf(in.text()),
        ForeignKey.Action.valueOf(in.text()),
        in.flag(),
        in.flag());
  }

  private Procedure.Parameter parameter(FieldReader in) {
    return new Procedure.Parameter(
        in.text(), trees.type(in.inner()), in.flag(), in.flag(), in.optional(trees::expression));
  }

  private static Labels labels(int id, QualifiedName name, FieldReader in) {
    return Labels.of(
        id, name.schema(), name.name(), in.listOf(String.class), in.listOf(Double.class));
  }
}
