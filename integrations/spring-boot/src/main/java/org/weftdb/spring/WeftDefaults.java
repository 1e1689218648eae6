package org.weftdb.spring;

import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;

/** Supplies the properties that follow from a Weft URL. Any other source overrides them. */
public final class WeftDefaults implements EnvironmentPostProcessor {
  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    environment
        .getPropertySources()
        .addLast(new UrlDefaults(environment, application.getClassLoader()));
  }
}
