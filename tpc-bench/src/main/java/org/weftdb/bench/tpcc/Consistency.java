package org.weftdb.bench.tpcc;

import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.weftdb.bench.contender.Pool;

/**
 * Checks the twelve conditions of clause 3.3.2. It scans the tables and adds up in Java, so that it
 * trusts as little of the database as it can. Money is in cents.
 */
final class Consistency {
  private final Pool pool;
  private final Scale scale;
  private final Map<Integer, String> violations = new TreeMap<>();
  private final Map<Long, District> districts = new HashMap<>();
  private final Map<Long, Order> orders = new HashMap<>();
  private final Map<Long, Account> accounts = new HashMap<>();
  private long payments;

  private static final class District {
    long paid;
    long lastOrder;
    long orders;
    long declaredLines;
    long lines;
    long waiting;
    long firstWaiting = Long.MAX_VALUE;
    long lastWaiting;
    long deliveries;
  }

  private static final class Order {
    int lines;
    int deliveredLines;
    long deliveredAmount;
    boolean waiting;
  }

  private static final class Account {
    long delivered;
    long paid;
  }

  private Consistency(Pool pool, Scale scale) {
    this.pool = pool;
    this.scale = scale;
  }

  /**
   * Returns the first breach of each condition, and any difference between the rows that were added
   * and the commits that were acknowledged.
   */
  static List<String> check(Pool pool, Scale scale, long newOrders, long payments)
      throws SQLException {
    Consistency check = new Consistency(pool, scale);
    check.readDetails();
    check.checkOrders();
    check.checkCustomers();
    check.checkDistricts();
    List<String> found = new ArrayList<>(check.violations.values());
    long loaded = (long) scale.warehouses() * Scale.DISTRICTS * scale.customers();
    long orders = check.districts.values().stream().mapToLong(district -> district.orders).sum();
    if (orders - loaded != newOrders || check.payments - loaded != payments) {
      found.add(
          "%d orders and %d payments committed, but there are %d and %d"
              .formatted(newOrders, payments, orders - loaded, check.payments - loaded));
    }
    return found;
  }

  private void readDetails() throws SQLException {
    pool.each(
        "SELECT ol_w_id, ol_d_id, ol_o_id, ol_amount, ol_delivery_d FROM order_line",
        row -> {
          Order order = order(row);
          order.lines++;
          district(row).lines++;
          if (row.getObject(5) != null) {
            order.deliveredLines++;
            order.deliveredAmount += cents(row, 4);
          }
        });
    pool.each(
        "SELECT no_w_id, no_d_id, no_o_id FROM new_order",
        row -> {
          order(row).waiting = true;
          District district = district(row);
          district.waiting++;
          district.firstWaiting = Math.min(district.firstWaiting, row.getInt(3));
          district.lastWaiting = Math.max(district.lastWaiting, row.getInt(3));
        });
    pool.each(
        "SELECT h_w_id, h_d_id, h_c_w_id, h_c_d_id, h_c_id, h_amount FROM history",
        row -> {
          payments++;
          district(row).paid += cents(row, 6);
          account(row.getInt(3), row.getInt(4), row.getInt(5)).paid += cents(row, 6);
        });
  }

  private void checkOrders() throws SQLException {
    pool.each(
        "SELECT o_w_id, o_d_id, o_id, o_c_id, o_ol_cnt, o_carrier_id FROM orders",
        row -> {
          Order order = order(row);
          District district = district(row);
          int lines = row.getInt(5);
          boolean carried = row.getObject(6) != null;
          district.orders++;
          district.declaredLines += lines;
          district.lastOrder = Math.max(district.lastOrder, row.getInt(3));
          account(row.getInt(1), row.getInt(2), row.getInt(4)).delivered += order.deliveredAmount;
          expect(5, row, 3, order.waiting ? 1 : 0, carried ? 0 : 1);
          expect(6, row, 3, order.lines, lines);
          expect(7, row, 3, order.deliveredLines, carried ? order.lines : 0);
        });
  }

  private void checkCustomers() throws SQLException {
    pool.each(
        "SELECT c_w_id, c_d_id, c_id, c_balance, c_ytd_payment, c_delivery_cnt FROM customer",
        row -> {
          Account account = account(row.getInt(1), row.getInt(2), row.getInt(3));
          district(row).deliveries += row.getInt(6);
          expect(10, row, 3, cents(row, 4), account.delivered - account.paid);
          expect(12, row, 3, cents(row, 4) + cents(row, 5), account.delivered);
        });
  }

  private void checkDistricts() throws SQLException {
    long[] districtTotals = new long[scale.warehouses() + 1];
    long[] historyTotals = new long[scale.warehouses() + 1];
    pool.each(
        "SELECT d_w_id, d_id, d_ytd, d_next_o_id FROM district",
        row -> {
          District district = district(row);
          districtTotals[row.getInt(1)] += cents(row, 3);
          historyTotals[row.getInt(1)] += district.paid;
          expect(2, row, 2, row.getInt(4) - 1, district.lastOrder);
          if (district.waiting > 0) {
            expect(2, row, 2, district.lastWaiting, district.lastOrder);
            expect(3, row, 2, district.waiting, district.lastWaiting - district.firstWaiting + 1);
          }
          expect(4, row, 2, district.lines, district.declaredLines);
          expect(9, row, 2, cents(row, 3), district.paid);
          // The clause gives the difference as loaded; each delivery adds one to it.
          expect(
              11,
              row,
              2,
              district.orders - district.waiting,
              scale.delivered() + district.deliveries);
        });
    pool.each(
        "SELECT w_id, w_ytd FROM warehouse",
        row -> {
          expect(1, row, 1, cents(row, 2), districtTotals[row.getInt(1)]);
          expect(8, row, 1, cents(row, 2), historyTotals[row.getInt(1)]);
        });
  }

  private void expect(int condition, ResultSet row, int keyColumns, long found, long wanted)
      throws SQLException {
    if (found != wanted && !violations.containsKey(condition)) {
      List<Integer> key = new ArrayList<>();
      for (int i = 1; i <= keyColumns; i++) {
        key.add(row.getInt(i));
      }
      violations.put(
          condition,
          "condition %d at key %s: %d is not %d".formatted(condition, key, found, wanted));
    }
  }

  private District district(ResultSet row) throws SQLException {
    return districts.computeIfAbsent(
        key(row.getInt(1), row.getInt(2), 0), unused -> new District());
  }

  private Order order(ResultSet row) throws SQLException {
    return orders.computeIfAbsent(
        key(row.getInt(1), row.getInt(2), row.getInt(3)), unused -> new Order());
  }

  private Account account(int warehouse, int district, int customer) {
    return accounts.computeIfAbsent(key(warehouse, district, customer), unused -> new Account());
  }

  private long key(int warehouse, int district, int number) {
    return ((long) number * scale.warehouses() + warehouse) * Scale.DISTRICTS + district;
  }

  /** SQLite keeps decimals as floating point, so they are rounded. */
  private static long cents(ResultSet row, int column) throws SQLException {
    return row.getBigDecimal(column).setScale(2, RoundingMode.HALF_UP).unscaledValue().longValue();
  }
}
