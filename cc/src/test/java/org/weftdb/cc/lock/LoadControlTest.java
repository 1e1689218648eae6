package org.weftdb.cc.lock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class LoadControlTest {
  @Test
  void onlyABusyClientStandsAsideAndOnlyInACrowd() {
    assertThat(new LoadControl(() -> 7, () -> 0, 8).admit(0, Long.MAX_VALUE, () -> false)).isZero();
    assertThat(
            new LoadControl(() -> 8, () -> 0, 8)
                .admit(LoadControl.BUSY_NANOS, Long.MAX_VALUE, () -> false))
        .isZero();
  }

  @Test
  void itGoesOnAsSoonAsTheCrowdHasThinned() {
    Queue<Integer> counts = new ArrayDeque<>(List.of(8, 7, 9));
    new LoadControl(counts::remove, () -> 0, 8).admit(0, Long.MAX_VALUE, () -> false);
    assertThat(counts).containsExactly(9);
  }

  @Test
  void aCrowdThatNeverThinsHoldsItForASliceAndNotForEver() {
    assertThat(new LoadControl(() -> 8, () -> 0, 8).admit(0, Long.MAX_VALUE, () -> false))
        .isGreaterThanOrEqualTo(LoadControl.SLICE_NANOS);
  }

  @Test
  void inAThrongAClientCountsAsBusyForLonger() {
    LoadControl load = new LoadControl(() -> LoadControl.THRONG, () -> 0, 8);
    assertThat(load.admit(LoadControl.BUSY_NANOS, Long.MAX_VALUE, () -> false)).isPositive();
    assertThat(load.admit(LoadControl.THRONG_BUSY_NANOS, Long.MAX_VALUE, () -> false)).isZero();
  }

  @Test
  void aThreadLeavesTheLineWhenItIsStoppedAndTheNextMovesUp() throws Exception {
    WaitingLine line = new WaitingLine();
    assertThat(line.awaitFront(0, () -> false)).isTrue();
    AtomicBoolean stopped = new AtomicBoolean();
    FutureTask<Boolean> second = standing(line, stopped::get);
    queue(line, second);
    FutureTask<Boolean> third = standing(line, () -> false);
    queue(line, third);

    stopped.set(true);
    line.wakeStopped();
    assertThat(second.get()).isFalse();
    assertThat(third.isDone()).isFalse();
    line.leave();
    assertThat(third.get()).isTrue();
  }

  private static FutureTask<Boolean> standing(WaitingLine line, BooleanSupplier stopped) {
    return new FutureTask<>(
        () -> {
          try {
            return line.awaitFront(Long.MAX_VALUE, stopped);
          } finally {
            line.leave();
          }
        });
  }

  private static void queue(WaitingLine line, FutureTask<Boolean> task) {
    Thread thread = new Thread(task);
    thread.start();
    while (LockSupport.getBlocker(thread) != line) {
      assertThat(task.isDone()).isFalse();
    }
  }
}
