package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.sql.CallableStatement;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MetaDataTest extends WithDatabase {
  private DatabaseMetaData meta;

  @BeforeEach
  void createSchema() throws SQLException {
    run(
        """
        CREATE TABLE parent (b int, a int, PRIMARY KEY (b, a));
        CREATE SCHEMA shop;
        CREATE TABLE shop.a_child (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          price numeric(7,2) NOT NULL DEFAULT 0,
          x int,
          y int,
          CONSTRAINT fk FOREIGN KEY (x, y) REFERENCES parent ON DELETE CASCADE);
        CREATE INDEX by_price ON shop.a_child (price DESC) WHERE price > 0;
        CREATE VIEW shop.abchild AS SELECT 1 AS one;
        COMMENT ON TABLE parent IS 'the top';
        """);
    meta = db().getMetaData();
  }

  @Test
  void listsTablesByPatternAndType() throws SQLException {
    assertThat(
            rows(
                meta.getTables(name, "public", "%", new String[] {"TABLE"}),
                "TABLE_NAME",
                "REMARKS"))
        .containsExactly("parent the top");
    assertThat(rows(meta.getTables(null, null, "a_child", null), "TABLE_TYPE"))
        .containsExactly("TABLE", "VIEW");
    assertThat(rows(meta.getTables(null, null, "a\\_child", null))).hasSize(1);
    assertThat(rows(meta.getTables("", "shop", "", new String[] {"VIEW"}))).hasSize(1);
    assertThat(rows(meta.getTables("elsewhere", null, null, null))).isEmpty();
    assertThat(rows(meta.getSchemas(), "TABLE_SCHEM")).contains("public", "shop");
  }

  @Test
  void listsColumns() throws SQLException {
    assertThat(
            rows(
                meta.getColumns(null, "shop", "a\\_child", "%i%"),
                "COLUMN_NAME",
                "TYPE_NAME",
                "COLUMN_SIZE",
                "DECIMAL_DIGITS",
                "COLUMN_DEF",
                "IS_NULLABLE",
                "IS_AUTOINCREMENT"))
        .containsExactly("id int8 19 0 null NO YES", "price numeric 7 2 0 NO NO");
  }

  @Test
  void listsKeysAndIndexes() throws SQLException {
    assertThat(rows(meta.getPrimaryKeys(null, null, "parent"), "COLUMN_NAME", "KEY_SEQ"))
        .containsExactly("b 1", "a 2");
    assertThat(
            rows(
                meta.getImportedKeys(null, "shop", "a_child"),
                "PKCOLUMN_NAME",
                "FKCOLUMN_NAME",
                "DELETE_RULE",
                "PK_NAME"))
        .containsExactly("b x 0 parent_pkey", "a y 0 parent_pkey");
    assertThat(rows(meta.getExportedKeys(null, null, "parent"), "FK_NAME"))
        .containsExactly("fk", "fk");
    assertThat(
            rows(
                meta.getIndexInfo(null, null, "a_child", false, true),
                "INDEX_NAME",
                "NON_UNIQUE",
                "ASC_OR_DESC"))
        .containsExactly("a_child_pkey f A", "by_price t D");
  }

  @Test
  void listsAProcedureThatACallableStatementCalls() throws SQLException {
    run(
        "CREATE PROCEDURE halve(n int, OUT half numeric, INOUT note text) LANGUAGE plpgsql AS $$ BEGIN half := n / 2.0; note := note || '!'; END $$");
    assertThat(rows(meta.getProcedures(null, null, "h%"), "PROCEDURE_NAME"))
        .containsExactly("halve");
    assertThat(
            rows(
                meta.getProcedureColumns(null, null, "halve", null),
                "COLUMN_NAME",
                "COLUMN_TYPE",
                "TYPE_NAME"))
        .containsExactly("n 1 int4", "half 4 numeric", "note 2 text");
    CallableStatement call = db().prepareCall("{call halve(?, ?, ?)}");
    call.setInt(1, 5);
    call.registerOutParameter(2, Types.NUMERIC);
    call.setString(3, "done");
    call.registerOutParameter(3, Types.VARCHAR);
    assertThat(call.execute()).isFalse();
    assertThat(call.getDouble(2)).isEqualTo(2.5);
    assertThat(call.getString("note")).isEqualTo("done!");
    fails("22023", () -> call.getInt(1));
  }

  @Test
  void theSchemaIsTheFirstOnTheSearchPath() throws SQLException {
    assertThat(db().getSchema()).isEqualTo("public");
    db().setSchema("shop");
    assertThat(db().getSchema()).isEqualTo("shop");
    assertThat(rows("TABLE abchild")).containsExactly("1");
  }

  @Test
  void everyQuestionHasAnAnswer() throws ReflectiveOperationException, SQLException {
    assertThat(meta.getDatabaseProductName()).isEqualTo("Weft");
    assertThat(meta.getDriverVersion()).startsWith(meta.getDriverMajorVersion() + ".");
    for (Method method : DatabaseMetaData.class.getDeclaredMethods()) {
      Object[] arguments =
          Arrays.stream(method.getParameterTypes())
              .map(type -> type == int.class ? (Object) 0 : type == boolean.class ? false : null)
              .toArray();
      Object answer = method.invoke(meta, arguments);
      assertThat(answer).as(method.getName()).isNotNull();
      if (answer instanceof ResultSet listing) {
        assertThat(rows(listing)).doesNotContain("");
      }
    }
  }
}
