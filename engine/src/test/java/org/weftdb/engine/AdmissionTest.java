package org.weftdb.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void aCallWaitsForAPlaceAndTakesTheOneThatIsLeft() throws Exception {
    Admission admission = new Admission(2, Long.MAX_VALUE);
    long first = admission.enter();
    admission.enter();
    FutureTask<Long> third = new FutureTask<>(admission::enter);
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
    long stuck = admission.enter();
    long next = admission.enter();
    assertThat(next).isEqualTo(stuck + 1);
    admission.leave(next);
    assertThat(admission.enter()).isEqualTo(next);
    admission.leave(stuck);
    assertThat(admission.enter()).isEqualTo(next + 1);
  }
}
