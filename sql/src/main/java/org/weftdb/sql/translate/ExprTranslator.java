package org.weftdb.sql.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.SqlFunction;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Case;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.Coalesce;
import org.weftdb.sql.expr.Comparison;
import org.weftdb.sql.expr.Composite;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.FailingExpression;
import org.weftdb.sql.expr.InArray;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Let;
import org.weftdb.sql.expr.NextValue;
import org.weftdb.sql.expr.Not;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.OuterRow;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Quantified;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.FunctionCall;
import org.weftdb.sql.function.Functions;
import org.weftdb.sql.function.RelationName;
import org.weftdb.sql.function.Signature;
import org.weftdb.sql.logical.LogicalSubquery;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Turns bound expressions into ones that can be evaluated. */
final class ExprTranslator {
  /** A value of more nodes than this is evaluated once, however often it is read. */
  private static final int MOST_COPIED_NODES = 12;

  /** The innermost select, which owns the set-returning functions that are met. */
  @Nullable SelectTranslator select;

  /** What {@link Op#HELD} and {@link Op#ELEMENT} mean just now. */
  private @Nullable Scalar held;

  private @Nullable Scalar element;

  private final Ranges ranges;

  ExprTranslator(Ranges ranges) {
    this.ranges = ranges;
  }

  /** Converts a value whose type is known to have a cast to another. */
  static Scalar convert(Scalar value, Type type) {
    return value.type().equals(type) || (type.kind() == Kind.ROW && value.type().isLike(type))
        ? value
        : new Cast(value, type, false);
  }

  List<Scalar> scalars(List<BoundExpr> expressions) {
    List<Scalar> scalars = new ArrayList<>(expressions.size());
    for (BoundExpr expression : expressions) {
      scalars.add(scalar(expression));
    }
    return scalars;
  }

  List<List<Scalar>> rows(List<List<BoundExpr>> rows) {
    List<List<Scalar>> translated = new ArrayList<>(rows.size());
    for (List<BoundExpr> row : rows) {
      translated.add(scalars(row));
    }
    return translated;
  }

  List<Order> keys(List<BoundKey> keys) {
    List<Order> orders = new ArrayList<>(keys.size());
    for (BoundKey key : keys) {
      orders.add(new Order(scalar(key.value()), key.descending(), key.nullsFirst()));
    }
    return orders;
  }

  @Nullable Scalar optional(@Nullable BoundExpr expression) {
    return expression == null ? null : scalar(expression);
  }

  /** Translates a condition; an absent one is true. */
  Scalar condition(@Nullable BoundExpr condition) {
    return condition == null ? Constant.TRUE : scalar(condition);
  }

  Scalar scalar(BoundExpr expression) {
    if (expression instanceof BoundExpr.Variable variable) {
      return ranges.column(variable).value();
    } else if (expression instanceof BoundExpr.Parameter parameter) {
      return new Parameter(parameter.type(), parameter.index());
    } else if (expression instanceof BoundExpr.Literal literal) {
      return new Constant(literal.type(), literal.value());
    } else if (expression instanceof BoundExpr.Operation operation) {
      return operation(operation);
    } else if (expression instanceof BoundExpr.Aggregate aggregate) {
      return requireNonNull(ranges.selects.get(aggregate.query())).add(aggregate);
    }
    return subquery((BoundExpr.Subquery) expression);
  }

  private Scalar operation(BoundExpr.Operation operation) {
    List<BoundExpr> operands = operation.operands();
    Type type = operation.type();
    return switch (operation.op()) {
      case CAST, COERCION -> new Cast(scalar(operands.get(0)), type, operation.op() == Op.CAST);
      case FUNCTION -> function(operation);
      case SET_FUNCTION -> requireNonNull(select).add(call(operation), operation.name());
      case ARITHMETIC -> arithmetic(operation.name().charAt(0), type, scalars(operands));
      case AND -> Junction.and(scalars(operands));
      case OR -> Junction.or(scalars(operands));
      case COMPARISON, RECORD_COMPARISON, LIKE, NOT, TEST, DISTINCT, IN ->
          Predicates.of(operation, scalars(operands), ranges.translator.layout);
      case ANY, ALL -> quantified(operation);
      case CASE -> choice(type, operands);
      case SIMPLE_CASE ->
          holding(operands.get(0), () -> choice(type, operands.subList(1, operands.size())));
      case COALESCE -> {
        List<Scalar> values = scalars(operands);
        yield new Coalesce(RowTypes.ofChoice(type, values), Scalar.array(values));
      }
      case NULLIF -> holding(operands.get(0), () -> nullIf(requireNonNull(held), operands.get(1)));
      case LET -> holding(operands.get(0), () -> scalar(operands.get(1)));
      case HELD -> requireNonNull(held);
      case ELEMENT -> requireNonNull(element);
      case ARRAY, ROW -> {
        List<Scalar> parts = scalars(operands);
        yield new Composite(RowTypes.ofComposite(type, parts), Scalar.array(parts));
      }
      case OUTER_ROW -> new OuterRow(scalar(operands.get(0)));
      case COLLATE -> scalar(operands.get(0));
      case TYPE_OF -> new Constant(Type.TEXT, scalar(operands.get(0)).type().name());
      case RELATION -> new RelationName(RelationConstants.idIn(operation));
      case UNBOUND -> new FailingExpression(type, text(operands.get(0)), text(operands.get(1)));
    };
  }

  private Scalar choice(Type type, List<BoundExpr> operands) {
    List<Scalar> parts = scalars(operands);
    return new Case(RowTypes.ofChoice(type, parts), Scalar.array(parts));
  }

  private static String text(BoundExpr literal) {
    return (String) requireNonNull(((BoundExpr.Literal) literal).value());
  }

  private static Scalar arithmetic(char operator, Type type, List<Scalar> operands) {
    if (operands.size() == 2) {
      return new Arithmetic(operator, type, operands.get(0), operands.get(1));
    }
    return operator == '+'
        ? operands.get(0)
        : new Arithmetic('-', type, new Constant(Type.INTEGER, 0), operands.get(0));
  }

  private Scalar function(BoundExpr.Operation operation) {
    int sequence = RelationConstants.drawnFrom(operation);
    if (sequence == 0) {
      return call(operation);
    }
    ranges.translator.draws = true;
    return new NextValue(ranges.translator.environment.catalog().entry(sequence));
  }

  FunctionCall call(BoundExpr.Operation operation) {
    List<Scalar> arguments = scalars(operation.operands());
    return new FunctionCall(signature(operation.name(), arguments), arguments);
  }

  /** The arguments have the types of the overload that the binder chose, so they find it again. */
  Signature signature(String name, List<Scalar> arguments) {
    Signature signature =
        Functions.resolve(ranges.translator.environment.catalog(), name, Scalar.types(arguments));
    ranges.translator.draws |= signature.function().volatility() == SqlFunction.Volatility.WRITING;
    return signature;
  }

  private Scalar nullIf(Scalar value, BoundExpr other) {
    return new Case(
        value.type(),
        Predicates.compare(Comparison.Sign.EQUAL, value, scalar(other)),
        new Constant(value.type(), null),
        value);
  }

  /**
   * Builds an expression that reads a value several times, but evaluates it once if that matters.
   */
  private Scalar holding(BoundExpr bound, Supplier<Scalar> body) {
    Scalar value = scalar(bound);
    boolean copied =
        !value.has(Scalar.VOLATILE)
            && (value.size() <= MOST_COPIED_NODES || value instanceof Composite);
    Let.Held slot = copied ? null : new Let.Held(value.type(), ranges.newSlot());
    Scalar outer = held;
    held = slot == null ? value : slot;
    Scalar result = body.get();
    held = outer;
    return slot == null ? result : new Let(slot, value, result);
  }

  private Scalar quantified(BoundExpr.Operation operation) {
    List<BoundExpr> operands = operation.operands();
    boolean all = operation.op() == Op.ALL;
    if (operands.size() == 2) {
      Scalar value = scalar(operands.get(0));
      Scalar array = scalar(operands.get(1));
      boolean fixed =
          !array.has(Scalar.ROW | Scalar.VOLATILE) && array.has(Scalar.PARAMETER | Scalar.SUBQUERY);
      Scalar test = new InArray(value, array, fixed ? ranges.translator.layout.newState() : -1);
      return all ? new Not(test) : test;
    }
    return holding(
        operands.get(0),
        () -> {
          Scalar array = scalar(operands.get(1));
          int slot = ranges.newSlot();
          Scalar outer = element;
          element = new Let.Held(array.type().element(), slot);
          Scalar test = scalar(operands.get(2));
          element = outer;
          return new Quantified(all, array, slot, test);
        });
  }

  private Scalar subquery(BoundExpr.Subquery subquery) {
    Relation query = QueryTranslator.translate(subquery.query(), ranges);
    BoundExpr.Use use = subquery.use();
    if (use == BoundExpr.Use.EXISTS) {
      return new LogicalSubquery(use, query.rows(), Constant.TRUE);
    }
    Scalar value =
        use == BoundExpr.Use.ROW || use == BoundExpr.Use.ROW_SET
            ? Ranges.row(query.columns())
            : query.columns().get(0).value();
    if (use == BoundExpr.Use.VALUE || use == BoundExpr.Use.ROW) {
      return new LogicalSubquery(BoundExpr.Use.VALUE, query.rows(), value);
    }
    Type element = subquery.type().element();
    // Rows that needed no conversion when they were bound are taken as they are now.
    boolean asIs =
        use != BoundExpr.Use.ROW_SET
            && element.kind() == Kind.ROW
            && element.isLike(subquery.query().outputs().get(0).value().type());
    return new LogicalSubquery(
        BoundExpr.Use.ARRAY, query.rows(), asIs ? value : Predicates.toFamily(value, element));
  }
}
