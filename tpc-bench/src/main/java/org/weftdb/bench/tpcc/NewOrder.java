package org.weftdb.bench.tpcc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.weftdb.bench.contender.Link;

/** Clause 2.4. One in a hundred names an item that does not exist, and rolls back. */
record NewOrder(int warehouse, int district, int customer, List<Line> lines) implements Request {
  record Line(int item, int supplier, int quantity) {}

  private static final String WAREHOUSE = "SELECT w_tax FROM warehouse WHERE w_id = ?";
  private static final String DISTRICT =
      "SELECT d_tax, d_next_o_id FROM district WHERE d_w_id = ? AND d_id = ? {lock}";
  private static final String NUMBER_TAKEN =
      "UPDATE district SET d_next_o_id = ? WHERE d_w_id = ? AND d_id = ?";
  private static final String CUSTOMER =
      "SELECT c_discount, c_last, c_credit FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?";
  private static final String ADD_ORDER = "INSERT INTO orders VALUES (?, ?, ?, ?, ?, NULL, ?, ?)";
  private static final String ADD_NEW_ORDER = "INSERT INTO new_order VALUES (?, ?, ?)";
  private static final String ITEM = "SELECT i_price, i_name, i_data FROM item WHERE i_id = ?";
  private static final List<String> STOCK_BY_DISTRICT =
      IntStream.rangeClosed(1, Scale.DISTRICTS)
          .mapToObj(
              d ->
                  String.format(
                      Locale.ROOT,
                      "SELECT s_quantity, s_dist_%02d, s_data FROM stock WHERE s_w_id = ? AND s_i_id = ? {lock}",
                      d))
          .toList();
  private static final String TAKE_STOCK =
      """
      UPDATE stock SET s_quantity = ?, s_ytd = s_ytd + ?, s_order_cnt = s_order_cnt + 1,
      s_remote_cnt = s_remote_cnt + ? WHERE s_w_id = ? AND s_i_id = ?\
      """;
  private static final String ADD_LINE =
      "INSERT INTO order_line VALUES (?, ?, ?, ?, ?, ?, NULL, ?, ?, ?)";

  @Override
  public Profile profile() {
    return Profile.NEW_ORDER;
  }

  @Override
  public boolean run(Link link) throws SQLException {
    try (ResultSet row = link.row(WAREHOUSE, warehouse)) {
      Link.show(row, 1);
    }
    int order;
    try (ResultSet row = link.row(DISTRICT, warehouse, district)) {
      Link.show(row, 1);
      order = row.getInt(2);
    }
    link.update(NUMBER_TAKEN, order + 1, warehouse, district);
    try (ResultSet row = link.row(CUSTOMER, warehouse, district, customer)) {
      Link.show(row, 3);
    }
    link.update(
        ADD_ORDER, warehouse, district, order, customer, Request.now(), lines.size(), allLocal());
    link.update(ADD_NEW_ORDER, warehouse, district, order);
    for (int i = 0; i < lines.size(); i++) {
      if (!addLine(link, order, i + 1, lines.get(i))) {
        return false;
      }
    }
    return true;
  }

  int allLocal() {
    return lines.stream().allMatch(line -> line.supplier == warehouse) ? 1 : 0;
  }

  private boolean addLine(Link link, int order, int number, Line line) throws SQLException {
    BigDecimal amount;
    try (ResultSet item = link.query(ITEM, line.item)) {
      if (!item.next()) {
        return false;
      }
      amount = item.getBigDecimal(1).multiply(BigDecimal.valueOf(line.quantity));
      item.getString(2);
      item.getString(3);
    }
    int left;
    String info;
    try (ResultSet stock =
        link.row(STOCK_BY_DISTRICT.get(district - 1), line.supplier, line.item)) {
      left = stock.getInt(1) - line.quantity;
      info = stock.getString(2);
      stock.getString(3);
    }
    int remote = line.supplier == warehouse ? 0 : 1;
    link.update(
        TAKE_STOCK, left >= 10 ? left : left + 91, line.quantity, remote, line.supplier, line.item);
    link.update(
        ADD_LINE,
        warehouse,
        district,
        order,
        number,
        line.item,
        line.supplier,
        line.quantity,
        amount,
        info);
    return true;
  }
}
