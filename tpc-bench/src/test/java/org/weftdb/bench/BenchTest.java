package org.weftdb.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.report.TpccReport;
import org.weftdb.bench.tpcc.Measurement;
import org.weftdb.bench.tpcc.Scale;

class BenchTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void everyContenderRunsAndStaysConsistent() throws SQLException {
    assertThat(
            bench(
                "--same-jvm -w 2 -t 4 --warmup 0.3 --seconds 0.3 --foreign-keys --json --peers hsqldb,sqlite"))
        .as(out.toString())
        .isZero();
    TpccReport report = new Gson().fromJson(out.toString(), TpccReport.class);
    assertThat(report.results())
        .extracting(Measurement::name)
        .contains("weft son (published)", "weft 2pl (published)", "hsqldb", "sqlite")
        .containsAll(Contender.protocols().stream().map(name -> "weft " + name).toList());
    assertThat(report.results()).allSatisfy(result -> assertThat(result.violations()).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"submit", "procedures"})
  void wholeTransactionsStayConsistent(String mode) {
    assertThat(
            bench(
                "--same-jvm -w 2 --warmup 0.2 --seconds 0.2 --peers none --settings defaults --mode "
                    + mode))
        .as(out.toString())
        .isZero();
    assertThat(out.toString()).containsPattern("weft son +" + mode + " +2 +8 +[1-9]");
  }

  @Test
  void underDataflowNoProcedureAbortsOrRunsAgain() {
    assertThat(
            bench(
                "--same-jvm -t 64 --warmup 0 --seconds 0.5 --peers none --protocols dataflow --mode procedures --json"))
        .as(out.toString())
        .isZero();
    Measurement result = new Gson().fromJson(out.toString(), TpccReport.class).results().get(0);
    assertThat(result.commits()).isPositive();
    assertThat(result.aborts()).isZero();
  }

  @Test
  void inLockstepTheDefaultsAbortFarLessThanThePaper() {
    assertThat(
            bench("--same-jvm --lockstep 300 --protocols son --settings published,defaults --json"))
        .as(out.toString())
        .isZero();
    List<Measurement> results = new Gson().fromJson(out.toString(), TpccReport.class).results();
    assertThat(results)
        .extracting(result -> result.commits() + result.rollbacks())
        .containsExactly(300L, 300L);
    assertThat(results.get(0).aborts()).isGreaterThan(10 * results.get(1).aborts());
  }

  @Test
  void inLockstepLeavingOutForUpdateCostsAborts() {
    String lockstep = "--same-jvm --lockstep 300 --protocols son --settings defaults --json";
    assertThat(bench(lockstep + " --no-for-update")).as(out.toString()).isZero();
    Measurement without = new Gson().fromJson(out.toString(), TpccReport.class).results().get(0);
    out.getBuffer().setLength(0);
    assertThat(bench(lockstep)).as(out.toString()).isZero();
    Measurement with = new Gson().fromJson(out.toString(), TpccReport.class).results().get(0);
    assertThat(without.aborts()).isGreaterThan(10 * with.aborts());
  }

  @Test
  void killsLoseNothing() {
    assertThat(bench("crash --rounds 4")).as(err.toString()).isZero();
    assertThat(out.toString()).contains("4 kills", "consistent each time");
  }

  @Test
  void comparesSchedulers() {
    assertThat(bench("schedulers --cores 2,4 --transactions 100")).as(err.toString()).isZero();
    assertThat(out.toString()).containsPattern("late-write +4 +\\d");
  }

  @Test
  void aForkedTrialPrintsATable() {
    assertThat(bench("--protocols none --peers h2 -t 1 --warmup 0 --seconds 0.2"))
        .as(out.toString())
        .isZero();
    assertThat(out.toString())
        .contains("not an audited")
        .containsPattern("h2 +interactive +1 +1 .* 0.00% .* yes");
    assertThat(err.toString()).contains("[1/1] h2: loading", "[1/1] h2: measuring");
  }

  @Test
  void theReportHasEverySectionAndNeedsNothingElse(@TempDir Path directory) throws IOException {
    Path page = directory.resolve("report.html");
    assertThat(
            bench(
                "--same-jvm --protocols son --peers none -t 2,3 --warmup 0 --seconds 0.1 --html "
                    + page))
        .isZero();
    assertThat(Files.readString(page))
        .contains(
            "Against terminals", "weft son (+late adds)", "by transaction", "by cause", "-t 2,3")
        .doesNotContain("<script", "src=", "href=", "NaN");
  }

  @Test
  void jmhRunsTheStatementsAndTheMixes() {
    assertThat(
            bench(
                "statements --only pointQuery,batchInsert --databases weft --warmup 0 --seconds 0.1"))
        .as(err.toString())
        .isZero();
    assertThat(bench("ycsb --protocols son --peers none --reads 0.5 -t 2 --warmup 0 --seconds 0.1"))
        .as(err.toString())
        .isZero();
    assertThat(out.toString())
        .containsPattern("pointQuery +[1-9]")
        .containsPattern("weft son +50% +0.99 +[1-9]");
  }

  /** The bounds are ones that any speed meets, or none. */
  @Test
  void theCrowdAndTheScalingAreCheckedAgainstTheirBounds() {
    String crowd = "crowd --protocols son -t 2,20 --warmup 0 --seconds 0.05 --least ";
    assertThat(bench(crowd + 0)).as(out.toString()).isZero();
    assertThat(bench(crowd + "Infinity")).isOne();
    assertThat(bench("scaling --rows 50 --runs 1 --most Infinity")).as(err.toString()).isZero();
    assertThat(bench("scaling --rows 50 --runs 1 --most 0")).isOne();
    assertThat(out.toString())
        .containsPattern("son +20 .* 0\\R")
        .containsPattern("hsqldb +cascade");
  }

  @Test
  void aUsersOwnTableIsLeftAlone() throws SQLException {
    String url = "jdbc:weft:mem:owned";
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE customer AS SELECT 1 AS id");
      assertThat(bench("--same-jvm --url " + url)).isOne();
      assertThat(out.toString()).contains("failed", "customer");
      assertThat(statement.executeUpdate("DELETE FROM customer")).isOne();
      statement.execute("CREATE TABLE item (); SHUTDOWN");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--protocols sun, Perhaps you meant \"son\"",
    "--peers h3, the peers are h2",
    "-t 0, must be positive"
  })
  void aWrongCommandSaysWhatIsRight(String arguments, String message) {
    assertThat(bench(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  private int bench(String arguments) {
    return Bench.commandLine(warehouses -> new Scale(warehouses, 500, 30))
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(arguments.split(" "));
  }
}
