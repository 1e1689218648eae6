package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class LoadControlTest {
  @Test
  void onlyABusyClientStandsAsideAndOnlyInACrowd() {
    assertThat(new LoadControl(() -> 7, 8).admit(0)).isZero();
    assertThat(new LoadControl(() -> 8, 8).admit(LoadControl.BUSY_NANOS)).isZero();
  }

  @Test
  void itGoesOnAsSoonAsTheCrowdHasThinned() {
    Queue<Integer> counts = new ArrayDeque<>(List.of(8, 7, 9));
    new LoadControl(counts::remove, 8).admit(0);
    assertThat(counts).containsExactly(9);
  }

  @Test
  void aCrowdThatNeverThinsHoldsItForASliceAndNotForEver() {
    assertThat(new LoadControl(() -> 8, 8).admit(0))
        .isGreaterThanOrEqualTo(LoadControl.SLICE_NANOS);
  }
}
