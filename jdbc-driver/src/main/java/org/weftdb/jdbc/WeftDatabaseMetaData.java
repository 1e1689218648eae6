package org.weftdb.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.Session;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.QualifiedName;

/** What is in one database, as its connection's transaction sees it. */
final class WeftDatabaseMetaData extends ProductFacts {
  private final WeftConnection connection;

  WeftDatabaseMetaData(WeftConnection connection) {
    this.connection = connection;
  }

  private CatalogListings listings(@Nullable String catalog) throws SQLException {
    String database = connection.getCatalog();
    boolean ours = NamePattern.exactly(catalog).test(database);
    CatalogSnapshot entries = ours ? connection.ask(Session::catalog) : CatalogSnapshot.EMPTY;
    return new CatalogListings(
        database, entries, connection.ask(session -> session.deparser(entries)));
  }

  private static Predicate<QualifiedName> like(@Nullable String schema, @Nullable String name) {
    return both(NamePattern.like(schema), NamePattern.like(name));
  }

  private static Predicate<QualifiedName> exactly(@Nullable String schema, @Nullable String name) {
    return both(NamePattern.exactly(schema), NamePattern.exactly(name));
  }

  private static Predicate<QualifiedName> both(Predicate<String> schema, Predicate<String> name) {
    return found -> schema.test(found.schema()) && name.test(found.name());
  }

  private ResultSet show(Listing listing) throws SQLException {
    connection.checkOpen();
    return listing.toResultSet(connection);
  }

  /** Lists a kind of thing that no database has. */
  private ResultSet none(String heading) throws SQLException {
    return show(new Listing(heading));
  }

  @Override
  public Connection getConnection() {
    return connection;
  }

  @Override
  public String getURL() {
    return connection.url();
  }

  @Override
  public String getUserName() throws SQLException {
    return connection.ask(Session::currentUser);
  }

  @Override
  public ResultSet getCatalogs() throws SQLException {
    return show(new Listing("TABLE_CAT").add(connection.getCatalog()));
  }

  @Override
  public ResultSet getSchemas() throws SQLException {
    return getSchemas(null, null);
  }

  @Override
  public ResultSet getSchemas(@Nullable String catalog, @Nullable String schema)
      throws SQLException {
    return show(listings(catalog).schemas(NamePattern.like(schema)));
  }

  @Override
  public ResultSet getTableTypes() throws SQLException {
    Listing listing = new Listing("TABLE_TYPE");
    CatalogListings.TABLE_TYPES.forEach(listing::add);
    return show(listing);
  }

  @Override
  public ResultSet getTables(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      String @Nullable [] types)
      throws SQLException {
    List<String> wanted = types == null ? CatalogListings.TABLE_TYPES : Arrays.asList(types);
    return show(listings(catalog).tables(like(schema, table), wanted));
  }

  @Override
  public ResultSet getColumns(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      @Nullable String column)
      throws SQLException {
    return show(listings(catalog).columns(like(schema, table), NamePattern.like(column)));
  }

  @Override
  public ResultSet getPrimaryKeys(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return show(listings(catalog).primaryKeys(exactly(schema, table)));
  }

  @Override
  public ResultSet getBestRowIdentifier(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      int scope,
      boolean nullable)
      throws SQLException {
    return show(listings(catalog).bestRowIdentifier(exactly(schema, table)));
  }

  @Override
  public ResultSet getIndexInfo(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      boolean unique,
      boolean approximate)
      throws SQLException {
    return show(listings(catalog).indexes(exactly(schema, table), unique));
  }

  @Override
  public ResultSet getImportedKeys(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return getCrossReference(null, null, null, catalog, schema, table);
  }

  @Override
  public ResultSet getExportedKeys(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return getCrossReference(catalog, schema, table, null, null, null);
  }

  @Override
  public ResultSet getCrossReference(
      @Nullable String parentCatalog,
      @Nullable String parentSchema,
      @Nullable String parent,
      @Nullable String childCatalog,
      @Nullable String childSchema,
      @Nullable String child)
      throws SQLException {
    return show(
        listings(parentCatalog == null ? childCatalog : parentCatalog)
            .foreignKeys(exactly(parentSchema, parent), exactly(childSchema, child)));
  }

  @Override
  public ResultSet getTypeInfo() throws SQLException {
    return show(listings(null).types());
  }

  @Override
  public ResultSet getProcedures(
      @Nullable String catalog, @Nullable String schema, @Nullable String procedure)
      throws SQLException {
    return show(listings(catalog).procedures(like(schema, procedure)));
  }

  @Override
  public ResultSet getVersionColumns(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return show(CatalogListings.rowIdentifiers());
  }

  @Override
  public ResultSet getProcedureColumns(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String procedure,
      @Nullable String column)
      throws SQLException {
    return show(listings(catalog).parameters(like(schema, procedure), NamePattern.like(column)));
  }

  @Override
  public ResultSet getFunctions(
      @Nullable String catalog, @Nullable String schema, @Nullable String function)
      throws SQLException {
    return none(
        "FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME REMARKS FUNCTION_TYPE:int2 SPECIFIC_NAME");
  }

  @Override
  public ResultSet getFunctionColumns(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String function,
      @Nullable String column)
      throws SQLException {
    return none(
        """
        FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME COLUMN_NAME COLUMN_TYPE:int2 DATA_TYPE:int
        TYPE_NAME PRECISION:int LENGTH:int SCALE:int2 RADIX:int2 NULLABLE:int2 REMARKS
        CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int IS_NULLABLE SPECIFIC_NAME
        """);
  }

  @Override
  public ResultSet getTablePrivileges(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getColumnPrivileges(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      @Nullable String column)
      throws SQLException {
    return none(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getUDTs(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String type,
      int @Nullable [] types)
      throws SQLException {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME CLASS_NAME DATA_TYPE:int REMARKS BASE_TYPE:int2");
  }

  @Override
  public ResultSet getSuperTypes(
      @Nullable String catalog, @Nullable String schema, @Nullable String type)
      throws SQLException {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME SUPERTYPE_CAT SUPERTYPE_SCHEM SUPERTYPE_NAME");
  }

  @Override
  public ResultSet getSuperTables(
      @Nullable String catalog, @Nullable String schema, @Nullable String table)
      throws SQLException {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME SUPERTABLE_NAME");
  }

  @Override
  public ResultSet getAttributes(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String type,
      @Nullable String attribute)
      throws SQLException {
    return none(
        """
        TYPE_CAT TYPE_SCHEM TYPE_NAME ATTR_NAME DATA_TYPE:int ATTR_TYPE_NAME ATTR_SIZE:int
        DECIMAL_DIGITS:int NUM_PREC_RADIX:int NULLABLE:int REMARKS ATTR_DEF SQL_DATA_TYPE:int
        SQL_DATETIME_SUB:int CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int IS_NULLABLE
        SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE:int2
        """);
  }

  @Override
  public ResultSet getPseudoColumns(
      @Nullable String catalog,
      @Nullable String schema,
      @Nullable String table,
      @Nullable String column)
      throws SQLException {
    return none(
        """
        TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE:int COLUMN_SIZE:int
        DECIMAL_DIGITS:int NUM_PREC_RADIX:int COLUMN_USAGE REMARKS CHAR_OCTET_LENGTH:int
        IS_NULLABLE
        """);
  }

  @Override
  public ResultSet getClientInfoProperties() throws SQLException {
    return none("NAME MAX_LEN:int DEFAULT_VALUE DESCRIPTION");
  }
}
