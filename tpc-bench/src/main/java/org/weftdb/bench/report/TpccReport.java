package org.weftdb.bench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.bench.tpcc.Measurement;
import org.weftdb.bench.tpcc.Plan;

/**
 * The results of one run of the command. The names are those of the JSON.
 *
 * @param failures the trials that ended in an error, each with its reason
 */
public record TpccReport(
    String benchmark,
    String command,
    Machine machine,
    Plan plan,
    List<Measurement> results,
    List<String> failures) {
  /** What the figures are, and are not. */
  public static final String TITLE = "TPC-C style workload (not an audited TPC-C result)";

  /** Whether every trial ran to its end and left its database consistent. */
  public boolean isSound() {
    return problems().isEmpty();
  }

  /** Returns the results for a terminal. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(benchmark, method(), "", table().toString()));
    lines.addAll(problems());
    return String.join(System.lineSeparator(), lines);
  }

  List<String> problems() {
    List<String> problems = new ArrayList<>(failures);
    for (Measurement result : results) {
      result.violations().forEach(violation -> problems.add(result.name() + ": " + violation));
    }
    return problems;
  }

  TextTable table() {
    TextTable table =
        new TextTable(
            "",
            "mode",
            "warehouses",
            "terminals",
            "commits/s",
            "aborts",
            "waiting",
            "p50 ms",
            "p99 ms",
            "consistent");
    for (Measurement result : results) {
      table.add(
          result.name(),
          result.mode(),
          Integer.toString(result.warehouses()),
          Integer.toString(result.terminals()),
          TextTable.number(result.commitsPerSecond(), 0),
          TextTable.percent(result.abortRate(), 2),
          result.waiting() == null ? "-" : TextTable.percent(result.waiting(), 0),
          TextTable.number(result.p50Millis(), 2),
          TextTable.number(result.p99Millis(), 2),
          result.violations().isEmpty() ? "yes" : "NO");
    }
    return table;
  }

  /** Returns the times, the seed and the machine in a line. */
  public String method() {
    String length =
        plan.lockstep() > 0
            ? plan.lockstep() + " transactions in lockstep, where only the aborts mean anything"
            : seconds(plan.measureMillis())
                + " s after "
                + seconds(plan.warmupMillis())
                + " s of warm-up";
    return length + "; seed " + plan.seed() + "; " + machine;
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
  }
}
