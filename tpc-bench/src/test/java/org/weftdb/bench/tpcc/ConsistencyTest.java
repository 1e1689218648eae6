package org.weftdb.bench.tpcc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Pool;

class ConsistencyTest {
  private static final Scale SMALL = new Scale(1, 50, 10);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          condition 1 | UPDATE warehouse SET w_ytd = w_ytd + 0.01
          condition 2 | UPDATE district SET d_next_o_id = 12 WHERE d_id = 3
          condition 3 | DELETE FROM new_order WHERE no_d_id = 3 AND no_o_id = 9
          condition 4 | DELETE FROM order_line WHERE ol_o_id = 9 AND ol_number = 1
          condition 5 | UPDATE orders SET o_carrier_id = NULL WHERE o_id = 1
          condition 6 | UPDATE orders SET o_ol_cnt = 16 WHERE o_id = 1
          condition 7 | UPDATE order_line SET ol_delivery_d = NULL WHERE ol_o_id = 1
          condition 8 | UPDATE history SET h_amount = 9 WHERE h_c_id = 1
          condition 9 | UPDATE history SET h_d_id = 1
          condition 10 | UPDATE customer SET c_balance = 0, c_ytd_payment = 0 WHERE c_id = 1
          condition 11 | UPDATE customer SET c_delivery_cnt = 1 WHERE c_id = 1
          condition 12 | UPDATE customer SET c_ytd_payment = 0 WHERE c_id = 1
          0 orders and 0 payments | INSERT INTO history (h_w_id, h_d_id, h_amount) VALUES (1, 1, 0)
          """)
  void eachConditionCanFail(String violation, String damage) throws Exception {
    try (Pool pool = new Pool(Contender.weft("son", "son", "", false), 1);
        Tables tables = new Tables(pool)) {
      tables.load(new Plan(SMALL, 1, Mode.INTERACTIVE, 0, 0, 1, false, 0), step -> {});
      assertThat(Consistency.check(pool, SMALL, 0, 0)).isEmpty();
      pool.execute(damage);
      assertThat(Consistency.check(pool, SMALL, 0, 0))
          .anyMatch(found -> found.startsWith(violation + " "));
    }
  }
}
