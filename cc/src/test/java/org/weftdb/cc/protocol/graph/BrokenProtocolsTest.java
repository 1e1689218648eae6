package org.weftdb.cc.protocol.graph;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Settings;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Forwarding;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.Scenarios;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.store.Stores;

/** The kit can fail: each of these protocols is a right one with one rule taken out. */
class BrokenProtocolsTest {
  @ParameterizedTest
  @ValueSource(strings = {"son", "graph"})
  void withoutCommittedReaders(String name) {
    assertFails(
        Forwarding.wrap(
            Stores.provider(name), real -> ignoring(real, (finished, statement) -> finished)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph"})
  void withoutRangeReads(String name) {
    assertFails(
        Forwarding.wrap(
            Stores.provider(name),
            real -> ignoring(real, (finished, statement) -> statement.startsWith("scan"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph"})
  void withEarlyCollection(String name) {
    assertFails(Forwarding.wrap(Stores.provider(name), BrokenProtocolsTest::settlingAtOnce));
  }

  /** One round leaves a cycle in the graph, whose transactions never settle. */
  @Test
  void withGreedyBlindWrites() {
    Settings settings = Options.of("graph&waits=false");
    assertFails(
        Forwarding.wrap(
            new AbortsAvoider(), unused -> new PrecedenceGraph(settings, WritePlacement::round)));
  }

  private static void assertFails(ProtocolProvider broken) {
    Settings settings = Options.of(broken.name() + "&waits=false");
    Checks checks = new Checks(settings, () -> Stores.open(settings, broken));
    assertThatThrownBy(() -> Scenarios.anomalies().forEach(checks::everyInterleaving))
        .as("the scenarios")
        .hasMessageMatching("(?s)(no serial order|something is kept).*");
    assertThatThrownBy(() -> new Random(1).longs(200_000).forEach(checks::randomHistory))
        .as("random histories")
        .isInstanceOf(AssertionError.class);
  }

  /** Hides readers from commits, by whether they have finished and by their statement. */
  private static <P extends Participant> Protocol<P> ignoring(
      Protocol<P> real, BiPredicate<Boolean, String> hidden) {
    Set<P> finished = new HashSet<>();
    return new Forwarding<>(real) {
      @Override
      public void commit(P writer, List<Overwrite<P>> overwrites, boolean blind) {
        List<Overwrite<P>> shown = new ArrayList<>();
        for (Overwrite<P> overwrite : overwrites) {
          List<Overwrite.Rival<P>> readers = new ArrayList<>(overwrite.readers());
          readers.removeIf(
              r -> hidden.test(finished.contains(r.transaction()), r.why().first().statement()));
          shown.add(new Overwrite<>(overwrite.writers(), readers, overwrite.blind()));
        }
        super.commit(writer, shown, blind);
      }

      @Override
      public void finish(P transaction, Outcome outcome, long time) {
        finished.add(transaction);
        super.finish(transaction, outcome, time);
      }
    };
  }

  private static <P extends Participant> Protocol<P> settlingAtOnce(Protocol<P> real) {
    return new Forwarding<>(real) {
      @Override
      public boolean settle(P transaction) {
        return true;
      }
    };
  }
}
