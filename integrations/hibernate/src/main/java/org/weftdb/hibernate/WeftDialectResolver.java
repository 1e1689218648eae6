package org.weftdb.hibernate;

import org.hibernate.dialect.Dialect;
import org.hibernate.engine.jdbc.dialect.spi.DialectResolutionInfo;
import org.hibernate.engine.jdbc.dialect.spi.DialectResolver;
import org.jspecify.annotations.Nullable;

/** Chooses {@link WeftDialect} for a connection to Weft. Hibernate loads it as a service. */
public final class WeftDialectResolver implements DialectResolver {
  private static final long serialVersionUID = 1;

  /** Makes one. */
  public WeftDialectResolver() {}

  @Override
  public @Nullable Dialect resolveDialect(DialectResolutionInfo info) {
    return "Weft".equals(info.getDatabaseName()) ? new WeftDialect() : null;
  }
}
