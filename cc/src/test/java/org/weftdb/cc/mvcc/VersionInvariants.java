package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.cc.Columns;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.table.TableCursor;

/** Checks what this package promises, in a store where no thread is in the middle of a step. */
public final class VersionInvariants {
  private VersionInvariants() {}

  /** Returns every resident key. */
  public static List<KeyState> residentKeys(Keyspaces keyspaces) {
    List<KeyState> resident = new ArrayList<>();
    for (StoredKeyspace keyspace : keyspaces.all()) {
      TableCursor keys = keyspace.table.cursor(Keys.FIRST, null, false);
      for (byte[] key = keys.step(); key != null; key = keys.step()) {
        if (keys.findEncoded(key) instanceof KeyState state) {
          resident.add(state);
        }
      }
    }
    return resident;
  }

  /** Checks one key. If the store is {@code empty} of transactions, nothing may be left there. */
  public static void check(KeyState state, boolean empty) {
    synchronized (state) {
      require(!state.committing, "a commit has left its mark", state);
      require(state.isIdle() || !state.isEvicted(), "a key in use was evicted", state);
      require(state.isIdle() || !empty, "a key is in use without a transaction", state);
      checkVersions(state);
      checkAccesses(state);
    }
  }

  /** Throws, naming a key, unless something holds. */
  public static void require(boolean holds, String otherwise, KeyState state) {
    if (!holds) {
      throw new AssertionError(otherwise + " at " + state.place(Columns.ALL));
    }
  }

  @GuardedBy("state")
  private static void checkVersions(KeyState state) {
    Object[] row = state.settledRow();
    RowVersion older = null;
    for (RowVersion version = state.oldestVersion; version != null; version = version.newer) {
      require(version.older == older, "the versions are badly linked", state);
      long latest = Math.max(version.time, older == null ? 0 : older.latest);
      require(version.latest >= latest, "a version hides a later one", state);
      row = RowWrites.apply(row, version.columns, version.values);
      older = version;
    }
    require(older == state.newestVersion, "the versions are badly linked", state);
    require(
        Arrays.deepEquals(row, state.newestRow), "the versions do not give the newest row", state);
    Object[] plain = older == null ? state.newestRow : KeyState.IN_FLUX;
    require(state.plainRow == plain, "the plain row is stale", state);
  }

  @GuardedBy("state")
  private static void checkAccesses(KeyState state) {
    Set<TransactionState> users = new HashSet<>();
    for (KeyAccess access = state.open(); access != null; access = access.next) {
      require(access.state == state && users.add(access.txn), "an access is misplaced", state);
      require(access.staged == null, "a version is still staged", state);
      require(access.intent() == 0 || state.intended, "an intent is not flagged", state);
    }
    for (KeyAccess access = state.finished(); access != null; access = access.next) {
      require(access.state == state && users.add(access.txn), "an access is misplaced", state);
      long time = access.txn.finishedAt;
      require(time != 0 && time <= access.latest, "a reader would be overlooked", state);
    }
  }
}
