package org.weftdb.cc.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The kit's scenarios: those written out, each named after what it would catch, and random ones.
 */
public final class Scenarios {
  private static final List<Op.Kind> READS = List.of(Op.Kind.READ, Op.Kind.READ, Op.Kind.SCAN);

  /** Every kind of step, the commoner ones more than once. */
  public static final List<Op.Kind> MIXED =
      kinds(
          "read read read read scan scan lock put put insert update update add add delete"
              + " savepoint undo");

  /** Steps on the read-write registers that the papers treat. */
  public static final List<Op.Kind> REGISTERS = kinds("read read read put put");

  private Scenarios() {}

  /** Returns the written scenarios. */
  public static List<Scenario> anomalies() {
    try (InputStream in = Scenarios.class.getResourceAsStream("anomalies.txt")) {
      List<Scenario> scenarios = new ArrayList<>();
      for (String block :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1)) {
        String[] nameAndRest = block.split("\\R", 2);
        scenarios.add(Scenario.parse(nameAndRest[0].substring(2), nameAndRest[1]));
      }
      return scenarios;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a few clients with a few short transactions each, over a few keys. */
  public static Scenario random(Random random, List<Op.Kind> kinds) {
    int keyCount = 2 + random.nextInt(4);
    boolean sparse = kinds.contains(Op.Kind.INSERT);
    List<Integer> keys =
        IntStream.range(0, keyCount)
            .filter(key -> !sparse || random.nextInt(4) > 0)
            .boxed()
            .toList();
    List<List<Op>> clients = new ArrayList<>();
    for (int count = 2 + random.nextInt(4); clients.size() < count; ) {
      List<Op> steps = new ArrayList<>();
      for (int left = 1 + random.nextInt(count > 3 ? 2 : 3); left > 0; left--) {
        boolean readOnly = random.nextInt(6) == 0;
        if (readOnly || random.nextInt(4) == 0) {
          steps.add(Op.parse(readOnly ? "readonly" : "begin", 0));
        }
        for (int length = 1 + random.nextInt(5); length > 0; length--) {
          List<Op.Kind> choices = readOnly ? READS : kinds;
          Op.Kind kind = choices.get(random.nextInt(choices.size()));
          long value = Scenario.valueOf(clients.size(), steps.size());
          steps.add(randomOp(random, kind, keyCount, value, readOnly));
        }
        steps.add(Op.parse(random.nextInt(12) == 0 ? "rollback" : "commit", 0));
      }
      clients.add(steps);
    }
    return new Scenario("random", keys, clients);
  }

  private static Op randomOp(
      Random random, Op.Kind kind, int keyCount, long value, boolean readOnly) {
    int key = random.nextInt(keyCount);
    String columns =
        List.of("a", "a", "b", "c", "ab", "abc").get(random.nextInt(kind == Op.Kind.ADD ? 4 : 6));
    Op.Scan scan =
        kind != Op.Kind.SCAN
            ? null
            : new Op.Scan(
                key + random.nextInt(keyCount),
                random.nextBoolean(),
                1 + random.nextInt(keyCount),
                !readOnly && random.nextInt(4) == 0);
    return new Op(kind, key, columns, value, scan);
  }

  private static List<Op.Kind> kinds(String names) {
    return Stream.of(names.split(" ", -1))
        .map(name -> Op.Kind.valueOf(name.toUpperCase(Locale.ROOT)))
        .toList();
  }
}
