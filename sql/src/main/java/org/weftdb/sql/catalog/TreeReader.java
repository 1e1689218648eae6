package org.weftdb.sql.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.BoundWindow;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.From;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Window;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Reads what {@link TreeWriter} wrote. */
final class TreeReader {
  private final Entries types;

  TreeReader(Entries types) {
    this.types = types;
  }

  Type type(FieldReader in) {
    String kind = in.text();
    if (kind.equals(Kind.ENUM.shortName())) {
      // The type of a whole row may outlive an enum, along with the column that had it.
      return types.find(in.integer()) instanceof EnumType type
          ? Type.ofEnum(type.labels())
          : Type.TEXT;
    }
    return Type.of(kind, in.integer(), in.integer(), in.list(this::type), in.listOf(String.class));
  }

  BoundKey key(FieldReader in) {
    return new BoundKey(expression(in.inner()), in.flag(), in.flag());
  }

  BoundExpr expression(FieldReader in) {
    String tag = in.text();
    return tag.equals("operation") ? operation(in) : other(tag, in);
  }

  /** Operations nest the deepest, so each level takes one small frame of the stack. */
  private BoundExpr operation(FieldReader in) {
    Op op = Op.valueOf(in.text());
    String name = in.text();
    Type type = type(in.inner());
    List<BoundExpr> operands = new ArrayList<>();
    for (FieldReader operand : in.list(Function.identity())) {
      String tag = operand.text();
      operands.add(tag.equals("operation") ? operation(operand) : other(tag, operand));
    }
    return new BoundExpr.Operation(op, name, type, List.copyOf(operands));
  }

  private BoundExpr other(String tag, FieldReader in) {
    return switch (tag) {
      case "variable" -> new BoundExpr.Variable(type(in.inner()), in.integer(), in.integer());
      case "literal" -> {
        Type type = type(in.inner());
        yield new BoundExpr.Literal(type, value(type, in.optional()));
      }
      case "aggregate" ->
          new BoundExpr.Aggregate(
              in.text(),
              type(in.inner()),
              in.integer(),
              in.list(this::expression),
              in.flag(),
              in.flag(),
              in.list(this::key),
              in.optional(this::expression),
              in.optional(this::window));
      case "subquery" ->
          new BoundExpr.Subquery(
              BoundExpr.Use.valueOf(in.text()), type(in.inner()), query(in.inner()));
      default -> throw unknown(tag);
    };
  }

  private static @Nullable Object value(Type type, @Nullable Object stored) {
    if (type.kind() == Kind.ARRAY && stored instanceof Object[] elements) {
      return Arrays.stream(elements).map(element -> value(type.element(), element)).toArray();
    }
    return type.kind() == Kind.ENUM && stored instanceof Double rank
        ? type.labels().label(rank)
        : stored;
  }

  private BoundWindow window(FieldReader in) {
    return new BoundWindow(
        in.optionalText(),
        in.list(this::expression),
        in.list(this::key),
        in.optional(
            frame ->
                new BoundWindow.Extent(
                    Window.Unit.valueOf(frame.text()),
                    edge(frame.inner()),
                    edge(frame.inner()),
                    Window.Exclusion.valueOf(frame.text()))));
  }

  private BoundWindow.Edge edge(FieldReader in) {
    return new BoundWindow.Edge(
        Window.Edge.valueOf(in.text()),
        in.optional(this::expression),
        in.optional(this::expression));
  }

  BoundQuery query(FieldReader in) {
    return new BoundQuery(
        in.integer(),
        in.list(this::withItem),
        body(in.inner()),
        in.list(output -> new BoundStatement.Output(output.text(), expression(output.inner()))),
        in.list(this::key),
        in.optional(this::expression),
        in.optional(this::expression),
        in.flag(),
        in.list(
            lock ->
                new BoundQuery.Locking(
                    Query.Strength.valueOf(lock.text()),
                    Query.Wait.valueOf(lock.text()),
                    lock.listOf(Integer.class))));
  }

  private BoundStatement.WithItem withItem(FieldReader in) {
    return new BoundStatement.WithItem(
        in.integer(), in.text(), in.listOf(String.class), in.flag(), in.flag(), query(in.inner()));
  }

  private BoundQuery.Body body(FieldReader in) {
    String tag = in.text();
    return switch (tag) {
      case "select" ->
          new BoundQuery.Select(
              in.flag(),
              in.list(this::expression),
              in.list(this::from),
              in.optional(this::expression),
              in.flag(),
              in.list(this::expression),
              in.optional(this::expression),
              in.list(key -> new BoundQuery.PrimaryKey(key.integer(), key.integer())));
      case "values" -> new BoundQuery.Values(in.list(row -> row.rest(this::expression)));
      case "set" ->
          new BoundQuery.SetOperation(
              Query.SetOperator.valueOf(in.text()), in.flag(), in.list(this::query));
      default -> throw unknown(tag);
    };
  }

  private BoundFrom from(FieldReader in) {
    String tag = in.text();
    return switch (tag) {
      case "relation" -> new BoundFrom.Relation(in.integer(), in.integer(), in.optionalText());
      case "system" ->
          new BoundFrom.SystemRelation(
              in.integer(), in.text(), in.text(), in.optionalText(), in.listOf(String.class));
      case "with" ->
          new BoundFrom.WithReader(
              in.integer(), in.integer(), in.optionalText(), in.listOf(String.class));
      case "derived" ->
          new BoundFrom.Derived(
              in.integer(),
              query(in.inner()),
              in.flag(),
              in.optionalText(),
              in.listOf(String.class));
      case "call" ->
          new BoundFrom.Call(
              in.integer(),
              in.list(this::expression),
              in.flag(),
              in.text(),
              in.listOf(String.class));
      case "join" ->
          new BoundFrom.Join(
              From.JoinKind.valueOf(in.text()),
              from(in.inner()),
              from(in.inner()),
              in.optional(this::expression),
              in.flag());
      default -> throw unknown(tag);
    };
  }

  private static SqlError unknown(String tag) {
    return SqlState.DATA_CORRUPTED.error("the catalog holds a node of an unknown kind: " + tag);
  }
}
