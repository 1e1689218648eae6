package org.weftdb.spring;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.jdbc.EmbeddedDatabaseConnection;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.weftdb.jdbc.WeftDataSource;

/**
 * Under {@code @DataJpaTest} and its kin, Spring Boot replaces the data source by a fresh embedded
 * database, of a kind from its fixed list. This makes that database Weft's instead, in memory, so
 * that a test never touches the application's files.
 */
@AutoConfiguration
final class WeftTestDatabase {
  private static final String BOOTS_REPLACEMENT = "$EmbeddedDataSourceFactoryBean";

  private WeftTestDatabase() {}

  @Bean
  static BeanFactoryPostProcessor weftTestDatabaseReplacer(ConfigurableEnvironment environment) {
    return beans -> {
      String url = environment.getProperty(UrlDefaults.URL_PROPERTY, "");
      boolean wanted =
          url.startsWith(UrlDefaults.ANY)
              || EmbeddedDatabaseConnection.get(beans.getBeanClassLoader())
                  == EmbeddedDatabaseConnection.NONE;
      for (String name : beans.getBeanDefinitionNames()) {
        BeanDefinition boots = beans.getBeanDefinition(name);
        if (wanted && String.valueOf(boots.getBeanClassName()).endsWith(BOOTS_REPLACEMENT)) {
          String fresh = UrlDefaults.IN_MEMORY + "test-" + UUID.randomUUID() + optionsOf(url);
          environment
              .getPropertySources()
              .addFirst(
                  new MapPropertySource(
                      "weftTestDatabase", Map.of(UrlDefaults.URL_PROPERTY, fresh)));
          replace((BeanDefinitionRegistry) beans, name, boots.isPrimary(), fresh);
        }
      }
    };
  }

  private static String optionsOf(String url) {
    return url.startsWith(UrlDefaults.ANY) ? url.replaceFirst("^[^?;]*", "") : "";
  }

  private static void replace(
      BeanDefinitionRegistry registry, String name, boolean primary, String url) {
    RootBeanDefinition source = new RootBeanDefinition(Disposable.class, () -> new Disposable(url));
    source.setPrimary(primary);
    registry.removeBeanDefinition(name);
    registry.registerBeanDefinition(name, source);
  }

  /** A data source whose database ends with the application context. */
  private static final class Disposable extends DelegatingDataSource implements DisposableBean {
    Disposable(String url) {
      super(new WeftDataSource(url));
    }

    @Override
    public void destroy() throws SQLException {
      try (Connection connection = getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("SHUTDOWN");
      }
    }
  }
}
