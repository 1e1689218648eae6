package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.mvcc.KeyAccess;
import org.weftdb.cc.mvcc.KeyState;
import org.weftdb.cc.mvcc.StoredKeyspace;

/** The checker notices a store that has been tampered with. */
class StoreInvariantsTest {
  private static final byte[] KEY = {7};

  private final Store store = Stores.open(Options.of("son"));
  private final KeyState state;

  /** Leaves a version behind a snapshot, and an intent and a read on top of that. */
  StoreInvariantsTest() {
    store.newClient().begin(true);
    Transaction writer = store.newClient().begin(false);
    writer.put(store.root(), KEY, new Object[] {1L});
    writer.commit();
    store.newClient().begin(false).lock(store.root(), KEY, Columns.ALL);
    store.newClient().begin(false).get(store.root(), KEY, Columns.ALL);
    state = (KeyState) ((StoredKeyspace) store.root()).table.find(KEY);
    StoreInvariants.check(store);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void aRowThatItsVersionsDoNotGive() {
    synchronized (state) {
      state.newestRow = new Object[] {2L};
    }
    assertFailsWith("the versions do not give the newest row at key 0x07");
  }

  @Test
  void aPlainRowBesideAVersion() {
    state.plainRow = new Object[] {1L};
    assertFailsWith("the plain row is stale");
  }

  @Test
  void aMarkWithoutACommit() {
    synchronized (state) {
      state.beginCommit();
    }
    assertFailsWith("a commit has left its mark");
  }

  @Test
  void twoIntentsOnOneColumn() {
    KeyAccess reader;
    synchronized (state) {
      reader = state.open();
    }
    synchronized (reader.state) {
      reader.noteIntent(Columns.of(0));
    }
    assertFailsWith("two locks exclude each other");
  }

  @Test
  void aFinishedTransactionAmongTheOpen() {
    synchronized (state) {
      state.open().txn.finishedAt = 1;
    }
    assertFailsWith("a finished transaction is active");
  }

  @Test
  void theKitRunsIt() {
    synchronized (state) {
      state.beginCommit();
    }
    Checks checks = new Checks(Options.of("son"), () -> store);
    assertThatThrownBy(() -> checks.randomHistory(1))
        .hasStackTraceContaining("a commit has left its mark");
  }

  private void assertFailsWith(String message) {
    assertThatThrownBy(() -> StoreInvariants.check(store))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }
}
