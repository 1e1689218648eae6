package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.cc.Columns;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.storage.log.ChangeSink;
import org.weftdb.storage.row.RowCodec;

/**
 * The writes of one commit, on their way into their cells. All that they need is allocated while
 * the commit can still be dropped, so that installing them cannot run out of memory. Needs the
 * latch.
 */
final class WriteSet {
  private static final int REFERENCE_BYTES = 4;

  final TransactionState txn;
  final List<KeyAccess> writes;

  /**
   * Whether there is no other transaction and no log. Nobody is then likely to need the rows as
   * they were, so a key without versions is given none, and its write becomes the whole row.
   */
  boolean alone;

  WriteSet(TransactionState txn) {
    this.txn = txn;
    this.writes = new ArrayList<>(txn.accesses.size());
    for (int i = 0; i < txn.accesses.size(); i++) {
      if (txn.accesses.get(i).hasWrite()) {
        writes.add(txn.accesses.get(i));
      }
    }
  }

  /**
   * Makes the version and the new row of a write, whose late adds have been applied. Needs the
   * monitor of its cell, which is marked.
   */
  void stage(KeyAccess write, long time) {
    KeyState state = write.state;
    if (alone && state.top == null) {
      if (!write.complete) {
        write.values = RowWrites.apply(state.newest, write.written, write.values);
        write.complete = true;
      }
      return;
    }
    RowVersion version = new RowVersion(write, time);
    version.row =
        write.complete && state.top == null
            ? write.values
            : RowWrites.apply(state.newest, write.written, write.values);
    write.staged = version;
  }

  /** Puts each write behind the versions that the protocol has placed it before. */
  void place(Protocol<Participant> protocol, long horizon) {
    for (KeyAccess write : writes) {
      RowVersion staged = write.staged;
      if (staged == null) {
        continue;
      }
      synchronized (write.state) {
        for (RowVersion version = write.state.top;
            version != null && version.latest > horizon;
            version = version.older) {
          if (version.time > horizon && protocol.precedes(txn.participant, version.writer)) {
            staged.successors = staged.successors.isEmpty() ? new ArrayList<>() : staged.successors;
            staged.successors.add(version);
          }
        }
        if (!staged.successors.isEmpty()) {
          staged.row = RowWrites.apply(write.state.newest, staged.surviving(), write.values);
        }
      }
    }
  }

  /** Returns roughly the heap that the staged writes keep for as long as they are versions. */
  long sizeBytes() {
    long bytes = TransactionState.keyBytes(txn.dropped);
    for (int i = 0; i < writes.size(); i++) {
      KeyAccess write = writes.get(i);
      bytes += FinishedTransactions.VERSION_BYTES + (long) write.writtenBytes;
      bytes += write.values == null ? 0 : REFERENCE_BYTES * write.values.length;
      bytes += write.state.top == null ? write.state.sizeBytes : 0;
    }
    return bytes;
  }

  /** Gives the log the values that the staged writes leave as the newest. */
  void record(ChangeSink changes) {
    for (int i = 0; i < writes.size(); i++) {
      KeyAccess write = writes.get(i);
      long tag = write.state.keyspace.tag();
      long columns = Objects.requireNonNull(write.staged).surviving();
      if (columns == 0) {
        continue;
      }
      if (write.values == null) {
        changes.delete(tag, write.state.key);
      } else if (columns == Columns.ALL) {
        changes.put(tag, write.state.key, RowCodec.encode(write.values));
      } else {
        changes.update(
            tag, write.state.key, columns, RowCodec.encode(RowWrites.only(columns, write.values)));
      }
    }
  }

  /**
   * Installs the writes that are still staged.
   *
   * @param foldable whether nobody can need the rows as they were
   */
  void install(boolean foldable) {
    List<RowVersion> none = List.of();
    for (int i = 0; i < writes.size(); i++) {
      KeyAccess write = writes.get(i);
      RowVersion version = write.staged;
      KeyState state = write.state;
      synchronized (state) {
        if (state.committing && foldable && state.top == null) {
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
  void abandon(int count) {
    for (int i = 0; i < count; i++) {
      KeyAccess write = writes.get(i);
      write.staged = null;
      synchronized (write.state) {
        write.state.endCommit();
      }
    }
  }
}
