package org.weftdb.bench.tpcc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.weftdb.bench.contender.Link;

/** Clause 2.5. */
record Payment(int warehouse, int district, Buyer buyer, BigDecimal amount) implements Request {
  private static final int DATA_LENGTH = 500;
  private static final String THE_CUSTOMER = " WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?";
  private static final String PAY_WAREHOUSE =
      "UPDATE warehouse SET w_ytd = w_ytd + ? WHERE w_id = ?";
  private static final String WAREHOUSE =
      "SELECT w_street_1, w_street_2, w_city, w_state, w_zip, w_name FROM warehouse WHERE w_id = ?";
  private static final String PAY_DISTRICT =
      "UPDATE district SET d_ytd = d_ytd + ? WHERE d_w_id = ? AND d_id = ?";
  private static final String DISTRICT =
      "SELECT d_street_1, d_street_2, d_city, d_state, d_zip, d_name FROM district"
          + " WHERE d_w_id = ? AND d_id = ?";
  private static final String CUSTOMER =
      "SELECT c_first, c_middle, c_last, c_street_1, c_street_2, c_city, c_state, c_zip, c_phone,"
          + " c_since, c_credit_lim, c_discount, c_balance, c_credit FROM customer"
          + THE_CUSTOMER
          + " {lock}";
  private static final String CHARGE =
      "UPDATE customer SET c_balance = c_balance - ?, c_ytd_payment = c_ytd_payment + ?,"
          + " c_payment_cnt = c_payment_cnt + 1";
  private static final String CHARGE_GOOD_CREDIT = CHARGE + THE_CUSTOMER;
  private static final String CHARGE_BAD_CREDIT = CHARGE + ", c_data = ?" + THE_CUSTOMER;
  private static final String DATA = "SELECT c_data FROM customer" + THE_CUSTOMER;
  private static final String ADD_HISTORY = "INSERT INTO history VALUES (?, ?, ?, ?, ?, ?, ?, ?)";

  @Override
  public Profile profile() {
    return Profile.PAYMENT;
  }

  @Override
  public boolean run(Link link) throws SQLException {
    link.update(PAY_WAREHOUSE, amount, warehouse);
    String names = nameAfterAddress(link.row(WAREHOUSE, warehouse));
    link.update(PAY_DISTRICT, amount, warehouse, district);
    names += "    " + nameAfterAddress(link.row(DISTRICT, warehouse, district));
    int w = buyer.warehouse();
    int d = buyer.district();
    int c = buyer.find(link);
    boolean badCredit;
    try (ResultSet row = link.row(CUSTOMER, w, d, c)) {
      Link.show(row, 13);
      badCredit = row.getString(14).equals("BC");
    }
    if (badCredit) {
      String data = c + " " + d + " " + w + " " + district + " " + warehouse + " " + amount + " ";
      try (ResultSet row = link.row(DATA, w, d, c)) {
        data += row.getString(1);
      }
      link.update(
          CHARGE_BAD_CREDIT,
          amount,
          amount,
          data.substring(0, Math.min(data.length(), DATA_LENGTH)),
          w,
          d,
          c);
    } else {
      link.update(CHARGE_GOOD_CREDIT, amount, amount, w, d, c);
    }
    link.update(ADD_HISTORY, w, d, c, warehouse, district, Request.now(), amount, names);
    return true;
  }

  private static String nameAfterAddress(ResultSet row) throws SQLException {
    try (row) {
      Link.show(row, 5);
      return row.getString(6);
    }
  }
}
