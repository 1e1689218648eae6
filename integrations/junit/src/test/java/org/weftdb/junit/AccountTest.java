package org.weftdb.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccountTest {
  @RegisterExtension static final WeftExtension WEFT = WeftExtension.withScripts("schema.sql");

  @Test
  void anAccountCannotBeOverdrawn(Connection db) throws SQLException {
    Statement sql = db.createStatement();
    assertThrows(SQLException.class, () -> sql.execute("UPDATE account SET balance = -1"));
  }

  @EachProtocol
  void eachRunStartsFromThePreparedRows(DataSource source) throws SQLException {
    try (Connection db = source.getConnection()) {
      assertEquals(2, db.createStatement().executeUpdate("DELETE FROM account"));
    }
  }
}
