package org.weftdb.bench.tpcc;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.weftdb.bench.contender.Link;

/** Clause 2.6. */
record OrderStatus(Buyer buyer) implements Request {
  private static final String CUSTOMER =
      """
      SELECT c_balance, c_first, c_middle, c_last FROM customer
      WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?\
      """;
  private static final String LAST_ORDER =
      """
      SELECT o_entry_d, o_carrier_id, o_id FROM orders WHERE o_w_id = ? AND o_d_id = ? AND o_c_id = ?
      ORDER BY o_w_id DESC, o_d_id DESC, o_c_id DESC, o_id DESC {first}\
      """;
  private static final String LINES =
      """
      SELECT ol_i_id, ol_supply_w_id, ol_quantity, ol_amount, ol_delivery_d FROM order_line
      WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id = ?\
      """;

  @Override
  public Profile profile() {
    return Profile.ORDER_STATUS;
  }

  @Override
  public boolean run(Link link) throws SQLException {
    int w = buyer.warehouse();
    int d = buyer.district();
    int c = buyer.find(link);
    try (ResultSet row = link.row(CUSTOMER, w, d, c)) {
      Link.show(row, 4);
    }
    int order;
    try (ResultSet row = link.row(LAST_ORDER, w, d, c)) {
      Link.show(row, 2);
      order = row.getInt(3);
    }
    try (ResultSet lines = link.row(LINES, w, d, order)) {
      do {
        Link.show(lines, 5);
      } while (lines.next());
    }
    return true;
  }
}
