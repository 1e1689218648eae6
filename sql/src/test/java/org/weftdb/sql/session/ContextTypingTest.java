package org.weftdb.sql.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.sql.parse.Parser;

/** The everyday statements, in which a pattern of nulls must not cost a plan of its own. */
class ContextTypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          INSERT INTO t VALUES (?, ? + 1), (?, 2) ON CONFLICT (a) DO UPDATE SET b = ? => {0, 2, 3}
          UPDATE t SET a = ?, b = coalesce(?, b), c = coalesce(?, ?) WHERE id = ? => {0, 1, 4}
          DELETE FROM t WHERE (? IS NULL OR a < ?) AND b IN (?, ?) AND ? - 1 > 0 => {0, 1, 2, 3}
          MERGE INTO t USING u ON true WHEN NOT MATCHED THEN INSERT VALUES (?) => {0}
          SELECT ?, coalesce(?, a) FROM t WHERE a = ? => {2}
          CALL p(?, abs(?)) => {0}
          """)
  void findsTheParametersThatNeedNoType(String sql, String expected) {
    assertThat(ContextTyping.parametersOf(Parser.statement(sql))).hasToString(expected);
  }
}
