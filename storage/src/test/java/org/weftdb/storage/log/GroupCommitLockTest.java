package org.weftdb.storage.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class GroupCommitLockTest {
  private final GroupCommitLock turns = new GroupCommitLock();

  @Test
  void theEndOfATurnFreesThoseWhoseWorkIsDoneAndOneOther() throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    assertThat(turns.take(() -> false)).isTrue();
    Future<Boolean> second = waiting(() -> turns.take(() -> false));
    Future<Boolean> served = waiting(() -> turns.take(done::get));
    Future<Boolean> third = waiting(() -> turns.take(() -> false));
    done.set(true);
    turns.end();
    assertThat(served.get()).isFalse();
    assertThat(second.get()).isTrue();
    assertThat(third.isDone()).isFalse();
    turns.end();
    assertThat(third.get()).isTrue();
  }

  @Test
  void anInterruptDoesNotEndAWaitAndIsKept() throws Exception {
    assertThat(turns.take(() -> false)).isTrue();
    Future<Boolean> interrupted =
        waiting(
            () -> {
              Thread.currentThread().interrupt();
              return turns.take(() -> false) && Thread.interrupted();
            });
    turns.end();
    assertThat(interrupted.get()).isTrue();
  }

  private Future<Boolean> waiting(Callable<Boolean> call) {
    FutureTask<Boolean> task = new FutureTask<>(call);
    Thread thread = new Thread(task);
    thread.start();
    while (LockSupport.getBlocker(thread) != turns) {
      assertThat(task.isDone()).isFalse();
    }
    return task;
  }
}
