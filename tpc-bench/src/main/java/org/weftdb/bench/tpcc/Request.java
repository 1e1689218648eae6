package org.weftdb.bench.tpcc;

import java.sql.SQLException;
import java.sql.Timestamp;
import org.weftdb.bench.contender.Link;

/** One of the five transactions with its inputs, which stay the same when it is tried again. */
sealed interface Request permits NewOrder, Payment, OrderStatus, Delivery, StockLevel {
  /** The five, with the shares of clause 5.2.3 in per cent. */
  enum Profile {
    NEW_ORDER(45, false),
    PAYMENT(43, false),
    ORDER_STATUS(4, true),
    DELIVERY(4, false),
    STOCK_LEVEL(4, true);

    final int share;
    final boolean readOnly;

    Profile(int share, boolean readOnly) {
      this.share = share;
      this.readOnly = readOnly;
    }
  }

  Profile profile();

  /** Runs the statements. Returns false if the transaction is to be rolled back. */
  boolean run(Link link) throws SQLException;

  static Timestamp now() {
    return new Timestamp(System.currentTimeMillis());
  }
}
