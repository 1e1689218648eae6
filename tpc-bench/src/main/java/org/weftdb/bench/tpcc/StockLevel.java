package org.weftdb.bench.tpcc;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.weftdb.bench.contender.Link;

/** Clause 2.8, serializable like the others. */
record StockLevel(int warehouse, int district, int threshold) implements Request {
  private static final int RECENT_ORDERS = 20;
  private static final String NEXT_ORDER =
      "SELECT d_next_o_id FROM district WHERE d_w_id = ? AND d_id = ?";
  private static final String LOW_STOCK =
      """
      SELECT count(DISTINCT s_i_id) FROM order_line JOIN stock ON s_w_id = ol_w_id AND s_i_id = ol_i_id
      WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id >= ? AND ol_o_id < ? AND s_quantity < ?\
      """;

  @Override
  public Profile profile() {
    return Profile.STOCK_LEVEL;
  }

  @Override
  public boolean run(Link link) throws SQLException {
    int next;
    try (ResultSet row = link.row(NEXT_ORDER, warehouse, district)) {
      next = row.getInt(1);
    }
    try (ResultSet row =
        link.row(LOW_STOCK, warehouse, district, next - RECENT_ORDERS, next, threshold)) {
      Link.show(row, 1);
    }
    return true;
  }
}
