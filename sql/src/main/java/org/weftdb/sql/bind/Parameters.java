package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ParameterLayout;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** The parameters, lifted literals and variables of the statement being bound. */
public final class Parameters {
  final boolean inProcedure;
  private final Type[] types;
  private final Type[] described;
  private final int count;

  private final Map<String, Integer> variables;
  private final Set<String> records;
  private final List<ParameterLayout.Conversion> conversions = new ArrayList<>();
  private final Map<Integer, List<Integer>> conversionsOf = new HashMap<>();

  /** Makes those of a client's statement. */
  public Parameters(List<Type> parameters, Object[] literals) {
    this(parameters, literals, Map.of(), Set.of(), false);
  }

  /** Makes those of a procedure's statement, in which {@code variables} names the parameters. */
  public Parameters(List<Type> parameters, Map<String, Integer> variables, Set<String> records) {
    this(parameters, new Object[0], variables, records, true);
  }

  private Parameters(
      List<Type> parameters,
      Object[] literals,
      Map<String, Integer> variables,
      Set<String> records,
      boolean inProcedure) {
    this.inProcedure = inProcedure;
    this.records = records;
    this.count = parameters.size();

    this.variables = variables;
    this.types = parameters.toArray(new Type[count + literals.length]);
    for (int i = 0; i < literals.length; i++) {
      types[count + i] = Type.ofValue(literals[i]);
    }
    this.described = types.clone();
  }

  /** Returns one for text that can have no parameters. */
  public static Parameters none() {
    return new Parameters(List.of(), new Object[0]);
  }

  BoundExpr parameter(int index) {
    if (index < 0 || index >= count) {
      throw SqlState.UNDEFINED_PARAMETER.error("there is no parameter $" + (index + 1));
    }
    return new BoundExpr.Parameter(types[index], index);
  }

  BoundExpr literal(int index) {
    return new BoundExpr.Parameter(types[count + index], count + index);
  }

  @Nullable BoundExpr variable(String name) {
    Integer index = variables.get(name);
    return index == null ? null : parameter(index);
  }

  /** Refuses a name that is no table's or column's, if it is a record variable's. */
  void refuseRecord(String name) {
    if (records.contains(name)) {
      throw SqlError.unsupported("the record \"" + name + "\" as a whole").hint("Name its fields.");
    }
  }

  /** Returns a value of unknown type as one of a type without modifiers. */
  BoundExpr typed(BoundExpr.Parameter parameter, Type type) {
    int source = parameter.index();
    described[source] = type;
    if (type.kind().isString()) {
      return new BoundExpr.Parameter(type, source);
    }
    List<Integer> known = conversionsOf.get(source);
    if (known == null) {
      known = new ArrayList<>(1);
      conversionsOf.put(source, known);
    }
    for (int place : known) {
      if (conversions.get(place).type().equals(type)) {
        return new BoundExpr.Parameter(type, types.length + place);
      }
    }
    known.add(conversions.size());
    conversions.add(new ParameterLayout.Conversion(source, type));
    return new BoundExpr.Parameter(type, types.length + conversions.size() - 1);
  }

  /** Returns what the binding has made of them. */
  public ParameterLayout inputs() {
    List<Type> shown = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      shown.add(described[i].kind() == Kind.UNKNOWN ? Type.TEXT : described[i]);
    }
    return new ParameterLayout(
        types, conversions.toArray(new ParameterLayout.Conversion[0]), Map.of(), shown);
  }
}
