package org.weftdb.bench.tpcc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Deals one terminal its requests. */
final class Deck {
  private static final Request.Profile[] PROFILES = Request.Profile.values();

  private final Dice dice;
  private final Scale scale;
  private final int warehouse;
  private final int homeDistrict;

  /** Makes the deck of a terminal, counted from zero. Terminals take the warehouses in turn. */
  Deck(Scale scale, long seed, int terminal) {
    this.dice = new Dice(seed, terminal + 1, scale);
    this.scale = scale;
    this.warehouse = terminal % scale.warehouses() + 1;
    this.homeDistrict = terminal / scale.warehouses() % Scale.DISTRICTS + 1;
  }

  Request next() {
    return switch (profile()) {
      case NEW_ORDER -> newOrder();
      case PAYMENT -> payment();
      case ORDER_STATUS -> new OrderStatus(buyer(warehouse, district()));
      case DELIVERY -> new Delivery(warehouse, dice.between(1, 10));
      case STOCK_LEVEL -> new StockLevel(warehouse, homeDistrict, dice.between(10, 20));
    };
  }

  private Request.Profile profile() {
    int card = dice.between(0, 99);
    int index = 0;
    while (card >= PROFILES[index].share) {
      card -= PROFILES[index++].share;
    }
    return PROFILES[index];
  }

  private Request newOrder() {
    List<NewOrder.Line> lines = new ArrayList<>();
    boolean mistyped = dice.percent(1);
    for (int left = dice.between(5, 15); left > 0; left--) {
      int item = mistyped && left == 1 ? scale.items() + 1 : dice.item();
      int supplier = dice.percent(1) ? dice.warehouseOtherThan(warehouse) : warehouse;
      lines.add(new NewOrder.Line(item, supplier, dice.between(1, 10)));
    }
    // Taking stock in one order keeps two orders from deadlocking, under any system.
    lines.sort(
        Comparator.comparingInt(NewOrder.Line::item).thenComparingInt(NewOrder.Line::supplier));
    return new NewOrder(warehouse, district(), dice.customer(), lines);
  }

  private Request payment() {
    int district = district();
    Buyer buyer =
        dice.percent(85)
            ? buyer(warehouse, district)
            : buyer(dice.warehouseOtherThan(warehouse), district());
    return new Payment(warehouse, district, buyer, dice.decimal(100, 500_000, 2));
  }

  private Buyer buyer(int w, int d) {
    return dice.percent(60)
        ? new Buyer(w, d, 0, dice.lastNameToFind())
        : new Buyer(w, d, dice.customer(), null);
  }

  private int district() {
    return dice.between(1, Scale.DISTRICTS);
  }
}
