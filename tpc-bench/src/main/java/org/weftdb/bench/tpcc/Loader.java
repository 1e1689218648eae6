package org.weftdb.bench.tpcc;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Link;

/** Fills the tables as clause 4.3.3 says. */
final class Loader {
  private static final int BATCH_ROWS = 2_000;
  private static final BigDecimal FIRST_PAYMENT = new BigDecimal("10.00");

  private final Link link;
  private final Scale scale;
  private final Dice dice;
  private final Consumer<String> progress;
  private final Timestamp now = Request.now();
  private final Map<TpccTable, String> inserts = new EnumMap<>(TpccTable.class);
  private final Map<TpccTable, PreparedStatement> batches = new EnumMap<>(TpccTable.class);
  private long rows;

  Loader(Link link, Scale scale, long seed, Consumer<String> progress) {
    this.link = link;
    this.scale = scale;
    this.dice = new Dice(seed, 0, scale);
    this.progress = progress;
  }

  void load() throws SQLException {
    for (int item = 1; item <= scale.items(); item++) {
      add(
          TpccTable.ITEM,
          item,
          dice.between(1, 10_000),
          dice.letters(14, 24),
          dice.decimal(100, 10_000, 2),
          dice.brandData());
    }
    for (int w = 1; w <= scale.warehouses(); w++) {
      warehouse(w);
    }
    flush();
  }

  private void warehouse(int w) throws SQLException {
    BigDecimal districtPaid = FIRST_PAYMENT.multiply(BigDecimal.valueOf(scale.customers()));
    BigDecimal paid = districtPaid.multiply(BigDecimal.valueOf(Scale.DISTRICTS));
    add(
        TpccTable.WAREHOUSE,
        w,
        dice.letters(6, 10),
        street(),
        street(),
        street(),
        state(),
        zip(),
        tax(),
        paid);
    for (int item = 1; item <= scale.items(); item++) {
      List<Object> row = new ArrayList<>(List.of(w, item, dice.between(10, 100)));
      for (int d = 1; d <= Scale.DISTRICTS; d++) {
        row.add(dice.letters(24, 24));
      }
      row.addAll(List.of(0, 0, 0, dice.brandData()));
      add(TpccTable.STOCK, row.toArray());
    }
    for (int d = 1; d <= Scale.DISTRICTS; d++) {
      add(
          TpccTable.DISTRICT,
          w,
          d,
          dice.letters(6, 10),
          street(),
          street(),
          street(),
          state(),
          zip(),
          tax(),
          districtPaid,
          scale.customers() + 1);
      for (int c = 1; c <= scale.customers(); c++) {
        customer(w, d, c);
      }
      int[] buyers = dice.permutation(scale.customers());
      for (int o = 1; o <= buyers.length; o++) {
        order(w, d, o, buyers[o - 1]);
      }
    }
  }

  private void customer(int w, int d, int c) throws SQLException {
    add(
        TpccTable.CUSTOMER,
        w,
        d,
        c,
        dice.letters(8, 16),
        "OE",
        c <= scale.names() ? Dice.lastName(c - 1) : dice.lastNameToLoad(),
        street(),
        street(),
        street(),
        state(),
        zip(),
        dice.digits(16),
        now,
        dice.percent(10) ? "BC" : "GC",
        new BigDecimal("50000.00"),
        dice.decimal(0, 5_000, 4),
        FIRST_PAYMENT.negate(),
        FIRST_PAYMENT,
        1,
        0,
        dice.letters(300, 500));
    add(TpccTable.HISTORY, w, d, c, w, d, now, FIRST_PAYMENT, dice.letters(12, 24));
  }

  private void order(int w, int d, int o, int customer) throws SQLException {
    boolean delivered = o <= scale.delivered();
    int lines = dice.between(5, 15);
    add(TpccTable.ORDERS, w, d, o, customer, now, delivered ? dice.between(1, 10) : null, lines, 1);
    if (!delivered) {
      add(TpccTable.NEW_ORDER, w, d, o);
    }
    for (int line = 1; line <= lines; line++) {
      BigDecimal amount = delivered ? BigDecimal.valueOf(0, 2) : dice.decimal(1, 999_999, 2);
      add(
          TpccTable.ORDER_LINE,
          w,
          d,
          o,
          line,
          dice.between(1, scale.items()),
          w,
          delivered ? now : null,
          5,
          amount,
          dice.letters(24, 24));
    }
  }

  private String street() {
    return dice.letters(10, 20);
  }

  private String state() {
    return dice.letters(2, 2);
  }

  private String zip() {
    return dice.digits(4) + "11111";
  }

  private BigDecimal tax() {
    return dice.decimal(0, 2_000, 4);
  }

  private void add(TpccTable table, @Nullable Object... row) throws SQLException {
    PreparedStatement insert =
        link.bind(inserts.computeIfAbsent(table, t -> t.insert(row.length)), row);
    insert.addBatch();
    batches.put(table, insert);
    if (++rows % BATCH_ROWS == 0) {
      flush();
    }
  }

  private void flush() throws SQLException {
    link.begin(false);
    for (PreparedStatement batch : batches.values()) {
      batch.executeBatch();
    }
    link.commit();
    batches.clear();
    progress.accept(String.format(Locale.ROOT, "loading, %,d rows", rows));
  }
}
