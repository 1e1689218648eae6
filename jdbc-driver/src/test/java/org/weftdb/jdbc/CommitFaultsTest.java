package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weftdb.jdbc.WithDatabase.rows;
import static org.weftdb.jdbc.WithDatabase.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.store.Stores;

/**
 * Fails each point at which a commit asks for memory, once and then for good. The transaction must
 * be whole or absent, as its caller was told, in memory and after a kill; and the database must go
 * on, and keep nothing of it.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommitFaultsTest {
  private enum Told {
    COMMITTED,
    FAILED,
    IN_DOUBT
  }

  private interface Step {
    void run() throws SQLException;
  }

  private static final String SCHEMA =
      """
      CREATE TABLE account (id int PRIMARY KEY, round int, total int);
      CREATE INDEX ON account (round);
      INSERT INTO account VALUES (1, 0, 0), (2, 0, 0);
      CREATE TABLE latest (round int PRIMARY KEY);
      INSERT INTO latest VALUES (0);
      CREATE TABLE history (id serial PRIMARY KEY, round int);
      CREATE PROCEDURE play(r int, INOUT said int) LANGUAGE plpgsql AS $$ BEGIN
        UPDATE account SET round = r, total = total + 1;
        DELETE FROM latest;
        INSERT INTO latest VALUES (r);
        INSERT INTO history (round) VALUES (r);
      END $$
      """;

  private static final String STATE =
      "SELECT (SELECT string_agg(round || ':' || total, ',') FROM account WHERE round >= 0),"
          + " (SELECT string_agg(round::text, ',') FROM latest),"
          + " (SELECT count(*) || ':' || coalesce(sum(round), 0) FROM history)";

  private static Driver faulty;

  @TempDir Path directory;

  private final List<Connection> connections = new ArrayList<>();
  private final Set<Told> seen = EnumSet.noneOf(Told.class);
  private String url;
  private Connection writer;
  private Connection observer;
  private PreparedStatement call;
  private int round;
  private int lastKept;
  private int kept;
  private int keptSum;

  @BeforeAll
  static void load() throws ReflectiveOperationException {
    faulty = MemoryFaults.driver();
  }

  static Stream<Arguments> databases() {
    return Stores.protocols().stream()
        .flatMap(protocol -> Stream.of("mem", "file").map(place -> Arguments.of(protocol, place)));
  }

  @ParameterizedTest
  @MethodSource("databases")
  void atEachPointOfACommit(String protocol, String place) throws Exception {
    open(protocol, place);
    writer.setAutoCommit(false);
    Connection reader = connect();
    reader.setReadOnly(true);
    reader.setAutoCommit(false);
    for (boolean lasts : new boolean[] {false, true}) {
      for (boolean besideReader : new boolean[] {false, true}) {
        int point = 0;
        for (boolean struck = true; struck; point++) {
          List<String> before = besideReader ? rows(reader, STATE) : null;
          callNext();
          run(writer, "SET LOCAL search_path = public, other; SET LOCAL lock_timeout = 9000");
          run(writer, "DROP TABLE IF EXISTS made; CREATE TABLE made AS SELECT " + round);
          struck = attempt(point, lasts, writer::commit);
          assertThat(rows(writer, "SHOW search_path").get(0)).doesNotContain("other");
          writer.rollback();
          if (besideReader) {
            assertStillSees(reader, before);
          }
          if (kept > 0) {
            assertThat(rows(observer, "TABLE made")).containsExactly("" + lastKept);
          }
        }
        assertThat(point).isGreaterThan(15);
      }
    }
    assertAllIsWell(place);
    assertNothingIsKept();
  }

  /** Here the statement's own points count too, and those that make its result. */
  @ParameterizedTest
  @MethodSource("databases")
  void atEachPointOfAnAutoCommitCall(String protocol, String place) throws Exception {
    open(protocol, place);
    attempt(Integer.MAX_VALUE, false, this::callNext);
    for (boolean lasts : new boolean[] {false, true}) {
      int point = 0;
      while (attempt(point, lasts, this::callNext)) {
        point++;
      }
      assertThat(point).isGreaterThan(100);
    }
    assertAllIsWell(place);
    assertNothingIsKept();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStatementThatFailsLeavesNothingForTheNextCommit(boolean lasts) throws Exception {
    open("son", "mem");
    run(writer, "CREATE TABLE t (n int)");
    PreparedStatement set = writer.prepareStatement("SET search_path = public, other");
    PreparedStatement both =
        writer.prepareStatement(
            "DO $$ BEGIN PERFORM set_config('search_path', 'public', true);"
                + " INSERT INTO t VALUES (10); INSERT INTO t VALUES (10); END $$");
    boolean struck = true;
    for (int point = 0; struck; point++) {
      run(writer, "DELETE FROM t; RESET ALL");
      failure(point, lasts, set::execute);
      struck = MemoryFaults.relieve();
      run(writer, "BEGIN");
      run(writer, "INSERT INTO t VALUES (1)");
      boolean done = failure(point, lasts, both::execute) == null;
      struck |= MemoryFaults.relieve();
      boolean committed = failure(Integer.MAX_VALUE, false, () -> run(writer, "COMMIT")) == null;
      assertThat(rows(observer, "SELECT coalesce(sum(n), 0) FROM t"))
          .as("at point %d", point)
          .containsExactly(!committed ? "0" : done ? "21" : "1");
    }
  }

  /** A write has the rest of its connection's result brought into memory first. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aResultIsWholeOrEndsWithAnError(boolean lasts) throws Exception {
    open("son", "mem");
    PreparedStatement query = writer.prepareStatement("SELECT generate_series(1, 1030)");
    boolean struck = true;
    for (int point = 0; struck; point++) {
      ResultSet result = query.executeQuery();
      failure(point, lasts, this::callNext);
      struck = MemoryFaults.relieve() && point < 100;
      try {
        assertThat(rows(result)).as("at point %d", point).hasSize(1030);
      } catch (SQLException e) {
        assertThat(e.getSQLState()).isEqualTo("53200");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl"})
  void thoseWhoWaitForAFailedCommitAreWoken(String protocol) throws Exception {
    open(protocol + "&lock_timeout_ms=0", "mem");
    writer.setAutoCommit(false);
    Connection waiter = connect();
    boolean struck = true;
    for (int point = 0; struck; point++) {
      run(writer, "UPDATE account SET round = 1");
      FutureTask<List<String>> waiting =
          new FutureTask<>(() -> rows(waiter, "SELECT 1 FROM account WHERE id = 1 FOR UPDATE"));
      new Thread(waiting).start();
      while (rows(observer, "SELECT FROM weft_transactions WHERE waits_for IS NOT NULL")
          .isEmpty()) {
        Thread.onSpinWait();
      }
      failure(point, true, writer::commit);
      struck = MemoryFaults.relieve();
      assertThat(waiting.get()).containsExactly("1");
    }
  }

  /** Each frame of a real stack that has run out is a little more room than the last. */
  @ParameterizedTest
  @MethodSource("databases")
  void atEachDepthOfAFullStack(String protocol, String place) throws Exception {
    open(protocol, place);
    writer.setAutoCommit(false);
    for (int room = 400; room >= 0; room -= 2) {
      callNext();
      int frames = room;
      attempt(Integer.MAX_VALUE, false, () -> new FullStack(frames, writer::commit).run());
      writer.rollback();
    }
    assertAllIsWell(place);
    assertNothingIsKept();
  }

  @AfterEach
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void shutDown() throws SQLException {
    MemoryFaults.relieve();
    run(connect(), "SHUTDOWN");
    for (Connection connection : connections) {
      connection.close();
    }
  }

  private void open(String protocol, String place) throws SQLException {
    String name = place.equals("mem") ? "" + UUID.randomUUID() : "" + directory.resolve("live");
    url = "jdbc:weft:" + place + ":" + name + "?protocol=" + protocol;
    writer = connect();
    observer = connect();
    run(writer, SCHEMA);
    call = writer.prepareStatement("CALL play(?, NULL)");
  }

  private Connection connect() throws SQLException {
    Connection connection = faulty.connect(url, new Properties());
    connections.add(connection);
    return connection;
  }

  private void callNext() throws SQLException {
    call.setInt(1, ++round);
    call.execute();
  }

  /** Commits under a fault, checks the outcome, and returns whether the fault struck. */
  private boolean attempt(int point, boolean lasts, Step commit) throws SQLException {
    Throwable failure = failure(point, lasts, commit);
    boolean struck = MemoryFaults.relieve();
    Told told = failure == null ? Told.COMMITTED : Told.FAILED;
    if (failure instanceof SQLException e) {
      assertThat(e.getSQLState()).as("%s", e).isIn("53200", "54001", "58030", "08007");
      told = e.getSQLState().equals("08007") ? Told.IN_DOUBT : told;
    }
    seen.add(told);
    List<String> state = rows(observer, STATE);
    if (told == Told.COMMITTED || (told == Told.IN_DOUBT && !state.equals(expected()))) {
      kept++;
      keptSum += round;
      lastKept = round;
    }
    if (!state.equals(expected())) {
      throw new AssertionError(
          told + " at point " + point + " left " + state + ", not " + expected(), failure);
    }
    return struck;
  }

  /** Returns what a step throws under a fault, which is left to be relieved. */
  private static Throwable failure(int point, boolean lasts, Step step) {
    MemoryFaults.failAt(point, lasts);
    try {
      step.run();
      return null;
    } catch (SQLException | OutOfMemoryError | StackOverflowError e) {
      return e;
    }
  }

  private List<String> expected() {
    String account = lastKept + ":" + kept;
    return List.of(account + "," + account + " " + lastKept + " " + kept + ":" + keptSum);
  }

  /** The store may have ended it, to start afresh, but may not show it anything else. */
  private static void assertStillSees(Connection reader, List<String> before) throws SQLException {
    try {
      assertThat(rows(reader, STATE)).isEqualTo(before);
    } catch (SQLException e) {
      assertThat(e.getSQLState()).as("%s", e).isIn("40001", "58030");
    }
    reader.rollback();
  }

  private void assertNothingIsKept() throws SQLException {
    assertThat(rows(observer, "SELECT value FROM weft_stats WHERE name LIKE 'live%'"))
        .containsExactly("0", "0");
  }

  private void assertAllIsWell(String place) throws SQLException, IOException {
    assertThat(seen).contains(Told.COMMITTED, Told.FAILED);
    assertThat(writer.isValid(0)).isTrue();
    run(observer, "UPDATE account SET total = total");
    assertThat(rows(observer, "SELECT count(*) FROM weft_transactions")).containsExactly("1");

    if (place.equals("file")) {
      Path copy = Files.createDirectory(directory.resolve("killed"));
      try (Stream<Path> files = Files.list(directory.resolve("live"))) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
      try (Connection killed = DriverManager.getConnection("jdbc:weft:file:" + copy)) {
        assertThat(rows(killed, STATE)).isEqualTo(expected());
      }
    }
  }

  /** Runs a step some frames above the end of the stack. */
  private static final class FullStack implements Step {
    private final Step step;
    private int frames;
    private Throwable failure;

    FullStack(int frames, Step step) {
      this.frames = frames;
      this.step = step;
    }

    @Override
    public void run() throws SQLException {
      descend();
      if (failure instanceof SQLException e) {
        throw e;
      } else if (failure != null) {
        throw (Error) failure;
      }
    }

    @SuppressWarnings("InfiniteRecursion") // The end of the stack is what it is after.
    private void descend() {
      try {
        descend();
      } catch (StackOverflowError end) {
        // This is the deepest frame.
      }
      if (frames-- == 0) {
        try {
          step.run();
        } catch (SQLException | Error e) {
          failure = e;
        }
      }
    }
  }
}
