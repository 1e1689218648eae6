package org.weftdb.sql.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Labels;
import org.weftdb.sql.type.Type;

/**
 * Turns entries into plain values and back. This is part of the file format.
 *
 * <p>An entry is an array that starts with its {@link Entry#noun}; a list is an array, a constant
 * is its name, and a type is its kind's name and then its details. New fields go at the end of an
 * array, and read as null from older data.
 */
final class EntryCodec {
  private final @Nullable Object[] fields;
  private int next;

  private EntryCodec(Object fields) {
    this.fields = (Object[]) fields;
  }

  static @Nullable Object[] encode(Entry entry) {
    String noun = entry.noun();
    if (entry instanceof Table t) {
      return array(
          noun,
          t.keyspace(),
          list(t.columns()),
          list(t.indexes()),
          list(t.checks()),
          list(t.foreignKeys()),
          list(t.children()),
          t.comment());
    } else if (entry instanceof View v) {
      return array(
          noun, list(v.columns()), v.query(), list(v.searchPath()), list(v.uses()), v.comment());
    } else if (entry instanceof Sequence s) {
      return array(
          noun,
          s.keyspace(),
          part(s.type()),
          s.start(),
          s.increment(),
          s.min(),
          s.max(),
          s.cycle(),
          s.owner(),
          s.comment());
    } else if (entry instanceof IndexName i) {
      return array(noun, i.table(), i.comment());
    } else if (entry instanceof EnumType e) {
      return array(noun, part(Type.ofEnum(e.labels())), e.comment());
    } else if (entry instanceof Procedure p) {
      return array(noun, list(p.parameters()), p.body(), p.comment());
    }
    return array(noun, ((Schema) entry).comment());
  }

  private static @Nullable Object[] array(@Nullable Object... values) {
    return values;
  }

  private static Object list(Collection<?> items) {
    @Nullable Object[] parts = items.toArray(new Object[0]);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part(parts[i]);
    }
    return parts;
  }

  private static @Nullable Object part(@Nullable Object part) {
    if (part instanceof Column c) {
      return array(
          c.name(),
          part(c.type()),
          c.notNull(),
          c.generation().name(),
          c.expression(),
          part(c.sequence()),
          c.comment());
    } else if (part instanceof Type t) {
      return t.kind() == Kind.ENUM
          ? array(
              t.kind().shortName(),
              t.labels().schema(),
              t.labels().name(),
              list(t.labels().ranks().keySet()),
              list(t.labels().ranks().values()))
          : array(
              t.kind().shortName(),
              t.precision(),
              t.scale(),
              list(t.fields()),
              list(t.fieldNames()));
    } else if (part instanceof QualifiedName n) {
      return array(n.schema(), n.name());
    } else if (part instanceof Index i) {
      return array(
          i.name(),
          i.role().name(),
          i.keyspace(),
          list(i.parts()),
          i.predicate(),
          i.nullsDistinct(),
          list(i.included()));
    } else if (part instanceof Index.Part p) {
      return array(p.text(), p.isExpression(), p.descending(), p.nullsFirst());
    } else if (part instanceof Check c) {
      return array(c.name(), c.condition());
    } else if (part instanceof ForeignKey k) {
      return array(
          k.name(),
          list(k.columns()),
          part(k.parent()),
          list(k.parentColumns()),
          k.onDelete().name(),
          k.onUpdate().name(),
          k.matchFull(),
          k.deferred());
    } else if (part instanceof View.Use u) {
      return array(part(u.written()), part(u.relation()), list(u.columns()), list(u.read()));
    } else if (part instanceof Procedure.Parameter p) {
      return array(p.name(), part(p.type()), p.in(), p.out(), p.defaultValue());
    }
    return part;
  }

  static Entry decode(QualifiedName name, Object encoded) {
    EntryCodec in = new EntryCodec(encoded);
    String noun = in.text();
    return switch (noun) {
      case "table" ->
          new Table(
              name,
              in.integer(),
              in.list(EntryCodec::column),
              in.list(EntryCodec::index),
              in.list(c -> new Check(c.text(), c.text())),
              in.list(EntryCodec::foreignKey),
              in.list(EntryCodec::name),
              in.optionalText());
      case "view" ->
          new View(
              name,
              in.list(EntryCodec::column),
              in.text(),
              in.texts(),
              in.list(u -> new View.Use(u.inner().name(), u.inner().name(), u.texts(), u.texts())),
              in.optionalText());
      case "sequence" ->
          new Sequence(
              name,
              in.integer(),
              in.inner().type(),
              in.number(),
              in.number(),
              in.number(),
              in.number(),
              in.flag(),
              in.optionalText(),
              in.optionalText());
      case "index" -> new IndexName(name, in.text(), in.optionalText());
      case "type" -> new EnumType(in.inner().type().labels(), in.optionalText());
      case "procedure" ->
          new Procedure(
              name,
              in.list(
                  p ->
                      new Procedure.Parameter(
                          p.text(), p.inner().type(), p.flag(), p.flag(), p.optionalText())),
              in.text(),
              in.optionalText());
      case "schema" -> new Schema(name, in.optionalText());
      default ->
          throw SqlState.DATA_CORRUPTED.error(
              "the catalog's entry for " + name + " is of an unknown kind: " + noun);
    };
  }

  private Column column() {
    return new Column(
        text(),
        inner().type(),
        flag(),
        Column.Generation.valueOf(text()),
        optionalText(),
        optionalName(),
        optionalText());
  }

  private Index index() {
    return new Index(
        text(),
        Index.Role.valueOf(text()),
        integer(),
        list(p -> new Index.Part(p.text(), p.flag(), p.flag(), p.flag())),
        optionalText(),
        flag(),
        next < fields.length ? texts() : List.of());
  }

  private ForeignKey foreignKey() {
    return new ForeignKey(
        text(),
        texts(),
        inner().name(),
        texts(),
        ForeignKey.Action.valueOf(text()),
        ForeignKey.Action.valueOf(text()),
        flag(),
        flag());
  }

  private Type type() {
    String kind = text();
    if (kind.equals(Kind.ENUM.shortName())) {
      QualifiedName name = name();
      List<String> labels = texts();
      EntryCodec places = inner();
      Map<String, Double> ranks = new LinkedHashMap<>();
      for (String label : labels) {
        ranks.put(label, (Double) places.value());
      }
      return Type.ofEnum(new Labels(name.schema(), name.name(), ranks));
    }
    int precision = integer();
    int scale = integer();
    List<Type> parts = list(EntryCodec::type);
    Type type = Type.named(kind);
    if (type == null) {
      return kind.equals(Kind.ARRAY.shortName())
          ? parts.get(0).array()
          : Type.ofRow(texts(), parts);
    }
    return precision == Type.UNLIMITED ? type : type.with(precision, scale);
  }

  private QualifiedName name() {
    return new QualifiedName(text(), text());
  }

  private @Nullable QualifiedName optionalName() {
    Object name = optional();
    return name == null ? null : new EntryCodec(name).name();
  }

  private <T> List<T> list(Function<EntryCodec, T> reader) {
    List<T> items = new ArrayList<>();
    for (Object item : (Object[]) value()) {
      items.add(reader.apply(new EntryCodec(item)));
    }
    return List.copyOf(items);
  }

  private List<String> texts() {
    Object[] texts = (Object[]) value();
    return List.of(Arrays.copyOf(texts, texts.length, String[].class));
  }

  private EntryCodec inner() {
    return new EntryCodec(value());
  }

  private String text() {
    return (String) value();
  }

  private @Nullable String optionalText() {
    return (String) optional();
  }

  private int integer() {
    return (Integer) value();
  }

  private long number() {
    return (Long) value();
  }

  private boolean flag() {
    return Boolean.TRUE.equals(optional());
  }

  private Object value() {
    return requireNonNull(optional());
  }

  private @Nullable Object optional() {
    return next < fields.length ? fields[next++] : null;
  }
}
