package org.weftdb.bench.tpcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeckTest {
  private static final int DEALT = 100_000;
  private static final Scale SCALE = Scale.standard(3);

  private final List<Request> requests = deal(7, 0);

  @Test
  void aSeedAndATerminalDecideTheRequests() {
    assertThat(deal(7, 0)).isEqualTo(requests).isNotEqualTo(deal(8, 0)).isNotEqualTo(deal(7, 3));
  }

  @Test
  void theMixIsTheSpecifications() {
    assertThat(
            Stream.of(Request.Profile.values())
                .map(
                    profile ->
                        Math.round(
                            100 * fraction(requests, request -> request.profile() == profile))))
        .containsExactly(45L, 43L, 4L, 4L, 4L);
    List<NewOrder> orders = only(NewOrder.class);
    assertThat(
            fraction(
                orders,
                order -> order.lines().get(order.lines().size() - 1).item() > SCALE.items()))
        .isCloseTo(0.01, within(0.002));
    List<Payment> payments = only(Payment.class);
    assertThat(fraction(payments, payment -> payment.buyer().warehouse() != 1))
        .isCloseTo(0.15, within(0.01));
    assertThat(fraction(payments, payment -> payment.buyer().lastName() != null))
        .isCloseTo(0.6, within(0.01));
  }

  @Test
  void customersAreSkewed() {
    List<NewOrder> orders = only(NewOrder.class);
    Map<Integer, Long> counts =
        orders.stream().collect(Collectors.groupingBy(NewOrder::customer, Collectors.counting()));
    assertThat(counts.keySet()).allMatch(customer -> customer >= 1 && customer <= 3000);
    // All ten low bits are set with a chance of (3/4)^10, and three customers share that.
    assertThat((double) Collections.max(counts.values()) / orders.size())
        .isCloseTo(0.019, within(0.004));
  }

  private static List<Request> deal(long seed, int terminal) {
    return Stream.generate(new Deck(SCALE, seed, terminal)::next).limit(DEALT).toList();
  }

  private <T> List<T> only(Class<T> type) {
    return requests.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static <T> double fraction(List<T> all, Predicate<T> test) {
    return (double) all.stream().filter(test).count() / all.size();
  }
}
