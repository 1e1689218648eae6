package org.weftdb.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.cc.Client;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;

/**
 * Each kind of long work looks for a cancel by itself. The cancel here arrives when the named class
 * looks for the second time, so a statement in which it does not runs to its end and fails the
 * test. A time-out is found by the same look.
 */
class CancellationTest {
  private static final String TABLES =
      """
      CREATE TABLE parent (id int PRIMARY KEY, word text);
      CREATE TABLE child (id int PRIMARY KEY, up int REFERENCES parent ON DELETE CASCADE);
      CREATE TABLE late (up int REFERENCES parent DEFERRABLE INITIALLY DEFERRED);
      CREATE INDEX ON child (up);
      INSERT INTO parent SELECT g, md5(g::text) FROM generate_series(1, 1000) g;
      INSERT INTO child SELECT g, g FROM generate_series(1, 1000) g
      """;

  private String place = "";
  private int looks;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " in ",
      quoteCharacter = '`',
      textBlock =
          """
          Decimals in SELECT exp(5999.5)
          Decimals in SELECT ln(3e5000)
          Decimals in SELECT log(3.5, 1e900)
          Decimals in SELECT power(1.0001, 99999999)
          Decimals in SELECT power(7.5, 2000.5)
          FunctionCall in SELECT sqrt(2e9000), sqrt(3e9000)
          Arithmetic in SELECT 1e9000 / 7 % 1e5000
          Cast in SELECT repeat('7', 9000)::numeric::text
          Comparison in SELECT repeat('a', 9000) < repeat('b', 9000), repeat('a', 9000) = repeat('a', 9000)
          FunctionCall in SELECT md5(upper(repeat('a', 9000)))
          Pass in SELECT repeat('a', 9000) ~ '(a|aa)*b'
          Pass in SELECT regexp_replace(repeat('a', 9000), 'a', 'b', 'g')
          Pass in SELECT 'b' || repeat('a', 9000) ~ '^(?=a*c)'
          Pass in SELECT repeat('a', 41) ~ '^(a*)(a*)(a*)\\1\\2\\3$'
          Like in SELECT repeat('a', 900) LIKE '%' || repeat('a_', 200) || 'b'
          FormatCall in SELECT format(repeat('%1$s', 900), 1)
          DateTimeTemplate in SELECT to_char(now(), repeat('YYYY', 900))
          NumberTemplate in SELECT to_char(1, repeat('9', 900))
          ArrayFunctions in SELECT array_positions(array_fill(1, ARRAY[9000]), 2)
          ArrayFunctions in SELECT array_to_string(array_fill(1, ARRAY[9000]), ',')
          ArrayText in SELECT array_fill(1, ARRAY[9000])::text
          ArrayText in SELECT ('{' || repeat('1,', 900) || '1}')::int[]
          Json in SELECT ('[' || repeat('1,', 900) || '1]')::jsonb
          ArrayText in SELECT array_fill(9e9000, ARRAY[3])::text
          ArrayText in SELECT ('{' || repeat('1e9000,', 3) || '1}')::numeric[]
          Casts in SELECT array_fill(9e9000, ARRAY[3])::text[]
          Json in SELECT ('[' || repeat('1e9000,', 3) || '1]')::jsonb
          Json in SELECT to_json(array_fill(9e9000, ARRAY[3]))
          JsonReader in SELECT ('[' || repeat('1,', 900) || '1]')::json
          JsonFunctions in SELECT jsonb_pretty(('[' || repeat('1,', 900) || '1]')::jsonb)
          Aggregator in SELECT max(word) FROM parent
          Quantified in SELECT 0 < ALL (array_fill(1, ARRAY[9000]))
          Json in SELECT jsonb_agg(id) @> jsonb_agg(id) FROM parent
          FunctionScan in SELECT count(*) FROM generate_series(1, 9000)
          RowSorter in SELECT * FROM parent ORDER BY word
          HashKeys in SELECT DISTINCT word FROM parent
          HashLookup in SELECT count(*) FROM parent a JOIN parent b ON a.word = b.word
          NestedLoop in SELECT count(*) FROM parent a, parent b WHERE a.id < b.id
          FullJoin in SELECT count(*) FROM (SELECT 0 AS id) a FULL JOIN parent USING (id)
          Windowing in SELECT rank() OVER (ORDER BY word) FROM parent
          WindowFunctions in SELECT first_value(id) OVER (ROWS UNBOUNDED PRECEDING EXCLUDE GROUP) FROM parent
          Recursion in WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9000) SELECT count(*) FROM n
          Routine in DO $$ BEGIN FOR i IN 1..9 LOOP BEGIN NULL; EXCEPTION WHEN OTHERS THEN NULL; END; END LOOP; END $$
          Writes in UPDATE parent SET word = ''
          Referrers in DELETE FROM parent
          ForeignKeys in UPDATE child SET up = 1001 - up
          DeferredChecks in BEGIN; INSERT INTO late SELECT g FROM generate_series(1001, 2000) g; INSERT INTO parent SELECT g FROM generate_series(1001, 2000) g; COMMIT
          TableRewriter in ALTER TABLE parent ALTER id TYPE bigint
          TableRewriter in CREATE INDEX ON parent (word)
          SystemFunctions in SELECT pg_sleep(0), pg_sleep(0)
          """)
  void aCancelEndsTheStatement(String looker, String sql) {
    try (Store store = TestConnection.openStore()) {
      TestConnection connection = new TestConnection(store, cancelling(store.newClient()));
      connection.run(TABLES);
      place = looker;
      assertThatThrownBy(() -> connection.run(sql)).isInstanceOf(Stopped.class);
      place = "";
      assertThat(connection.run("SELECT count(*), sum(up * id) FROM child"))
          .containsExactly("1000|333833500");
    }
  }

  private Client cancelling(Client client) {
    return (Client)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Client.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("checkStopped")
                  && !place.isEmpty()
                  && looker().equals(place)
                  && ++looks == 2) {
                client.cancel();
              }
              try {
                return method.invoke(client, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  /** Returns the class that looks for a cancel, past the methods that only count and pass on. */
  private static String looker() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getClassName().endsWith("StatementEnvironment"))
                    .dropWhile(
                        frame ->
                            frame.getClassName().matches(".*(StatementEnvironment|Frame)")
                                || frame.getMethodName().equals("tick"))
                    .map(frame -> frame.getClassName().replaceAll(".*\\.|\\$.*", ""))
                    .findFirst()
                    .orElseThrow());
  }
}
