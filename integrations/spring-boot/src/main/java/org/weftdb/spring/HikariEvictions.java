package org.weftdb.spring;

import static com.zaxxer.hikari.SQLExceptionOverride.Override.CONTINUE_EVICT;
import static com.zaxxer.hikari.SQLExceptionOverride.Override.DO_NOT_EVICT;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.weftdb.jdbc.WeftDataSource;

/**
 * HikariCP takes SQLState 0A000 for a broken connection and closes it, transaction and all. From
 * Weft it only means that one statement was refused, so Weft's pools are told to keep it.
 */
final class HikariEvictions implements BeanPostProcessor {
  private HikariEvictions() {}

  static void register(ConfigurableBeanFactory beans) {
    beans.addBeanPostProcessor(new HikariEvictions());
  }

  /** Leaves alone a pool that has a rule of its own, or has started and so cannot be changed. */
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof HikariDataSource pool
        && isWefts(pool)
        && pool.getExceptionOverride() == null
        && pool.getExceptionOverrideClassName() == null
        && pool.getHikariPoolMXBean() == null) {
      pool.setExceptionOverride(new KeepAfterRefusal());
    }
    return bean;
  }

  private static boolean isWefts(HikariDataSource pool) {
    return String.valueOf(pool.getJdbcUrl()).startsWith(UrlDefaults.ANY)
        || pool.getDataSource() instanceof WeftDataSource
        || WeftDataSource.class.getName().equals(pool.getDataSourceClassName());
  }

  private static final class KeepAfterRefusal implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException error) {
      return "0A000".equals(error.getSQLState()) ? DO_NOT_EVICT : CONTINUE_EVICT;
    }
  }
}
