package org.weftdb.jdbc;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Option;
import org.weftdb.engine.Url;

/** The driver for {@code jdbc:weft:} URLs. It registers itself with {@link DriverManager}. */
public final class WeftDriver implements Driver {
  static {
    try {
      DriverManager.registerDriver(new WeftDriver());
    } catch (SQLException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** Makes one. Applications need not. */
  public WeftDriver() {}

  @Override
  public @Nullable Connection connect(String url, @Nullable Properties properties)
      throws SQLException {
    return acceptsURL(url) ? WeftConnection.open(url, properties) : null;
  }

  @Override
  public boolean acceptsURL(@Nullable String url) throws SQLException {
    if (url == null) {
      throw Errors.cannotConnect("the URL is null");
    }
    return url.startsWith(Url.PREFIX);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties properties)
      throws SQLException {
    Url parsed = WeftConnection.parse(url, properties);
    List<DriverPropertyInfo> all = new ArrayList<>();
    for (Option option : Option.values()) {
      DriverPropertyInfo info = new DriverPropertyInfo(option.key(), parsed.get(option));
      info.description = option.meaning();
      if (!option.choices().isEmpty()) {
        info.choices = option.choices().toArray(new String[0]);
      }
      all.add(info);
    }
    return all.toArray(new DriverPropertyInfo[0]);
  }

  @Override
  public int getMajorVersion() {
    return ProductVersion.MAJOR;
  }

  @Override
  public int getMinorVersion() {
    return ProductVersion.MINOR;
  }

  /** Returns false: Weft has not been through JDBC's compliance tests. */
  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getLogger("org.weftdb");
  }
}
