package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What some clients do, in no order among them.
 *
 * @param name what it shows
 * @param keys the keys that have a row of zeros at the start
 * @param clients the steps of each client, whose last one ends a transaction
 */
public record Scenario(String name, List<Integer> keys, List<List<Op>> clients) {
  /**
   * Reads a scenario whose first line lists the keys, and whose other lines are the clients.
   *
   * <pre>
   * rows 1 2
   * read 1; update 2; commit
   * read 2; update 1; commit
   * </pre>
   */
  public static Scenario parse(String name, String text) {
    List<String> lines = text.strip().lines().toList();
    List<Integer> keys =
        Stream.of(lines.get(0).split(" +", -1)).skip(1).map(Integer::valueOf).toList();
    List<List<Op>> clients = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<Op> steps = new ArrayList<>();
      for (String step : line.split(";", -1)) {
        steps.add(Op.parse(step, valueOf(clients.size(), steps.size())));
      }
      clients.add(steps);
    }
    return new Scenario(name, keys, clients);
  }

  /** Returns what a step writes: the client, counted from 1, in the hundreds, then the step. */
  static long valueOf(int client, int step) {
    return 100L * (client + 1) + step;
  }
}
