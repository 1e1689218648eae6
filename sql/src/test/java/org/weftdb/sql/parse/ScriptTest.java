package org.weftdb.sql.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ScriptTest {
  @Test
  void splitsOnlyAtSemicolonsBetweenTokens() {
    assertThat(Script.split(";SELECT ';' -- ;\n;; /* ; */ DO $$;$$; SELECT \";\""))
        .extracting(Source::text)
        .containsExactly("SELECT ';'", "DO $$;$$", "SELECT \";\"");
  }

  @Test
  void statementsThatDifferInLiteralsShareAShape() {
    Source first = only("SELECT a FROM t WHERE b = 1 AND c = 'it''s' AND d < 1.50");
    assertThat(first.literals()).containsExactly(1, "it's", new BigDecimal("1.50"));
    assertThat(only("SELECT a FROM t WHERE b = 22 AND c = '' AND d < 0.1").shape())
        .isEqualTo(first.shape());
    assertThat(only("SELECT a FROM t WHERE b = '1' AND c = '' AND d < 0.1").shape())
        .isNotEqualTo(first.shape());
  }

  @Test
  void literalsThatDecideMeaningStay() {
    assertThat(only("SELECT a + 1 FROM t WHERE b = 2 GROUP BY a + 1 ORDER BY 1 LIMIT 3").literals())
        .containsExactly(2, 3);
    assertThat(only("SELECT 7::numeric(5, 2)").literals()).containsExactly(7);
    assertThat(only("CREATE TABLE t (a int DEFAULT 1)").literals()).isEmpty();
  }

  @Test
  void countsParameters() {
    assertThat(only("SELECT ?, '?', a ?? 'k', ? -- ?").parameterCount()).isEqualTo(2);
    assertThat(only("SELECT $3, $1").parameterCount()).isEqualTo(3);
  }

  private static Source only(String sql) {
    return Script.split(sql).get(0);
  }
}
