package org.weftdb.bench.micro;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Properties;

/** A database in memory for one connection, with each system's own defaults. */
public enum Embedded {
  WEFT("org.weftdb.jdbc.WeftDriver", "jdbc:weft:mem:"),
  H2("org.h2.Driver", "jdbc:h2:mem:"),
  HSQLDB("org.hsqldb.jdbc.JDBCDriver", "jdbc:hsqldb:mem:statements;shutdown=true"),
  SQLITE("org.sqlite.JDBC", "jdbc:sqlite::memory:");

  private final String driver;
  private final String url;

  Embedded(String driver, String url) {
    this.driver = driver;
    this.url = url;
  }

  /** Goes straight to the driver, since {@code DriverManager} would load all the others too. */
  Connection open() throws SQLException {
    try {
      return Class.forName(driver)
          .asSubclass(Driver.class)
          .getConstructor()
          .newInstance()
          .connect(url, new Properties());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(driver + " is not on the class path", e);
    }
  }
}
