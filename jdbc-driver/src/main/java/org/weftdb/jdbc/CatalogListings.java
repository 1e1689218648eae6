package org.weftdb.jdbc;

import java.sql.DatabaseMetaData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.weftdb.sql.catalog.CatalogSnapshot;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.ForeignKey;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Lists a catalog's entries, with the columns and in the orders that JDBC prescribes. */
final class CatalogListings {
  static final List<String> TABLE_TYPES = List.of("INDEX", "SEQUENCE", "TABLE", "TYPE", "VIEW");

  private final String database;
  private final CatalogSnapshot catalog;
  private final List<Entry> entries;
  private final Deparser deparser;

  CatalogListings(String database, CatalogSnapshot catalog, Deparser deparser) {
    this.database = database;
    this.catalog = catalog;
    this.entries = catalog.entries();
    this.deparser = deparser;
  }

  Listing schemas(Predicate<String> wanted) {
    Listing listing = new Listing("TABLE_SCHEM TABLE_CATALOG");
    for (Entry entry : entries) {
      if (entry instanceof Schema && wanted.test(entry.name().name())) {
        listing.add(entry.name().name(), database);
      }
    }
    return listing.sortedBy(1);
  }

  Listing tables(Predicate<QualifiedName> wanted, List<String> types) {
    Listing listing =
        new Listing(
            """
            TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME
            SELF_REFERENCING_COL_NAME REF_GENERATION
            """);
    for (Entry entry : entries) {
      String type = entry.noun().toUpperCase(Locale.ROOT);
      if (TABLE_TYPES.contains(type) && types.contains(type) && wanted.test(entry.name())) {
        listing.add(database, entry.name().schema(), entry.name().name(), type, entry.comment());
      }
    }
    return listing.sortedBy(4, 2, 3);
  }

  Listing columns(Predicate<QualifiedName> wanted, Predicate<String> wantedColumn) {
    Listing listing =
        new Listing(
            """
            TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE:int TYPE_NAME COLUMN_SIZE:int
            BUFFER_LENGTH:int DECIMAL_DIGITS:int NUM_PREC_RADIX:int NULLABLE:int REMARKS COLUMN_DEF
            SQL_DATA_TYPE:int SQL_DATETIME_SUB:int CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int
            IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE:int2
            IS_AUTOINCREMENT IS_GENERATEDCOLUMN
            """);
    for (Entry entry : entries) {
      List<Column> columns = entry.columns();
      for (int i = 0; i < columns.size() && wanted.test(entry.name()); i++) {
        if (wantedColumn.test(columns.get(i).name())) {
          addColumn(listing, entry, columns.get(i), i + 1);
        }
      }
    }
    return listing.sortedBy(2, 3);
  }

  private void addColumn(Listing listing, Entry relation, Column column, int position) {
    QualifiedName table = relation.name();
    Type type = column.type();
    boolean computed = column.generation() == Column.Generation.STORED;
    listing.add(
        database,
        table.schema(),
        table.name(),
        column.name(),
        JdbcTypes.code(type),
        type.shortName(),
        JdbcTypes.precision(type),
        null,
        JdbcTypes.scale(type),
        10,
        column.notNull() ? DatabaseMetaData.columnNoNulls : DatabaseMetaData.columnNullable,
        column.comment(),
        deparser.valueOf(column, relation),
        null,
        null,
        type.kind().isString() ? (Object) JdbcTypes.precision(type) : null,
        position,
        yesOrNo(!column.notNull()),
        null,
        null,
        null,
        null,
        yesOrNo(column.isAutoIncrement()),
        yesOrNo(computed));
  }

  private static String yesOrNo(boolean yes) {
    return yes ? "YES" : "NO";
  }

  Listing primaryKeys(Predicate<QualifiedName> wanted) {
    Listing listing =
        new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ:int2 PK_NAME");
    for (Table table : tables(wanted)) {
      Index key = table.primaryKey();
      for (int i = 0; key != null && i < key.parts().size(); i++) {
        listing.add(
            database,
            table.name().schema(),
            table.name().name(),
            table.column(key.columns().get(i)).name(),
            i + 1,
            key.name());
      }
    }
    // JDBC says by column name, but PostgreSQL's driver goes by place, and tools rely on that.
    return listing;
  }

  Listing bestRowIdentifier(Predicate<QualifiedName> wanted) {
    Listing listing = rowIdentifiers();
    for (Table table : tables(wanted)) {
      Index key = table.primaryKey();
      for (String name : key == null ? List.<String>of() : table.names(key.columns())) {
        Type type = table.columns().get(table.position(name)).type();
        listing.add(
            DatabaseMetaData.bestRowSession,
            name,
            JdbcTypes.code(type),
            type.shortName(),
            JdbcTypes.precision(type),
            null,
            JdbcTypes.scale(type),
            DatabaseMetaData.bestRowNotPseudo);
      }
    }
    return listing;
  }

  static Listing rowIdentifiers() {
    return new Listing(
        """
        SCOPE:int2 COLUMN_NAME DATA_TYPE:int TYPE_NAME COLUMN_SIZE:int BUFFER_LENGTH:int
        DECIMAL_DIGITS:int2 PSEUDO_COLUMN:int2
        """);
  }

  Listing indexes(Predicate<QualifiedName> wanted, boolean uniqueOnly) {
    Listing listing =
        new Listing(
            """
            TABLE_CAT TABLE_SCHEM TABLE_NAME NON_UNIQUE:bool INDEX_QUALIFIER INDEX_NAME TYPE:int2
            ORDINAL_POSITION:int2 COLUMN_NAME ASC_OR_DESC CARDINALITY:int8 PAGES:int8
            FILTER_CONDITION
            """);
    for (Table table : tables(wanted)) {
      for (Index index : table.indexes()) {
        for (int i = 0; i < index.parts().size() && (index.isUnique() || !uniqueOnly); i++) {
          int column = index.columns().get(i);
          listing.add(
              database,
              table.name().schema(),
              table.name().name(),
              !index.isUnique(),
              null,
              index.name(),
              DatabaseMetaData.tableIndexOther,
              i + 1,
              column == 0 ? deparser.indexPart(index, i, table) : table.column(column).name(),
              index.descends(i) ? "D" : "A",
              null,
              null,
              index.predicate() == null ? null : deparser.expression(index.predicate(), table));
        }
      }
    }
    return listing.sortedBy(4, 6);
  }

  /** Lists foreign keys, each one's columns together and in order. */
  Listing foreignKeys(Predicate<QualifiedName> parents, Predicate<QualifiedName> children) {
    Listing listing =
        new Listing(
            """
            PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM
            FKTABLE_NAME FKCOLUMN_NAME KEY_SEQ:int2 UPDATE_RULE:int2 DELETE_RULE:int2 FK_NAME PK_NAME
            DEFERRABILITY:int2
            """);
    for (Table child : tables(children)) {
      for (ForeignKey key : child.foreignKeys()) {
        if (parents.test(catalog.entry(key.parent()).name())) {
          addForeignKey(listing, child, key);
        }
      }
    }
    return listing.sortedBy(2, 3, 6, 7, 12);
  }

  private void addForeignKey(Listing listing, Table child, ForeignKey key) {
    Table parent = catalog.table(key.parent());
    for (int i = 0; i < key.columns().size(); i++) {
      listing.add(
          database,
          parent.name().schema(),
          parent.name().name(),
          parent.column(key.parentColumns().get(i)).name(),
          database,
          child.name().schema(),
          child.name().name(),
          child.column(key.columns().get(i)).name(),
          i + 1,
          rule(key.onUpdate()),
          rule(key.onDelete()),
          key.name(),
          catalog.entry(key.parentIndex()).name().name(),
          key.deferred()
              ? DatabaseMetaData.importedKeyInitiallyDeferred
              : DatabaseMetaData.importedKeyNotDeferrable);
    }
  }

  private static int rule(ForeignKey.Action action) {
    return switch (action) {
      case NO_ACTION -> DatabaseMetaData.importedKeyNoAction;
      case RESTRICT -> DatabaseMetaData.importedKeyRestrict;
      case CASCADE -> DatabaseMetaData.importedKeyCascade;
      case SET_NULL -> DatabaseMetaData.importedKeySetNull;
      case SET_DEFAULT -> DatabaseMetaData.importedKeySetDefault;
    };
  }

  Listing procedures(Predicate<QualifiedName> wanted) {
    Listing listing =
        new Listing(
            """
            PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME RESERVED1 RESERVED2 RESERVED3 REMARKS
            PROCEDURE_TYPE:int2 SPECIFIC_NAME
            """);
    for (Entry entry : entries) {
      QualifiedName name = entry.name();
      if (entry instanceof Procedure && wanted.test(name)) {
        listing.add(
            database,
            name.schema(),
            name.name(),
            null,
            null,
            null,
            entry.comment(),
            DatabaseMetaData.procedureNoResult,
            name.name());
      }
    }
    return listing.sortedBy(2, 3);
  }

  Listing parameters(Predicate<QualifiedName> wanted, Predicate<String> wantedParameter) {
    Listing listing =
        new Listing(
            """
            PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME COLUMN_NAME COLUMN_TYPE:int2 DATA_TYPE:int
            TYPE_NAME PRECISION:int LENGTH:int SCALE:int2 RADIX:int2 NULLABLE:int2 REMARKS
            COLUMN_DEF SQL_DATA_TYPE:int SQL_DATETIME_SUB:int CHAR_OCTET_LENGTH:int
            ORDINAL_POSITION:int IS_NULLABLE SPECIFIC_NAME
            """);
    for (Entry entry : entries) {
      if (entry instanceof Procedure procedure && wanted.test(entry.name())) {
        for (int i = 0; i < procedure.parameters().size(); i++) {
          if (wantedParameter.test(procedure.parameters().get(i).name())) {
            addParameter(listing, entry.name(), procedure.parameters().get(i), i + 1);
          }
        }
      }
    }
    return listing.sortedBy(2, 3);
  }

  private void addParameter(
      Listing listing, QualifiedName procedure, Procedure.Parameter parameter, int position) {
    Type type = parameter.type();
    int output =
        parameter.in()
            ? DatabaseMetaData.procedureColumnInOut
            : DatabaseMetaData.procedureColumnOut;
    listing.add(
        database,
        procedure.schema(),
        procedure.name(),
        parameter.name(),
        parameter.out() ? output : DatabaseMetaData.procedureColumnIn,
        JdbcTypes.code(type),
        type.shortName(),
        JdbcTypes.precision(type),
        null,
        JdbcTypes.scale(type),
        10,
        DatabaseMetaData.procedureNullable,
        null,
        parameter.defaultValue() == null
            ? null
            : deparser.expression(parameter.defaultValue(), null),
        null,
        null,
        null,
        position,
        "YES",
        procedure.name());
  }

  Listing types() {
    Listing listing =
        new Listing(
            """
            TYPE_NAME DATA_TYPE:int PRECISION:int LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS
            NULLABLE:int2 CASE_SENSITIVE:bool SEARCHABLE:int2 UNSIGNED_ATTRIBUTE:bool
            FIXED_PREC_SCALE:bool AUTO_INCREMENT:bool LOCAL_TYPE_NAME MINIMUM_SCALE:int2
            MAXIMUM_SCALE:int2 SQL_DATA_TYPE:int SQL_DATETIME_SUB:int NUM_PREC_RADIX:int
            """);
    for (Kind kind : Kind.values()) {
      Type type = Type.named(kind.shortName());
      if (type != null) {
        addType(listing, type);
      }
    }
    for (Entry entry : entries) {
      if (entry instanceof EnumType labels) {
        addType(listing, Type.ofEnum(labels.labels()));
      }
    }
    return listing.sortedBy(2);
  }

  private static void addType(Listing listing, Type type) {
    Kind kind = type.kind();
    String quote = kind.isNumber() || kind == Kind.BOOLEAN ? null : "'";
    boolean numeric = kind == Kind.NUMERIC;
    listing.add(
        type.shortName(),
        JdbcTypes.code(type),
        numeric ? 1000 : JdbcTypes.precision(type),
        quote,
        quote,
        numeric ? "precision,scale" : kind == Kind.CHAR || kind == Kind.VARCHAR ? "length" : null,
        DatabaseMetaData.typeNullable,
        JdbcTypes.javaClass(type) == String.class,
        kind == Kind.JSON ? DatabaseMetaData.typePredNone : DatabaseMetaData.typeSearchable,
        !kind.isNumber(),
        false,
        kind.isInteger(),
        type.name(),
        0,
        numeric ? 1000 : JdbcTypes.scale(type),
        null,
        null,
        10);
  }

  private List<Table> tables(Predicate<QualifiedName> wanted) {
    List<Table> tables = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Table table && wanted.test(table.name())) {
        tables.add(table);
      }
    }
    return tables;
  }
}
