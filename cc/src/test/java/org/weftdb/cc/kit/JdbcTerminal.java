package org.weftdb.cc.kit;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.weftdb.cc.Conflict;

/** Runs steps as SQL on the table that {@link #CREATE_TABLE} makes. */
public final class JdbcTerminal implements Terminal {
  public static final String CREATE_TABLE =
      "CREATE TABLE kit (k int PRIMARY KEY, a bigint, b bigint, c bigint)";

  private final Connection connection;
  private Savepoint savepoint;

  public JdbcTerminal(Connection connection) {
    this.connection = connection;
  }

  @Override
  public long begin(boolean readOnly) {
    try {
      connection.setAutoCommit(false);
      connection.setReadOnly(readOnly);
      savepoint = null;
      return 0;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public Object perform(Op op) {
    try (Statement statement = connection.createStatement()) {
      try {
        return perform(op, statement);
      } catch (SQLException e) {
        if (!"40001".equals(e.getSQLState())) {
          throw e;
        }
        connection.rollback();
        throw new Conflict(e.getMessage(), 0);
      }
    } catch (SQLException e) {
      throw new AssertionError(op.toString(), e);
    }
  }

  private Object perform(Op op, Statement statement) throws SQLException {
    String where = " WHERE k = " + op.key();
    String select = "SELECT k, " + each(op, "%s") + " FROM kit";
    String insert =
        "INSERT INTO kit VALUES (%d, %2$d, %2$d, %2$d) ON CONFLICT (k) DO "
            .formatted(op.key(), op.value());
    switch (op.kind()) {
      case READ -> {
        List<Map.Entry<Integer, List<Long>>> rows = query(statement, select + where);
        return rows.isEmpty() ? null : rows.get(0).getValue();
      }
      case SCAN -> {
        Op.Scan scan = op.scan();
        return query(
            statement,
            select
                + " WHERE k BETWEEN %d AND %d ORDER BY k".formatted(op.key(), scan.last())
                + (scan.descending() ? " DESC" : "")
                + (" LIMIT " + scan.limit())
                + (scan.locking() ? " FOR UPDATE" : ""));
      }
      case INSERT -> {
        return statement.executeUpdate(insert + "NOTHING") == 1;
      }
      case UPDATE, ADD -> {
        String set = (op.kind() == Op.Kind.ADD ? "%1$s = %1$s + " : "%s = ") + op.value();
        return statement.executeUpdate("UPDATE kit SET " + each(op, set) + where) == 1;
      }
      case DELETE -> {
        return statement.executeUpdate("DELETE FROM kit" + where) == 1;
      }
      case LOCK -> query(statement, select + where + " FOR UPDATE");
      case PUT ->
          statement.execute(insert + "UPDATE SET a = excluded.a, b = excluded.b, c = excluded.c");
      case SAVEPOINT -> savepoint = connection.setSavepoint();
      case UNDO -> connection.rollback(savepoint == null ? connection.setSavepoint() : savepoint);
      case COMMIT -> connection.commit();
      case ROLLBACK -> connection.rollback();
      default -> {}
    }
    return null;
  }

  private static String each(Op op, String format) {
    return op.columns()
        .chars()
        .mapToObj(column -> format.formatted(Character.toString(column)))
        .collect(Collectors.joining(", "));
  }

  private static List<Map.Entry<Integer, List<Long>>> query(Statement statement, String sql)
      throws SQLException {
    List<Map.Entry<Integer, List<Long>>> rows = new ArrayList<>();
    try (ResultSet result = statement.executeQuery(sql)) {
      while (result.next()) {
        List<Long> values = new ArrayList<>();
        for (int column = 2; column <= result.getMetaData().getColumnCount(); column++) {
          values.add(result.getLong(column));
        }
        rows.add(Map.entry(result.getInt(1), values));
      }
    }
    return rows;
  }
}
