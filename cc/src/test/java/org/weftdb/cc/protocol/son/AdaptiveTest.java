package org.weftdb.cc.protocol.son;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.store.Stores;

class AdaptiveTest {
  private static final byte[] KEY = {1};

  private final Store store = Stores.open(Options.of("adaptive&waits=false"));
  private final Client reader = store.newClient();
  private final Client writer = store.newClient();

  @Test
  void switchesBothWaysAsTheLoadChangesPastAnIdleTransaction() {
    Transaction idle = store.newClient().begin(false);
    idle.get(store.root(), new byte[] {9}, Columns.ALL);
    for (int change = 0; change < 3; change++) {
      assertThat(writeUnderAReader()).as("locking").isFalse();
      assertThat(IntStream.range(0, 100).filter(i -> !writeUnderAReader()).count()).isLessThan(20);
      assertThat(writeUnderAReader()).as("order numbers").isTrue();
      IntStream.range(0, 5_000).forEach(i -> writer.begin(false).commit());
    }
    idle.put(store.root(), new byte[] {9}, new Object[0]);
    idle.commit();
  }

  @Test
  void aLoadThatOnlyLockingFindsHardCostsFewAborts() {
    assertThat(IntStream.range(0, 50_000).filter(i -> !writeUnderAReader()).count())
        .isBetween(1L, 150L);
  }

  /** Returns whether a writer can overwrite what an older, open transaction has read. */
  private boolean writeUnderAReader() {
    Transaction reading = reader.begin(false);
    reading.get(store.root(), KEY, Columns.ALL);
    Transaction writing = writer.begin(false);
    try {
      writing.put(store.root(), KEY, new Object[0]);
      writing.commit();
      return true;
    } catch (Conflict e) {
      return false;
    } finally {
      reading.commit();
    }
  }
}
