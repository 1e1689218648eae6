package org.weftdb.bench.tpcc;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.weftdb.bench.contender.Link;
import org.weftdb.bench.contender.Pool;

/** The loaded tables in a database. Closing drops them, and never a table that was there before. */
final class Tables implements AutoCloseable {
  private final Pool pool;
  private final Deque<TpccTable> created = new ArrayDeque<>();
  private boolean hasProcedures;

  Tables(Pool pool) {
    this.pool = pool;
  }

  void load(Plan plan, Consumer<String> progress) throws SQLException, IOException {
    for (TpccTable table : TpccTable.values()) {
      pool.execute(table.create(pool.dialect(), plan.foreignKeys()));
      created.push(table);
    }
    for (String index : TpccTable.INDEXES) {
      pool.execute(index);
    }
    if (plan.mode().on(pool.dialect()) == Mode.PROCEDURES) {
      pool.execute(CallingClient.script());
      hasProcedures = true;
    }
    try (Link link = new Link(pool)) {
      new Loader(link, plan.scale(), plan.seed(), progress).load();
    }
    for (TpccTable table : TpccTable.values()) {
      String analyze = pool.dialect().analyze(table.sqlName());
      if (analyze != null) {
        pool.execute(analyze);
      }
    }
  }

  @Override
  public void close() throws SQLException {
    if (!pool.isEmbedded()) {
      if (hasProcedures) {
        pool.execute(
            "DROP PROCEDURE tpcc_new_order, tpcc_payment, tpcc_order_status, tpcc_delivery, tpcc_stock_level");
      }
      for (TpccTable table : created) {
        pool.execute("DROP TABLE " + table.sqlName());
      }
    }
  }
}
