package org.weftdb.sql.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Query;

class ParserTest {
  private static final int LONG_CHAIN = 10_000;

  @Test
  void acceptsEverydaySqlWithAndWithoutLiftedLiterals() throws IOException {
    for (Source source : accepted()) {
      assertThat(source.parse()).as(source.text()).hasSameClassAs(source.verbatim().parse());
    }
  }

  @Test
  void anyBeginningOfAStatementParsesOrIsRefusedClearly() throws IOException {
    for (Source source : accepted()) {
      for (int length = 0; length < source.text().length(); length++) {
        String cut = source.text().substring(0, length);
        try {
          Parser.statement(cut);
        } catch (SqlError e) {
          assertThat(e.state().code()).as(cut).isIn("42601", "0A000");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " means ",
      quoteCharacter = '`',
      textBlock =
          """
          a + b * c means a + (b * c)
          a - b - c means (a - b) - c
          -a ^ 2 means (-a) ^ 2
          -a::int means -(a::int)
          a || b = c means (a || b) = c
          a = b IS NULL means (a = b) IS NULL
          NOT a = b AND c OR d means ((NOT (a = b)) AND c) OR d
          a BETWEEN 1 AND 2 AND b means (a BETWEEN 1 AND 2) AND b
          a<-1 means a < (-1)
          a != b means a <> b
          a NOT IN (1) means NOT (a IN (1))
          a LIKE b means a ~~ b
          date '2020-01-01' means CAST('2020-01-01' AS date)
          {ts 'x'} means 'x'::timestamp
          a::integer means a::pg_catalog.int4
          trim(LEADING 'x' FROM a) means ltrim(a, 'x')
          E'a\\x41\\'' means $q$aA'$q$
          U&'\\0041' means 'A'
          Abc /* a /* nested */ comment */ means "abc"
          """)
  void readsAsPostgresDoes(String text, String meaning) {
    assertThat(Parser.expression(text)).isEqualTo(Parser.expression(meaning));
  }

  @Test
  void givesANumberTheNarrowestType() {
    assertThat(Parser.expression("-2147483648")).isEqualTo(new Expr.Literal(Integer.MIN_VALUE));
    assertThat(Parser.expression("2147483648")).isEqualTo(new Expr.Literal(2147483648L));
    assertThat(Parser.expression("1e2")).isEqualTo(new Expr.Literal(new BigDecimal("100")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT 1 + => 42601 => end of input at line 1, column 11: expected an expression
          SELECT a FROM t WHERE => 42601 => column 22: expected an expression
          INSERT t VALUES (1) => 42601 => near "t" at line 1, column 8: expected INTO
          CREATE TABLE t (a) => 42601 => column 18: expected a name
          SELECT * FROM a JOIN b => 42601 => expected ON or USING
          SELECT a < b < c => 42601 => column 14
          SELEC 1 => 42601 => SELECT
          SELECT 'a => 42601 => unterminated quoted string at line 1, column 8
          CREATE TRIGGER x => 0A000 => CREATE TRIGGER
          CREATE TEMP TABLE t (a int) => 0A000 => temporary table
          SELECT * FROM f(1) AS t (a int) => 0A000 => column definitions
          SELECT * FROM ROWS FROM (f(1)) => 0A000 => ROWS FROM
          SELECT * FROM a JOIN b USING (c) AS d => 0A000 => alias after USING
          SELECT 1 OPERATOR(pg_catalog.+) 2 => 0A000 => OPERATOR
          INSERT INTO t (a[1]) VALUES (1) => 0A000 => element of an array
          ALTER TABLE t ALTER a DROP EXPRESSION => 0A000 => DROP EXPRESSION
          SELECT rows FROM (SELECT 1) t WHERE , => 42601 => expected an expression
          SELECT a FROM t GROUP BY ROLLUP (a) => 0A000 => ROLLUP
          """)
  void saysWhatIsWrongAndWhere(String sql, String state, String message) {
    SqlError error = errorOf(sql);
    assertThat(error.state().code()).isEqualTo(state);
    assertThat(error).hasMessageContaining(message);
  }

  @Test
  void placesAnErrorWithinItsScript() {
    Source second = Script.split("SELECT 1;\r\nSELECT\n  ,").get(1);
    assertThat(catchThrowableOfType(SqlError.class, second::parse))
        .hasMessageContaining("line 3, column 3");
  }

  @Test
  void longChainsAreFlat() {
    assertThat(((Expr.Or) Parser.expression(repeat("a = 1", " OR "))).operands())
        .hasSize(LONG_CHAIN);
    assertThat(((Expr.InList) Parser.expression("a IN (" + repeat("1", ",") + ")")).items())
        .hasSize(LONG_CHAIN);
    assertThat(((Query.Values) Parser.query("VALUES " + repeat("(1)", ",")).body()).rows())
        .hasSize(LONG_CHAIN);
    assertThat(((Query.SetOperation) Parser.query(repeat("SELECT 1", " UNION ")).body()).inputs())
        .hasSize(LONG_CHAIN);
  }

  @Test
  void refusesDeepNesting() {
    for (String sql :
        List.of(
            "SELECT " + repeat("(", "") + "1" + repeat(")", ""),
            "SELECT " + repeat("NOT", " ") + " a",
            "SELECT " + repeat("a", " + "),
            repeat("SELECT (", "") + "1" + repeat(")", ""),
            "SELECT * FROM " + repeat("t", " CROSS JOIN "))) {
      assertThat(errorOf(sql).state().code()).isEqualTo("54001");
    }
  }

  @Test
  void aDefaultEndsBeforeTheNextConstraint() {
    Ddl.CreateTable table =
        (Ddl.CreateTable) Parser.statement("CREATE TABLE t (a int DEFAULT 1 +  2 NOT NULL)");
    assertThat(table.columns().get(0).defaultValue()).isEqualTo(Parser.expression("1 + 2"));
    assertThat(table.columns().get(0).notNull()).isTrue();
  }

  private static SqlError errorOf(String sql) {
    return catchThrowableOfType(SqlError.class, () -> Parser.statement(sql));
  }

  private static String repeat(String item, String separator) {
    return String.join(separator, Collections.nCopies(LONG_CHAIN, item));
  }

  private static List<Source> accepted() throws IOException {
    try (InputStream in = ParserTest.class.getResourceAsStream("accepted.sql")) {
      return Script.split(new String(in.readAllBytes(), UTF_8));
    }
  }
}
