package org.weftdb.conformance;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Properties;

/**
 * What Jazzer calls: an input that starts with a colon is the end of a URL, and any other is SQL.
 */
public final class FuzzTarget {
  private static final int INPUTS_PER_DATABASE = 200;
  private static final String SCHEMA =
      """
      CREATE TYPE mood AS ENUM ('sad', 'glad');
      CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int REFERENCES dept ON DELETE CASCADE);
      CREATE TABLE emp (id int PRIMARY KEY, dept int REFERENCES dept, name varchar(10), pay numeric(8,2), hired date);
      CREATE TABLE item (id serial PRIMARY KEY, code text UNIQUE, qty int DEFAULT 0 CHECK (qty >= 0), seen smallint);
      CREATE TABLE t (id int, a int, b text, c jsonb, d int[], e timestamptz, v mood);
      CREATE INDEX ON emp (dept, pay DESC); CREATE VIEW v AS SELECT id, a FROM t; CREATE SEQUENCE s;
      INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1);
      INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, NULL, NULL, NULL, NULL);
      INSERT INTO item (code) VALUES ('a'), (NULL);
      INSERT INTO t VALUES (1, 2, 'x', '{"a": [1]}', '{1,NULL}', '2024-01-01', 'sad'), (2, NULL, NULL, NULL, NULL, NULL, NULL)""";

  private static Connection connection;
  private static int inputs;

  private FuzzTarget() {}

  /** Throws anything but an {@code SQLException} that is no internal error. */
  public static void fuzzerTestOneInput(byte[] bytes) throws SQLException {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.toLowerCase(Locale.ROOT).contains("backup")) {
      // It would write to wherever the input says.
      return;
    }
    if (inputs++ % INPUTS_PER_DATABASE == 0 || connection.isClosed()) {
      if (connection != null) {
        connection.close();
      }
      connection = DriverManager.getConnection("jdbc:weft:mem:?store=heap");
      Outcome.execute(connection, SCHEMA);
    }
    try {
      if (text.startsWith(":")) {
        open(text.substring(1));
      } else {
        run(text);
      }
    } catch (SQLException e) {
      if (e.getSQLState() == null || e.getSQLState().startsWith("XX")) {
        throw e;
      }
    }
  }

  /** A file database would be made wherever the input says, so those URLs are only parsed. */
  private static void open(String rest) throws SQLException {
    String url = "jdbc:weft:" + rest;
    DriverManager.getDriver(url).getPropertyInfo(url, new Properties());
    if (rest.startsWith("mem")) {
      try (Connection opened = DriverManager.getConnection(url)) {
        Outcome.execute(opened, "SHUTDOWN");
      }
    }
  }

  private static void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.setQueryTimeout(1);
      statement.setMaxRows(100);
      if (statement.execute(sql)) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
            rows.getString(i);
          }
        }
      }
    }
  }
}
