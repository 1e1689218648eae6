package org.weftdb.spring;

import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Sets up each application context, by means that Spring Boot 3 and 4 share. */
final class WeftInitializer
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    ConfigurableEnvironment environment = context.getEnvironment();
    ClassLoader loader = context.getClassLoader();
    // Boot 4 has added these already, through an interface that Boot 3 lacks.
    if (!environment.getPropertySources().contains(UrlDefaults.NAME)) {
      environment.getPropertySources().addLast(new UrlDefaults(environment, loader));
    }
    if (ClassUtils.isPresent("com.zaxxer.hikari.HikariDataSource", loader)) {
      HikariEvictions.register(context.getBeanFactory());
    }
  }
}
