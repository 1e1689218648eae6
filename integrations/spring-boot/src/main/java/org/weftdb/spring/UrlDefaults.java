package org.weftdb.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ClassUtils;
import org.weftdb.jdbc.WeftDriver;

/**
 * The properties that follow from a Weft URL. It looks at the URL each time it is asked, since a
 * test can change that after this is added.
 */
final class UrlDefaults extends PropertySource<Object> {
  static final String NAME = "weftDefaults";
  static final String URL_PROPERTY = "spring.datasource.url";
  static final String ANY = "jdbc:weft:";
  static final String IN_MEMORY = ANY + "mem:";

  private final Environment environment;
  private final @Nullable ClassLoader loader;

  UrlDefaults(Environment environment, @Nullable ClassLoader loader) {
    super(NAME);
    this.environment = environment;
    this.loader = loader;
  }

  @Override
  public @Nullable Object getProperty(String property) {
    return switch (property) {
      case "spring.datasource.driver-class-name" -> under(ANY, WeftDriver.class.getName());
      case "spring.data.jdbc.dialect" -> under(ANY, "postgresql");
      case "spring.jooq.sql-dialect" -> under(ANY, "postgres");
      case "spring.sql.init.mode" -> under(IN_MEMORY, "always");
      case "spring.jpa.hibernate.ddl-auto" -> migrates() ? null : under(IN_MEMORY, "create-drop");
      default -> null;
    };
  }

  private @Nullable String under(String prefix, String value) {
    return environment.getProperty(URL_PROPERTY, "").startsWith(prefix) ? value : null;
  }

  private boolean migrates() {
    return isOn("flyway", "org.flywaydb.core.Flyway") || isOn("liquibase", "liquibase.Liquibase");
  }

  private boolean isOn(String tool, String className) {
    return ClassUtils.isPresent(className, loader)
        && environment.getProperty("spring." + tool + ".enabled", Boolean.class, true);
  }
}
