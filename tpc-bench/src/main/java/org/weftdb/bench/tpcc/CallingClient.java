package org.weftdb.bench.tpcc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Function;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;

/** Sends each transaction as a call of one of the procedures in {@code procedures.sql}. */
final class CallingClient implements Client {
  private static final String RAISED = "P0001";

  private final Connection connection;
  private final Link link;

  CallingClient(Pool pool) throws SQLException {
    connection = pool.connection();
    link = new Link(connection, pool);
    connection.setAutoCommit(true);
  }

  /** Returns the script that creates the procedures. */
  static String script() throws IOException {
    try (InputStream in =
        requireNonNull(CallingClient.class.getResourceAsStream("procedures.sql"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Override
  public boolean attempt(Request request) throws SQLException {
    connection.setReadOnly(request.profile().readOnly);
    try {
      PreparedStatement call = call(request);
      if (call.execute()) {
        try (ResultSet summary = call.getResultSet()) {
          summary.next();
          Link.show(summary, 1);
        }
      }
      return true;
    } catch (SQLException e) {
      if (!RAISED.equals(e.getSQLState())) {
        throw e;
      }
      return false;
    }
  }

  private PreparedStatement call(Request request) throws SQLException {
    if (request instanceof NewOrder order) {
      return link.bind(
          "CALL tpcc_new_order(?, ?, ?, ?, ?, ?, ?, ?)",
          order.warehouse(),
          order.district(),
          order.customer(),
          each(order, NewOrder.Line::item),
          each(order, NewOrder.Line::supplier),
          each(order, NewOrder.Line::quantity),
          order.allLocal(),
          Request.now());
    }
    if (request instanceof Payment payment) {
      Buyer buyer = payment.buyer();
      return link.bind(
          "CALL tpcc_payment(?, ?, ?, ?, ?, ?, ?, ?)",
          payment.warehouse(),
          payment.district(),
          buyer.warehouse(),
          buyer.district(),
          buyer.number(),
          buyer.lastName(),
          payment.amount(),
          Request.now());
    }
    if (request instanceof OrderStatus status) {
      Buyer buyer = status.buyer();
      return link.bind(
          "CALL tpcc_order_status(?, ?, ?, ?)",
          buyer.warehouse(),
          buyer.district(),
          buyer.number(),
          buyer.lastName());
    }
    if (request instanceof Delivery delivery) {
      return link.bind(
          "CALL tpcc_delivery(?, ?, ?)", delivery.warehouse(), delivery.carrier(), Request.now());
    }
    StockLevel level = (StockLevel) request;
    return link.bind(
        "CALL tpcc_stock_level(?, ?, ?)", level.warehouse(), level.district(), level.threshold());
  }

  private Array each(NewOrder order, Function<NewOrder.Line, Integer> part) throws SQLException {
    return connection.createArrayOf(
        "int4", order.lines().stream().map(part).toArray(Integer[]::new));
  }

  @Override
  public void close() throws SQLException {
    link.close();
  }
}
