package org.weftdb.hibernate;

import java.sql.SQLException;
import org.hibernate.boot.model.TypeContributions;
import org.hibernate.dialect.DatabaseVersion;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.dialect.PostgreSQLDriverKind;
import org.hibernate.service.ServiceRegistry;
import org.hibernate.tool.schema.extract.internal.InformationExtractorJdbcDatabaseMetaDataImpl;
import org.hibernate.tool.schema.extract.spi.ExtractionContext;
import org.hibernate.tool.schema.extract.spi.InformationExtractor;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.jdbc.BlobJdbcType;
import org.hibernate.type.descriptor.jdbc.ClobJdbcType;
import org.hibernate.type.descriptor.jdbc.TimeUtcAsJdbcTimeJdbcType;
import org.hibernate.type.descriptor.jdbc.spi.JdbcTypeRegistry;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's dialect, without large objects, {@code timetz}, {@code ctid} or its catalog. */
public class WeftDialect extends PostgreSQLDialect {
  /** The PostgreSQL whose SQL Weft speaks. */
  private static final DatabaseVersion POSTGRESQL = DatabaseVersion.make(15);

  /** Makes one. */
  public WeftDialect() {
    super(POSTGRESQL, PostgreSQLDriverKind.OTHER);
  }

  @Override
  protected String columnType(int code) {
    return switch (code) {
      case SqlTypes.BLOB -> "bytea";
      case SqlTypes.CLOB, SqlTypes.NCLOB -> "text";
      case SqlTypes.TIME_UTC, SqlTypes.TIME_WITH_TIMEZONE -> super.columnType(SqlTypes.TIME);
      default -> super.columnType(code);
    };
  }

  @Override
  public void contributeTypes(TypeContributions types, ServiceRegistry services) {
    super.contributeTypes(types, services);
    JdbcTypeRegistry registry = types.getTypeConfiguration().getJdbcTypeRegistry();
    registry.addDescriptor(SqlTypes.BLOB, BlobJdbcType.DEFAULT);
    registry.addDescriptor(SqlTypes.CLOB, ClobJdbcType.DEFAULT);
    registry.addDescriptor(SqlTypes.TIME_UTC, TimeUtcAsJdbcTimeJdbcType.INSTANCE);
  }

  /** Leaves out the casts from and to {@code varchar}: a string parameter needs none here. */
  @Override
  public String[] getCreateEnumTypeCommand(String name, String[] values) {
    return new String[] {super.getCreateEnumTypeCommand(name, values)[0]};
  }

  @Override
  public @Nullable String rowId(String rowId) {
    return null;
  }

  @Override
  public InformationExtractor getInformationExtractor(ExtractionContext context) {
    return new InformationExtractorJdbcDatabaseMetaDataImpl(context);
  }

  /** Returns true only for a conflict: any other failed statement undoes just itself. */
  @Override
  public boolean causesRollback(SQLException error) {
    return "40001".equals(error.getSQLState());
  }
}
