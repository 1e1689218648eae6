package org.weftdb.cc.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.weftdb.cc.spi.ProtocolProvider;

/** The tests of a protocol, under every combination of the options that it accepts. */
public abstract class ProtocolKit {
  /** Returns the protocol to test. */
  protected abstract ProtocolProvider provider();

  @TestFactory
  public Stream<DynamicTest> anomaliesInEveryInterleaving() {
    List<Checks> all = Checks.of(provider());
    assertThat(all).as("the combinations of options that the protocol accepts").isNotEmpty();
    return Scenarios.anomalies().stream()
        .map(
            scenario ->
                DynamicTest.dynamicTest(
                    scenario.name(),
                    () -> all.forEach(checks -> checks.everyInterleaving(scenario))));
  }

  @Property(tries = 300, seed = "1")
  public void randomHistories(@ForAll("seeds") long seed) {
    Checks.of(provider()).forEach(checks -> checks.randomHistory(seed));
  }

  @Property(tries = 10, seed = "2")
  public void randomHistoriesOnRealThreads(@ForAll("seeds") long seed) {
    Checks.of(provider()).forEach(checks -> checks.race(seed));
  }

  /** Returns seeds without jqwik's bias to small numbers, which would repeat histories. */
  @Provide
  public Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }
}
