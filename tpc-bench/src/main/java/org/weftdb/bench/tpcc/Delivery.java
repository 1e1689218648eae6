package org.weftdb.bench.tpcc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.weftdb.bench.contender.Link;

/** Clause 2.7, as one transaction for all ten districts, run at once and not queued. */
record Delivery(int warehouse, int carrier) implements Request {
  private static final String THE_ORDER = " WHERE o_w_id = ? AND o_d_id = ? AND o_id = ?";
  private static final String ITS_LINES = " WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id = ?";

  // Ordering by the whole key is what makes H2 and HSQLDB stop at the first row.
  private static final String OLDEST =
      """
      SELECT no_o_id FROM new_order WHERE no_w_id = ? AND no_d_id = ?
      ORDER BY no_w_id, no_d_id, no_o_id {first} {lock}\
      """;
  private static final String TAKE =
      "DELETE FROM new_order WHERE no_w_id = ? AND no_d_id = ? AND no_o_id = ?";
  private static final String BUYER = "SELECT o_c_id FROM orders" + THE_ORDER + " {lock}";
  private static final String SHIP = "UPDATE orders SET o_carrier_id = ?" + THE_ORDER;
  private static final String STAMP = "UPDATE order_line SET ol_delivery_d = ?" + ITS_LINES;
  private static final String TOTAL = "SELECT sum(ol_amount) FROM order_line" + ITS_LINES;
  private static final String BILL =
      """
      UPDATE customer SET c_balance = c_balance + ?, c_delivery_cnt = c_delivery_cnt + 1
      WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?\
      """;

  @Override
  public Profile profile() {
    return Profile.DELIVERY;
  }

  @Override
  public boolean run(Link link) throws SQLException {
    for (int district = 1; district <= Scale.DISTRICTS; district++) {
      int order;
      try (ResultSet oldest = link.query(OLDEST, warehouse, district)) {
        if (!oldest.next()) {
          continue;
        }
        order = oldest.getInt(1);
      }
      deliver(link, district, order);
    }
    return true;
  }

  private void deliver(Link link, int district, int order) throws SQLException {
    link.update(TAKE, warehouse, district, order);
    int customer;
    try (ResultSet row = link.row(BUYER, warehouse, district, order)) {
      customer = row.getInt(1);
    }
    link.update(SHIP, carrier, warehouse, district, order);
    link.update(STAMP, Request.now(), warehouse, district, order);
    BigDecimal total;
    try (ResultSet row = link.row(TOTAL, warehouse, district, order)) {
      total = row.getBigDecimal(1);
    }
    link.update(BILL, total, warehouse, district, customer);
  }
}
