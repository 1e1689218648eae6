package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * Turns types and bound trees into plain values. This is part of the file format.
 *
 * <p>A node is an array of its record's fields in order, after a tag if its place allows several
 * kinds. An enum type is its id, and one of its values is its rank, so neither holds a name.
 */
final class TreeWriter {
  private static final Object[] NONE = {};

  private TreeWriter() {}

  /**
   * Writes a node, a type, a constant, a list of any of those, or a value that is plain already.
   */
  static @Nullable Object write(@Nullable Object node) {
    if (node == null
        || node instanceof String
        || node instanceof Integer
        || node instanceof Boolean) {
      return node;
    } else if (node instanceof Enum<?> constant) {
      return constant.name();
    } else if (node instanceof Type t) {
      return t.kind() == Kind.ENUM
          ? fields(t.kind().shortName(), t.labels().id())
          : fields(t.kind().shortName(), t.precision(), t.scale(), t.fields(), t.fieldNames());
    } else if (node instanceof BoundKey k) {
      return fields(k.value(), k.descending(), k.nullsFirst());
    } else if (node instanceof List<?> list) {
      return list.isEmpty() ? NONE : fields(list.toArray());
    } else if (node instanceof BoundExpr expression) {
      return expression(expression);
    }
    return node instanceof BoundFrom from ? from(from) : clause(node);
  }

  private static Object fields(@Nullable Object... nodes) {
    @Nullable Object[] written = new Object[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      written[i] = write(nodes[i]);
    }
    return written;
  }

  private static Object expression(BoundExpr expression) {
    if (expression instanceof BoundExpr.Variable v) {
      return fields("variable", v.type(), v.range(), v.column());
    } else if (expression instanceof BoundExpr.Literal l) {
      return new Object[] {"literal", write(l.type()), value(l.type(), l.value())};
    } else if (expression instanceof BoundExpr.Operation o) {
      return fields("operation", o.op(), o.name(), o.type(), o.operands());
    } else if (expression instanceof BoundExpr.Aggregate a) {
      return fields(
          "aggregate",
          a.name(),
          a.type(),
          a.query(),
          a.arguments(),
          a.distinct(),
          a.withinGroup(),
          a.order(),
          a.filter(),
          a.window());
    }
    BoundExpr.Subquery s = (BoundExpr.Subquery) expression;
    return fields("subquery", s.use(), s.type(), s.query());
  }

  private static @Nullable Object value(Type type, @Nullable Object value) {
    if (type.kind() == Kind.ARRAY && value instanceof Object[] elements) {
      @Nullable Object[] written = new Object[elements.length];
      for (int i = 0; i < written.length; i++) {
        written[i] = value(type.element(), elements[i]);
      }
      return written;
    }
    return type.kind() == Kind.ENUM && value instanceof String label
        ? (Object) type.labels().rank(label)
        : value;
  }

  private static Object from(BoundFrom from) {
    if (from instanceof BoundFrom.Relation r) {
      return fields("relation", r.range(), r.id(), r.alias());
    } else if (from instanceof BoundFrom.SystemRelation s) {
      return fields("system", s.range(), s.schema(), s.name(), s.alias(), s.columns());
    } else if (from instanceof BoundFrom.WithReader w) {
      return fields("with", w.range(), w.item(), w.alias(), w.columns());
    } else if (from instanceof BoundFrom.Derived d) {
      return fields("derived", d.range(), d.query(), d.lateral(), d.alias(), d.columns());
    } else if (from instanceof BoundFrom.Call c) {
      return fields("call", c.range(), c.calls(), c.ordinality(), c.alias(), c.columns());
    }
    BoundFrom.Join j = (BoundFrom.Join) from;
    return fields("join", j.kind(), j.left(), j.right(), j.on(), j.using());
  }

  private static Object clause(Object node) {
    if (node instanceof BoundQuery q) {
      return fields(
          q.range(),
          q.with(),
          q.body(),
          q.outputs(),
          q.order(),
          q.limit(),
          q.offset(),
          q.withTies(),
          q.locking());
    } else if (node instanceof BoundStatement.Output o) {
      return fields(o.name(), o.value());
    } else if (node instanceof BoundQuery.Select s) {
      return fields(
          "select",
          s.distinct(),
          s.distinctOn(),
          s.from(),
          s.where(),
          s.grouped(),
          s.groupBy(),
          s.having(),
          s.keys());
    } else if (node instanceof BoundQuery.Values v) {
      return fields("values", v.rows());
    } else if (node instanceof BoundQuery.SetOperation s) {
      return fields("set", s.operator(), s.all(), s.inputs());
    } else if (node instanceof BoundQuery.PrimaryKey k) {
      return fields(k.table(), k.index());
    } else if (node instanceof BoundQuery.Locking l) {
      return fields(l.strength(), l.waiting(), l.ranges());
    } else if (node instanceof BoundStatement.WithItem w) {
      return fields(w.id(), w.name(), w.columns(), w.recursive(), w.readsItself(), w.body());
    } else if (node instanceof BoundWindow w) {
      return fields(w.name(), w.partition(), w.order(), w.frame());
    } else if (node instanceof BoundWindow.Extent f) {
      return fields(f.unit(), f.start(), f.end(), f.exclusion());
    }
    BoundWindow.Edge e = (BoundWindow.Edge) node;
    return fields(e.kind(), e.offset(), e.reach());
  }
}
