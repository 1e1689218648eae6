package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Place;

/** Gathers the transactions that a commit meets, for its protocol. */
@Latched
public final class OverwriteCollector {
  /** Another transaction's use of some of the written columns. */
  private record Meeting(Participant rival, Dependency.Use use, long columns) {}

  private final TransactionState txn;
  private final long horizon;

  /** Most commits meet nobody, so these two stay shared and empty until used. */
  private List<Overwrite<Participant>> found = List.of();

  private List<Meeting> meetings = List.of();
  private boolean blind;

  public OverwriteCollector(TransactionState txn, long horizon) {
    this.txn = txn;
    this.horizon = horizon;
  }

  public List<Overwrite<Participant>> list() {
    return found;
  }

  public boolean isAnyBlind() {
    return blind;
  }

  /** Adds those that meet one write. Its key is marked. */
  @GuardedBy("state")
  public void add(KeyState state, KeyAccess write) {
    blind |= write.isBlind(write.written);
    for (RowVersion version = state.newestVersion;
        version != null && version.latest > horizon;
        version = version.older) {
      long common = version.columns & write.written;
      if (common != 0 && version.time > horizon) {
        meet(new Meeting(version.writer, version.use(), common));
      }
    }
    for (KeyAccess reader = state.firstRival(txn, horizon);
        reader != null;
        reader = state.nextRival(reader, txn, horizon)) {
      if ((reader.read() & write.written) != 0) {
        addReader(reader.txn, reader.readStatement(), reader.read() & write.written);
      }
    }
    if (state.keyspace.rangeReaders.hasAny()) {
      addScanners(state.keyspace.rangeReaders, state.key, write.written);
    }
    if (!meetings.isEmpty()) {
      split(write);
      meetings.clear();
    }
  }

  private void addScanners(RangeReaders readers, byte[] key, long columns) {
    synchronized (readers) {
      for (RangeReads rangeReads = readers.firstRival(txn, horizon);
          rangeReads != null;
          rangeReads = readers.nextRival(rangeReads, txn, horizon)) {
        long common = rangeReads.columnsRead(key, columns);
        if (common != 0) {
          addReader(rangeReads.txn, rangeReads.statementThatRead(key, common), common);
        }
      }
    }
  }

  private void addReader(TransactionState reader, String statement, long columns) {
    reader.overtaken = true;
    meet(
        new Meeting(
            reader.participant, new Dependency.Use(reader.id(), statement, false), columns));
  }

  private void meet(Meeting meeting) {
    if (meetings.isEmpty() && found.isEmpty()) {
      meetings = new ArrayList<>();
      found = new ArrayList<>();
    }
    meetings.add(meeting);
  }

  /** Splits the written columns into sets that each rival used wholly or not at all. */
  private void split(KeyAccess write) {
    Dependency.Use writing = new Dependency.Use(txn.id(), write.writeStatement, true);
    long left = 0;
    for (Meeting meeting : meetings) {
      left |= meeting.columns();
    }
    while (left != 0) {
      long column = Long.lowestOneBit(left);
      long alike = left;
      for (Meeting meeting : meetings) {
        alike &= (meeting.columns() & column) != 0 ? meeting.columns() : ~meeting.columns();
      }
      Place place = write.state.place(alike);
      List<Overwrite.Rival<Participant>> writers = new ArrayList<>();
      List<Overwrite.Rival<Participant>> readers = new ArrayList<>();
      for (Meeting meeting : meetings) {
        if ((meeting.columns() & column) != 0) {
          Dependency why = new Dependency(meeting.use(), writing, place);
          (meeting.use().wrote() ? writers : readers)
              .add(new Overwrite.Rival<>(meeting.rival(), why));
        }
      }
      found.add(new Overwrite<>(writers, readers, write.isBlind(alike)));
      left &= ~alike;
    }
  }
}
