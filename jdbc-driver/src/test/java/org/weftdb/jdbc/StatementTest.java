package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatementTest extends WithDatabase {
  @BeforeEach
  void createTable() throws SQLException {
    run("CREATE TABLE t (id serial PRIMARY KEY, name text UNIQUE)");
  }

  @Test
  void aScriptGivesEachResultInTurn() throws SQLException {
    PreparedStatement script =
        db().prepareStatement(
                "INSERT INTO t (name) VALUES (?), (?); SELECT name FROM t WHERE id = ?;");
    script.setString(1, "a");
    script.setString(2, "b");
    script.setInt(3, 2);
    assertThat(script.execute()).isFalse();
    assertThat(script.getUpdateCount()).isEqualTo(2);
    assertThat(script.getMoreResults()).isTrue();
    assertThat(rows(script.getResultSet())).containsExactly("b");
    assertThat(script.getMoreResults()).isFalse();
    assertThat(script.getUpdateCount()).isEqualTo(-1);
  }

  @Test
  void misuseIsRefusedBeforeItChangesAnything() throws SQLException {
    Statement statement = db().createStatement();
    fails("02000", () -> statement.executeQuery("INSERT INTO t DEFAULT VALUES"));
    fails("0100E", () -> statement.executeUpdate("TABLE t"));
    fails("42601", () -> statement.execute("INSERT INTO t DEFAULT VALUES; SELEC"));
    PreparedStatement insert = db().prepareStatement("INSERT INTO t (name) VALUES (?)");
    fails("22023", insert::execute);
    fails("22023", () -> insert.setInt(2, 0));
    fails("42809", () -> insert.execute("SELECT 1"));
    assertThat(rows("TABLE t")).isEmpty();
  }

  @Test
  void generatedKeysComeByNameByPlaceAndFromBatches() throws SQLException {
    Statement statement = db().createStatement();
    statement.executeUpdate("INSERT INTO t (name) VALUES ('a')", Statement.RETURN_GENERATED_KEYS);
    assertThat(rows(statement.getGeneratedKeys())).containsExactly("1 a");
    assertThat(statement.execute("INSERT INTO t (name) VALUES ('b')", new int[] {2})).isFalse();
    assertThat(rows(statement.getGeneratedKeys())).containsExactly("b");
    PreparedStatement insert = batchOf(db(), "c", "d");
    assertThat(insert.executeBatch()).containsExactly(1, 1);
    assertThat(rows(insert.getGeneratedKeys())).containsExactly("3", "4");
    assertThat(insert.executeBatch()).isEmpty();
  }

  @Test
  void aFailedBatchCountsWhatItLeftBehind() throws SQLException {
    SQLException alone = fails("23505", batchOf(db(), "a", "a", "b")::executeBatch);
    assertThat(((BatchUpdateException) alone).getUpdateCounts())
        .hasSize(3)
        .containsOnly(Statement.EXECUTE_FAILED);
    assertThat(rows("TABLE t")).isEmpty();
    Connection connection = transaction();
    SQLException within = fails("23505", batchOf(connection, "a", "a", "b")::executeBatch);
    assertThat(((BatchUpdateException) within).getUpdateCounts()).containsExactly(1);
    assertThat(rows(connection, "SELECT name FROM t")).containsExactly("a");
  }

  @Test
  void aPreparedStatementDescribesItselfWithoutBeginningATransaction() throws SQLException {
    PreparedStatement query =
        transaction().prepareStatement("SELECT id AS n FROM t WHERE id > ? AND name = ?");
    ResultSetMetaData columns = query.getMetaData();
    assertThat(columns.getColumnLabel(1)).isEqualTo("n");
    assertThat(columns.getTableName(1)).isEqualTo("t");
    assertThat(columns.isAutoIncrement(1)).isTrue();
    assertThat(query.getParameterMetaData().getParameterType(1)).isEqualTo(Types.INTEGER);
    assertThat(query.getParameterMetaData().getParameterTypeName(2)).isEqualTo("text");
    assertThat(rows("SELECT count(*) FROM weft_transactions")).containsExactly("1");
  }

  @Test
  void theMostRowsLimitWhatAChangeReturnsAndNotWhatItDoes() throws SQLException {
    Statement statement = db().createStatement();
    statement.setMaxRows(1);
    assertThat(rows(statement.executeQuery("INSERT INTO t VALUES (1), (2) RETURNING id")))
        .containsExactly("1");
    assertThat(rows("TABLE t")).hasSize(2);
  }

  @Test
  void withoutParametersAQuestionMarkIsAnOperator() throws SQLException {
    assertThat(rows("SELECT j ? '?', j ?| '{a}', j ?? '?' FROM (SELECT '[\"?\"]'::jsonb j) s"))
        .containsExactly("t f t");
    fails("42P02", () -> run("SELECT ?"));
  }

  @Test
  void closeOnCompletionWaitsForTheApplication() throws SQLException {
    Statement statement = db().createStatement();
    statement.closeOnCompletion();
    ResultSet first = statement.executeQuery("SELECT 1");
    statement.executeQuery("SELECT 2");
    assertThat(first.isClosed()).isTrue();
    assertThat(statement.isClosed()).isFalse();
    statement.execute("SELECT 1; SELECT 2");
    statement.getResultSet().close();
    assertThat(statement.getMoreResults()).isTrue();
    statement.getResultSet().close();
    fails("55000", () -> statement.execute("SELECT 3"));
  }

  private static PreparedStatement batchOf(Connection connection, String... names)
      throws SQLException {
    PreparedStatement insert =
        connection.prepareStatement("INSERT INTO t (name) VALUES (?)", new String[] {"id"});
    for (String name : names) {
      insert.setString(1, name);
      insert.addBatch();
    }
    return insert;
  }
}
