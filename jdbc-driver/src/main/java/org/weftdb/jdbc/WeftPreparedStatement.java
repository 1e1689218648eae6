package org.weftdb.jdbc;

import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Call;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.session.Description;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.type.Type;

/** A script that was parsed once. Its statements share out the parameters in order. */
class WeftPreparedStatement extends ParameterSetters {
  private static final Object UNSET = new Object();

  private final List<Prepared> script;
  private final KeyRequest keys;
  private final @Nullable Object[] parameters;

  WeftPreparedStatement(
      WeftConnection connection, boolean scrolls, List<Prepared> script, KeyRequest keys)
      throws SQLException {
    super(connection, scrolls);
    this.script = keys.applyTo(script, connection);
    this.keys = keys;
    int count = 0;
    for (Prepared statement : script) {
      count += statement.parameterCount();
    }
    parameters = new Object[count];
    Arrays.fill(parameters, UNSET);
  }

  @Override
  final void checkTakesText() throws SQLException {
    checkOpen();
    throw Errors.of(SqlState.WRONG_OBJECT_TYPE, "a PreparedStatement cannot be given other SQL");
  }

  @Override
  final KeyRequest keys() {
    return keys;
  }

  @Override
  final void set(int index, @Nullable Object value) throws SQLException {
    checkOpen();
    parameters[Errors.checkIndex("parameter", index, parameters.length)] = value;
  }

  @Override
  final boolean isTypedByContext(int index) {
    int place = index - 1;
    for (int i = 0; place >= 0 && i < script.size(); i++) {
      if (place < script.get(i).parameterCount()) {
        return script.get(i).isTypedByContext(place);
      }
      place -= script.get(i).parameterCount();
    }
    return false;
  }

  final void setNullUnlessSet(int index) throws SQLException {
    checkOpen();
    if (parameters[Errors.checkIndex("parameter", index, parameters.length)] == UNSET) {
      set(index, null);
    }
  }

  @Override
  public void clearParameters() throws SQLException {
    checkOpen();
    Arrays.fill(parameters, UNSET);
  }

  private void checkReady() throws SQLException {
    checkOpen();
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] == UNSET) {
        throw Errors.invalid("no value is set for parameter " + (i + 1));
      }
    }
  }

  void run(Expected expected) throws SQLException {
    checkReady();
    if (script.size() == 1) {
      run(script.get(0), parameters, keys, expected);
      return;
    }
    List<Call> calls = new ArrayList<>();
    int from = 0;
    for (Prepared statement : script) {
      int to = from + statement.parameterCount();
      calls.add(new Call(statement, Arrays.copyOfRange(parameters, from, to)));
      from = to;
    }
    run(calls, keys, expected);
  }

  @Override
  public final boolean execute() throws SQLException {
    run(Expected.ANYTHING);
    return hasRows();
  }

  @Override
  public final ResultSet executeQuery() throws SQLException {
    run(Expected.ROWS);
    return rows();
  }

  @Override
  public final int executeUpdate() throws SQLException {
    return narrow(executeLargeUpdate());
  }

  @Override
  public final long executeLargeUpdate() throws SQLException {
    run(Expected.COUNT);
    return countOrZero();
  }

  @Override
  public final void addBatch() throws SQLException {
    checkReady();
    addBatch(script, parameters.clone());
  }

  @Override
  public final @Nullable ResultSetMetaData getMetaData() throws SQLException {
    checkOpen();
    for (Prepared statement : script) {
      if (statement.returnsRows() && !keys.covers(statement)) {
        return new Header(describe(statement).columns());
      }
    }
    return null;
  }

  @Override
  public final ParameterMetaData getParameterMetaData() throws SQLException {
    checkOpen();
    List<Type> types = new ArrayList<>();
    for (Prepared statement : script) {
      if (statement.parameterCount() > 0) {
        types.addAll(describe(statement).parameters());
      }
    }
    return new WeftParameterMetaData(types);
  }

  private Description describe(Prepared statement) throws SQLException {
    return connection.ask(session -> session.describe(statement));
  }

  @Override
  public final String toString() {
    return script.stream().map(Prepared::text).collect(Collectors.joining("; "));
  }
}
