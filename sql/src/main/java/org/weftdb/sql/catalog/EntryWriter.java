package org.weftdb.sql.catalog;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns an entry into plain values. This, with {@link TreeWriter}, is part of the file format.
 *
 * <p>An entry is an array that starts with its {@link Entry#noun} and its id, and then has its
 * record's fields in order. A list is an array, and a constant is its name. New fields go at the
 * end of an array, and read as null from older data.
 */
final class EntryWriter {
  private EntryWriter() {}

  static Object[] write(Entry entry) {
    return FlatArrays.flatten(fields(entry));
  }

  private static @Nullable Object[] fields(Entry entry) {
    Object[] head = {entry.noun(), entry.id()};
    if (entry instanceof Table t) {
      return array(
          head,
          t.keyspace(),
          t.lastColumn(),
          list(t.columns()),
          list(t.indexes()),
          list(t.checks()),
          list(t.foreignKeys()),
          list(t.children()),
          t.comment());
    } else if (entry instanceof IndexName i) {
      return array(head, i.table(), i.comment());
    } else if (entry instanceof View v) {
      return array(head, list(v.columns()), TreeWriter.write(v.query()), v.comment());
    } else if (entry instanceof Sequence s) {
      ObjectAddress owner = s.owner();
      return array(
          head,
          s.keyspace(),
          TreeWriter.write(s.type()),
          s.start(),
          s.increment(),
          s.min(),
          s.max(),
          s.cycle(),
          owner == null ? null : array(owner.entry(), owner.number()),
          s.comment());
    } else if (entry instanceof EnumType e) {
      Map<String, Double> ranks = e.labels().ranks();
      return array(head, list(ranks.keySet()), list(ranks.values()), e.comment());
    } else if (entry instanceof Procedure p) {
      return array(head, list(p.parameters()), p.body(), p.comment());
    }
    return array(head, ((Schema) entry).comment());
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
          c.id(),
          c.name(),
          TreeWriter.write(c.type()),
          c.notNull(),
          c.generation().name(),
          TreeWriter.write(c.expression()),
          c.comment());
    } else if (part instanceof Index i) {
      return array(
          i.id(),
          i.name(),
          i.role().name(),
          i.keyspace(),
          TreeWriter.write(i.parts()),
          TreeWriter.write(i.predicate()),
          i.nullsDistinct(),
          TreeWriter.write(i.included()));
    } else if (part instanceof Check c) {
      return array(c.id(), c.name(), TreeWriter.write(c.condition()));
    } else if (part instanceof ForeignKey k) {
      return array(
          k.id(),
          k.name(),
          list(k.columns()),
          k.parent(),
          k.parentIndex(),
          list(k.parentColumns()),
          k.onDelete().name(),
          k.onUpdate().name(),
          k.matchFull(),
          k.deferred());
    } else if (part instanceof Procedure.Parameter p) {
      return array(
          p.name(),
          TreeWriter.write(p.type()),
          p.in(),
          p.out(),
          TreeWriter.write(p.defaultValue()));
    }
    return part;
  }
}
