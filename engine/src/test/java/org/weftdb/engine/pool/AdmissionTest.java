package org.weftdb.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void aCallWaitsForAPlaceAndTakesTheOneThatIsLeft() throws Exception {
    Admission admission = new Admission(2, Long.MAX_VALUE);
    long first = enter(admission);
    enter(admission);
    FutureTask<Long> third = new FutureTask<>(() -> enter(admission));
    Thread thread = new Thread(third);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING) {
      assertThat(third.isDone()).isFalse();
    }
    admission.leave(first);
    assertThat(third.get()).isEqualTo(first);
  }

  @Test
  void aCallThatNeverEndsKeepsNobodyOutAndFreesNoPlaceOfALaterSlice() {
    Admission admission = new Admission(1, 1);
    long stuck = enter(admission);
    long next = enter(admission);
    assertThat(next).isEqualTo(stuck + 1);
    admission.leave(next);
    assertThat(enter(admission)).isEqualTo(next);
    admission.leave(stuck);
    assertThat(enter(admission)).isEqualTo(next + 1);
  }

  private static long enter(Admission admission) {
    return admission.enter(Long.MAX_VALUE, () -> false);
  }
}
