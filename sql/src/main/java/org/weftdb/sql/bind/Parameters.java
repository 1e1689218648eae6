package org.weftdb.sql.bind;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.plan.Inputs;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** The parameters, lifted literals and variables of the statement being bound. */
public final class Parameters {
  final boolean inProcedure;
  private final Type[] types;
  private final Type[] described;
  private final int count;
  private final Object[] literals;
  private final Map<String, Integer> variables;
  private final Set<String> records;
  private final List<Inputs.Conversion> conversions = new ArrayList<>();
  private final Map<Integer, List<Integer>> conversionsOf = new HashMap<>();
  private final Map<Integer, Object> pins = new HashMap<>();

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
    this.literals = literals;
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

  Scalar parameter(int index) {
    if (index < 0 || index >= count) {
      throw SqlState.UNDEFINED_PARAMETER.error("there is no parameter $" + (index + 1));
    }
    return new Parameter(types[index], index);
  }

  Scalar literal(int index) {
    return new Parameter(types[count + index], count + index);
  }

  @Nullable Scalar variable(String name) {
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
  Scalar typed(Parameter parameter, Type type) {
    int source = parameter.index();
    described[source] = type;
    if (type.kind().isString()) {
      return new Parameter(type, source);
    }
    List<Integer> known = conversionsOf.get(source);
    if (known == null) {
      known = new ArrayList<>(1);
      conversionsOf.put(source, known);
    }
    for (int place : known) {
      if (conversions.get(place).type().equals(type)) {
        return new Parameter(type, types.length + place);
      }
    }
    known.add(conversions.size());
    conversions.add(new Inputs.Conversion(source, type));
    return new Parameter(type, types.length + conversions.size() - 1);
  }

  @Nullable Constant pin(Parameter parameter, ZoneId zone) {
    boolean converted = parameter.index() >= types.length;
    int source =
        converted ? conversions.get(parameter.index() - types.length).source() : parameter.index();
    if (source < count || parameter.type().kind() == Kind.TIMESTAMPTZ) {
      return null;
    }
    Object value = literals[source - count];
    pins.put(source, value);
    return new Constant(
        parameter.type(), converted ? Text.parse(parameter.type(), (String) value, zone) : value);
  }

  Inputs inputs() {
    List<Type> shown = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      shown.add(described[i].kind() == Kind.UNKNOWN ? Type.TEXT : described[i]);
    }
    return new Inputs(types, conversions.toArray(new Inputs.Conversion[0]), pins, shown);
  }
}
