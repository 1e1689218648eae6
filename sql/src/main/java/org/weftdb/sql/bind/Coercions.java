package org.weftdb.sql.bind;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.type.Casts;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** Converts expressions to the types that their places need. */
final class Coercions {
  private final Binding binding;

  Coercions(Binding binding) {
    this.binding = binding;
  }

  /** Converts an expression whose type is known to have a cast to {@code type}. */
  BoundExpr to(BoundExpr value, Type type) {
    return convert(value, type, false);
  }

  BoundExpr explicit(BoundExpr value, Type type) {
    if (!Casts.allowed(value.type(), type, Casts.Context.EXPLICIT)) {
      throw Casts.impossible(value.type(), type);
    }
    return value.is(Op.RELATION)
        ? BoundExpr.Operation.of(Op.CAST, type, List.of(value))
        : convert(value, type, true);
  }

  BoundExpr assign(BoundExpr value, Column column) {
    if (!Casts.allowed(value.type(), column.type(), Casts.Context.ASSIGNMENT)) {
      throw SqlState.DATATYPE_MISMATCH
          .error(
              "column \""
                  + column.name()
                  + "\" is of type "
                  + column.type().name()
                  + " but expression is of type "
                  + value.type().name())
          .hint("You will need to rewrite or cast the expression.");
    }
    return to(value, column.type());
  }

  /** Converts the argument of a construct such as {@code WHERE} or {@code LIMIT}. */
  BoundExpr argument(BoundExpr value, Type type, String construct) {
    if (!Casts.allowed(value.type(), type, Casts.Context.ASSIGNMENT)) {
      throw SqlState.DATATYPE_MISMATCH.error(
          "argument of "
              + construct
              + " must be type "
              + type.name()
              + ", not type "
              + value.type().name());
    }
    return to(value, type);
  }

  /** Makes a value of unknown type a {@code text}. */
  BoundExpr known(BoundExpr value) {
    return value.type().kind() == Kind.UNKNOWN ? to(value, Type.TEXT) : value;
  }

  /** Gives each output of unknown type the type at its place in a list, or past its end, text. */
  List<BoundStatement.Output> typed(List<BoundStatement.Output> outputs, List<Type> types) {
    List<BoundStatement.Output> typed = new ArrayList<>(outputs);
    for (int i = 0; i < typed.size(); i++) {
      BoundStatement.Output output = typed.get(i);
      if (output.value().type().kind() == Kind.UNKNOWN) {
        Type type = i < types.size() ? types.get(i).plain() : Type.TEXT;
        typed.set(i, new BoundStatement.Output(output.name(), to(output.value(), type)));
      }
    }
    return typed;
  }

  BoundQuery typed(BoundQuery query, List<Type> types) {
    return query.withOutputs(typed(query.outputs(), types));
  }

  /**
   * Converts to {@code regclass}, which is the name as text. In a definition a literal is looked up
   * now, so that it follows the relation and keeps it from being dropped.
   */
  BoundExpr toRelation(BoundExpr value) {
    if (binding.purpose != Binding.Purpose.STATEMENT
        && !binding.findsRelationsLate
        && value instanceof BoundExpr.Literal literal
        && literal.type().kind() == Kind.UNKNOWN
        && literal.value() instanceof String name) {
      Entry relation = RelationNames.find(binding.catalog, name, binding.searchPath);
      if (relation != null) {
        return RelationConstants.of(relation.id());
      } else if (!binding.isUpgrade() && !RelationNames.isSystem(name)) {
        throw RelationNames.undefined(name);
      }
    }
    return to(value, Type.TEXT);
  }

  /** Converts expressions to the one type that they can all take. */
  List<BoundExpr> common(List<BoundExpr> values, String construct) {
    Type type = Casts.common(BoundExpr.types(values), construct);
    List<BoundExpr> converted = new ArrayList<>(values.size());
    for (BoundExpr value : values) {
      converted.add(to(value, type));
    }
    return converted;
  }

  private BoundExpr convert(BoundExpr value, Type type, boolean explicit) {
    BoundExpr typed = value.type().kind() == Kind.UNKNOWN ? read(value, type.plain()) : value;
    return typed.type().equals(type) || (type.kind() == Kind.ROW && typed.type().isLike(type))
        ? typed
        : BoundExpr.Operation.of(explicit ? Op.CAST : Op.COERCION, type, List.of(typed));
  }

  private BoundExpr read(BoundExpr unknown, Type type) {
    if (unknown instanceof BoundExpr.Parameter parameter) {
      return binding.parameters.typed(parameter, type);
    }
    if (!(unknown instanceof BoundExpr.Literal constant)) {
      // A field of a row value, which was built before anything could give it a type.
      return readLater(unknown, type);
    }
    if (!(constant.value() instanceof String text)) {
      return new BoundExpr.Literal(type, null);
    }
    Object value;
    try {
      value = Text.parse(type, text, binding.environment.zone());
    } catch (SqlError e) {
      if (binding.isUpgrade()) {
        return readLater(unknown, type);
      }
      throw e;
    }
    // A plan outlives the moment and the time zone in which 'now' or a local time was read.
    boolean varies =
        binding.purpose != Binding.Purpose.DEFINITION
            && Casts.dependsOnSession(Type.UNKNOWN, type)
            && (text.isBlank()
                || !Character.isDigit(text.strip().charAt(0))
                || !Objects.deepEquals(
                    value, Text.parse(type, text, ZoneOffset.ofTotalSeconds(1))));
    return varies ? readLater(unknown, type) : new BoundExpr.Literal(type, value);
  }

  private static BoundExpr readLater(BoundExpr unknown, Type type) {
    return BoundExpr.Operation.of(Op.COERCION, type, List.of(unknown));
  }
}
