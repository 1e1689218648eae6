package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;

/**
 * The writes of one commit, on their way into their keys. They are staged while the commit can
 * still be dropped, so that installing them needs no memory. The exception is a commit that is
 * {@link #alone} and whose protocol does not settle it at once: it makes its versions late, and if
 * that fails, the repair installs it without them.
 */
@Latched
public final class WriteSet {
  private static final int REFERENCE_BYTES = 4;

  public final TransactionState txn;
  public final List<KeyAccess> writes;

  /**
   * Whether there is no other transaction and no log. Nobody is then likely to need the rows as
   * they were, so a key without versions is given none, and its write becomes the whole row.
   */
  public boolean alone;

  public WriteSet(TransactionState txn) {
    this.txn = txn;
    this.writes = new ArrayList<>(txn.accesses.size());
    for (int i = 0; i < txn.accesses.size(); i++) {
      if (txn.accesses.get(i).hasWrite()) {
        writes.add(txn.accesses.get(i));
      }
    }
  }

  /**
   * Makes the version and the new row of a write, whose late adds have been applied. Its key is
   * marked.
   */
  @GuardedBy("state")
  public void stage(KeyState state, KeyAccess write, long time) {
    if (alone && state.newestVersion == null) {
      if (!write.complete) {
        write.values = RowWrites.apply(state.newestRow, write.written, write.values);
        write.complete = true;
      }
      return;
    }
    RowVersion version = new RowVersion(write, time);
    version.row =
        write.complete && state.newestVersion == null
            ? write.values
            : RowWrites.apply(state.newestRow, write.written, write.values);
    write.staged = version;
  }

  /** Puts each write behind the versions that the protocol has placed it before. */
  public void place(Protocol<Participant> protocol, long horizon) {
    for (KeyAccess write : writes) {
      RowVersion staged = write.staged;
      if (staged == null) {
        continue;
      }
      synchronized (write.state) {
        for (RowVersion version = write.state.newestVersion;
            version != null && version.latest > horizon;
            version = version.older) {
          if (version.time > horizon && protocol.precedes(txn.participant, version.writer)) {
            staged.successors = staged.successors.isEmpty() ? new ArrayList<>() : staged.successors;
            staged.successors.add(version);
          }
        }
        if (!staged.successors.isEmpty()) {
          staged.row = RowWrites.apply(write.state.newestRow, staged.surviving(), write.values);
        }
      }
    }
  }

  /** Returns roughly the heap that the staged writes keep for as long as they are versions. */
  @SuppressWarnings("GuardedBy") // An estimate may be stale.
  public long sizeBytes() {
    long bytes = TransactionState.keyBytes(txn.dropped);
    for (int i = 0; i < writes.size(); i++) {
      KeyAccess write = writes.get(i);
      bytes += FinishedTransactions.VERSION_BYTES + (long) write.writtenBytes;
      bytes += write.values == null ? 0 : REFERENCE_BYTES * write.values.length;
      bytes += write.state.newestVersion == null ? write.state.sizeBytes() : 0;
    }
    return bytes;
  }

  /** Returns the columns of a staged write that no version in front of it overwrites. */
  public long surviving(KeyAccess write) {
    return Objects.requireNonNull(write.staged).surviving();
  }

  /**
   * Installs the writes that are still staged.
   *
   * @param foldable whether nobody can need the rows as they were
   */
  public void install(boolean foldable) {
    List<RowVersion> none = List.of();
    for (int i = 0; i < writes.size(); i++) {
      KeyAccess write = writes.get(i);
      RowVersion version = write.staged;
      KeyState state = write.state;
      synchronized (state) {
        if (state.committing && foldable && state.newestVersion == null) {
          state.overwrite(version == null ? write.values : version.row);
        } else if (state.committing) {
          if (version == null) {
            // If this fails, the repair installs it as foldable.
            version = new RowVersion(write, txn.finishedAt);
            version.row = write.values;
            write.staged = version;
          }
          state.install(version);
          txn.versionCount++;
        }
        state.endCommit();
        if (version != null) {
          version.row = null;
          version.successors = none;
        }
        write.staged = null;
      }
    }
  }

  /** Drops the marks and the versions of the first {@code count} writes. */
  public void abandon(int count) {
    for (int i = 0; i < count; i++) {
      KeyAccess write = writes.get(i);
      write.staged = null;
      synchronized (write.state) {
        write.state.endCommit();
      }
    }
  }
}
