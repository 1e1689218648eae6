package org.weftdb.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weftdb.jdbc.WithDatabase.rows;
import static org.weftdb.jdbc.WithDatabase.run;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A heap that really runs out, or would. */
class SmallHeapTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"mem", "file"})
  void aCommitInAFullHeapIsWholeOrAbsent(String place) throws IOException {
    String url = "jdbc:weft:" + place + ":" + (place.equals("mem") ? "full" : directory);
    assertThat(OtherProcess.run("96m", FullHeap.class, url))
        .contains("committed 20000", "failed 0")
        .isSubsetOf("committed 20000", "failed 0", "in doubt 0", "in doubt 20000");
  }

  @ParameterizedTest
  @CsvSource({"son, false, 40001", "graph, true, 72000"})
  void aForgottenTransactionHarmsNobody(String protocol, boolean readOnly, String state)
      throws IOException {
    assertThat(OtherProcess.run("128m", Forgetting.class, protocol, "" + readOnly))
        .containsExactly("[1000000]", state, "[1000000]");
  }

  /** Commits an update of every row with less and less room, and prints what came of each. */
  static final class FullHeap {
    private static final int PIECE_BYTES = 1 << 16;

    public static void main(String[] arguments) throws SQLException {
      Connection db = DriverManager.getConnection(arguments[0]);
      run(db, "CREATE TABLE t (id int PRIMARY KEY, v int, a text, b text, c text, d text)");
      run(db, "INSERT INTO t SELECT g, 0 FROM generate_series(1, 20000) g");
      db.setAutoCommit(false);
      List<byte[]> ballast = new ArrayList<>(4096);
      for (int pieces : new int[] {256, 64, 48, 32, 24, 16, 8, 0}) {
        int value = pieces + 1;
        run(db, "UPDATE t SET v = " + value);
        Throwable failure = null;
        try {
          while (true) {
            ballast.add(new byte[PIECE_BYTES]);
          }
        } catch (OutOfMemoryError full) {
          for (int i = 0; i < pieces; i++) {
            ballast.remove(ballast.size() - 1);
          }
        }
        try {
          db.commit();
        } catch (SQLException | OutOfMemoryError e) {
          failure = e;
        }
        ballast.clear();
        boolean inDoubt = failure instanceof SQLException e && e.getSQLState().equals("08007");
        System.out.println(
            (failure == null ? "committed " : inDoubt ? "in doubt " : "failed ")
                + rows(db, "SELECT count(*) FROM t WHERE v = " + value).get(0));
        db.commit();
      }
    }
  }

  /** Leaves a transaction open that has read a row, which another then updates a million times. */
  static final class Forgetting {
    public static void main(String[] arguments) throws SQLException {
      String url = "jdbc:weft:mem:forgetting?protocol=" + arguments[0];
      Connection busy = DriverManager.getConnection(url);
      run(busy, "CREATE TABLE t (id int PRIMARY KEY, v int); INSERT INTO t VALUES (1, 0)");
      Connection forgotten = DriverManager.getConnection(url);
      forgotten.setReadOnly(Boolean.parseBoolean(arguments[1]));
      forgotten.setAutoCommit(false);
      rows(forgotten, "SELECT v FROM t WHERE id = 1");
      PreparedStatement update = busy.prepareStatement("UPDATE t SET v = v + 1 WHERE id = 1");
      for (int i = 0; i < 1_000_000; i++) {
        update.executeUpdate();
      }
      System.out.println(rows(busy, "SELECT v FROM t"));
      try {
        System.out.println(rows(forgotten, "SELECT v FROM t"));
      } catch (SQLException e) {
        System.out.println(e.getSQLState());
      }
      forgotten.rollback();
      System.out.println(rows(forgotten, "SELECT v FROM t"));
    }
  }
}
