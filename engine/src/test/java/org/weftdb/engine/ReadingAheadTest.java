package org.weftdb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.store.Stores;

/** Who may see a commit whose sync is under way, and is about to fail. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReadingAheadTest {
  private final CrashDisk disk = new CrashDisk();
  private final Semaphore failure = new Semaphore(0);
  private Database database;

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive", "dataflow"})
  void onlyATransactionWhoseOwnCommitWaits(String protocol) throws Exception {
    Url url = new Url("jdbc:weft:mem:?protocol=" + protocol, new Properties());
    database = new Database(url, Stores.open(url.settings(), disk, Path.of("db"), true));
    run(session(), "CREATE TABLE t (id int PRIMARY KEY, v text)");
    run(session(), "INSERT INTO t SELECT g, '1' FROM generate_series(1, 3000) g");
    disk.watch(
        (call, file) -> {
          if (call.equals("sync")) {
            failure.acquireUninterruptibly();
            disk.watch((later, name) -> {});
            throw new IOException("I/O error");
          }
        });
    FutureTask<StatementResult> writer =
        parked(
            () ->
                run(
                    session(),
                    "WITH u AS (UPDATE t SET v = 'lost' WHERE id IN (1, 2000))"
                        + " INSERT INTO t VALUES (0, 'lost')"));

    Session readOnly = session();
    run(readOnly, "BEGIN READ ONLY");
    assertThat(run(readOnly, "SELECT v FROM t WHERE id = 2").firstRows().get(0)).containsOnly("1");
    Session streaming = session();
    ResultCursor later = run(streaming, "SELECT v FROM t WHERE id > 1").rest();
    Session failing = session();
    run(failing, "BEGIN READ ONLY");
    FutureTask<?>[] held = {
      parked(() -> run(readOnly, "SELECT v FROM t WHERE id = 1")),
      parked(() -> run(session(), "SELECT v FROM t")),
      parked(() -> streaming.fetch(later)),
      parked(() -> run(failing, "SELECT v::int FROM t WHERE id = 1")),
      parked(() -> run(session(), "INSERT INTO t VALUES (0, 'a duplicate')"))
    };
    Session mayWrite = session();
    run(mayWrite, "BEGIN");
    assertThat(run(mayWrite, "SELECT v FROM t WHERE id = 1").firstRows().get(0))
        .containsOnly("lost");

    failure.release();
    assertThatThrownBy(writer::get).hasMessageContaining("has been rolled back");
    for (FutureTask<?> reader : held) {
      assertThatThrownBy(reader::get).hasMessageContaining("I/O error");
    }
    assertThatThrownBy(mayWrite::commit).hasMessageContaining("I/O error");
    assertThat(run(mayWrite, "UPDATE t SET v = '2' WHERE v = '1'").count()).isEqualTo(3000);
    database.close();
  }

  private Session session() {
    return new Session(database, null);
  }

  private static StatementResult run(Session session, String sql) {
    return session.execute(
        session.prepare(sql, QuestionMark.OPERATOR, null).get(0),
        new Object[0],
        new StatementHandle(notice -> {}, false));
  }

  /** Returns once a call on another thread waits for the disk. */
  private <T> FutureTask<T> parked(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    int syncing = failure.getQueueLength();
    thread.start();
    while (failure.getQueueLength() == syncing
        && !String.valueOf(LockSupport.getBlocker(thread)).contains(".storage.log.")) {
      assertThat(task.isDone()).as("it did not wait").isFalse();
    }
    return task;
  }
}
