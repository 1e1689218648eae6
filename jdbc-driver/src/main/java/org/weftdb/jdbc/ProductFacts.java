package org.weftdb.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.RowIdLifetime;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.parse.Script;

/** The names, versions and limits that {@code DatabaseMetaData} gives for every database. */
abstract class ProductFacts extends Capabilities {
  private static final int NAME_BYTES = 63;
  private static final int NO_LIMIT = 0;

  @Override
  public final String getDatabaseProductName() {
    return "Weft";
  }

  @Override
  public final String getDatabaseProductVersion() {
    return Version.TEXT;
  }

  @Override
  public final String getDriverName() {
    return "Weft JDBC Driver";
  }

  @Override
  public final String getDriverVersion() {
    return Version.TEXT;
  }

  @Override
  public final String getIdentifierQuoteString() {
    return "\"";
  }

  @Override
  public final String getSQLKeywords() {
    return "analyse,analyze,concurrently,do,freeze,ilike,isnull,limit,notnull,offset,placing,"
        + "returning,variadic,verbose";
  }

  @Override
  public final String getNumericFunctions() {
    return "abs,acos,asin,atan,atan2,ceiling,cos,cot,degrees,exp,floor,log,log10,mod,pi,power,"
        + "radians,rand,round,sign,sin,sqrt,tan,truncate";
  }

  @Override
  public final String getStringFunctions() {
    return "ascii,char,char_length,character_length,concat,insert,lcase,left,length,locate,ltrim,"
        + "octet_length,position,repeat,replace,right,rtrim,space,substring,ucase";
  }

  @Override
  public final String getSystemFunctions() {
    return "database,ifnull,user";
  }

  @Override
  public final String getTimeDateFunctions() {
    return "curdate,current_date,current_time,current_timestamp,curtime,dayname,dayofmonth,"
        + "dayofweek,dayofyear,extract,hour,minute,month,monthname,now,quarter,second,"
        + "timestampadd,timestampdiff,week,year";
  }

  @Override
  public final String getSearchStringEscape() {
    return "\\";
  }

  @Override
  public final String getExtraNameCharacters() {
    return "$";
  }

  @Override
  public final String getSchemaTerm() {
    return "schema";
  }

  @Override
  public final String getProcedureTerm() {
    return "procedure";
  }

  @Override
  public final String getCatalogTerm() {
    return "database";
  }

  @Override
  public final String getCatalogSeparator() {
    return ".";
  }

  @Override
  public final int getDriverMajorVersion() {
    return Version.MAJOR;
  }

  @Override
  public final int getDriverMinorVersion() {
    return Version.MINOR;
  }

  @Override
  public final int getDatabaseMajorVersion() {
    return Version.MAJOR;
  }

  @Override
  public final int getDatabaseMinorVersion() {
    return Version.MINOR;
  }

  @Override
  public final int getJDBCMajorVersion() {
    return 4;
  }

  @Override
  public final int getJDBCMinorVersion() {
    return 3;
  }

  @Override
  public final int getSQLStateType() {
    return sqlStateSQL;
  }

  @Override
  public final int getDefaultTransactionIsolation() {
    return Connection.TRANSACTION_SERIALIZABLE;
  }

  @Override
  public final int getResultSetHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public final int getMaxColumnsInSelect() {
    return Limits.RESULT_COLUMNS;
  }

  @Override
  public final int getMaxColumnsInTable() {
    return Limits.TABLE_COLUMNS;
  }

  @Override
  public final int getMaxTablesInSelect() {
    return Limits.JOINED_TABLES;
  }

  @Override
  public final int getMaxIndexLength() {
    return Limits.KEY_BYTES;
  }

  @Override
  public final int getMaxRowSize() {
    return (int) Limits.VALUE_SIZE;
  }

  @Override
  public final int getMaxStatementLength() {
    return Script.MAX_LENGTH;
  }

  @Override
  public final int getMaxColumnNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxCursorNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxSchemaNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxProcedureNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxCatalogNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxTableNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxUserNameLength() {
    return NAME_BYTES;
  }

  @Override
  public final int getMaxBinaryLiteralLength() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxCharLiteralLength() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxColumnsInGroupBy() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxColumnsInIndex() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxColumnsInOrderBy() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxConnections() {
    return NO_LIMIT;
  }

  @Override
  public final int getMaxStatements() {
    return NO_LIMIT;
  }

  @Override
  public final RowIdLifetime getRowIdLifetime() {
    return RowIdLifetime.ROWID_UNSUPPORTED;
  }
}
