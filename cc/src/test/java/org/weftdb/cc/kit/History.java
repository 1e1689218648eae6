package org.weftdb.cc.kit;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What came of playing a scenario.
 *
 * @param scenario what was played
 * @param attempts its transactions, client by client
 * @param finalRows the table when all had ended, or null if that is not known
 */
public record History(
    Scenario scenario, List<Attempt> attempts, Map<Integer, List<Long>> finalRows) {
  /** Returns how each transaction ended. */
  public List<Attempt.End> ends() {
    return attempts.stream().map(attempt -> attempt.end).toList();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    text.add(scenario.name() + ", from the keys " + scenario.keys());
    attempts.forEach(attempt -> text.add(attempt.toString()));
    return text.add("final rows " + finalRows).toString();
  }
}
