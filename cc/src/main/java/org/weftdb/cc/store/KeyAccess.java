package org.weftdb.cc.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;

/**
 * What one transaction has done with one key. The reads and locks are guarded by the cell; the
 * buffered write belongs to the transaction's thread. As an {@link UndoRecord} it drops the whole
 * write.
 */
final class KeyAccess extends AccessList.Entry<KeyAccess> implements UndoRecord {
  final KeyState state;

  /** The committed columns that were read, which are read locks if the transaction is locking. */
  long read;

  long shared;
  long intent;

  /** The intents that its commit waits for, or has, only to apply late adds. */
  long intentToAdd;

  String readStatement = "";
  String writeStatement = "";

  /** The columns written. All of them means an insert or, without values, a delete. */
  long written;

  @Nullable Object @Nullable [] values;

  /** The columns that have additions put off. None of them is written. */
  long added;

  @Nullable LateAdd additions;

  /** The heap that the values of all writes took, undone ones too. */
  int writtenBytes;

  /** When its write was last put in the undo log. */
  int undoSavepoint;

  /** Whether {@link #values} is the whole row as its commit leaves it. */
  boolean complete;

  /** What its commit has made ready and not yet installed. Guarded by the latch. */
  @Nullable RowVersion staged;

  KeyAccess(TransactionState txn, KeyState state) {
    super(txn);
    this.state = state;
  }

  boolean hasWrite() {
    return (written | added) != 0;
  }

  /** Whether it neither holds nor has done anything that another transaction could meet. */
  boolean isBlank() {
    return (read | shared | intent | written | added) == 0;
  }

  boolean holdsLock() {
    return (shared | intent) != 0 || (read != 0 && txn.isLocking());
  }

  void noteRead(long columns) {
    if ((columns & ~read) != 0) {
      read |= columns;
      readStatement = txn.client.statement;
    }
  }

  /** Whether another transaction's write could go directly behind this one's on {@code columns}. */
  boolean isBlind(long columns) {
    return (columns & ~read) != 0 && (written & read & Columns.EXISTENCE) == 0;
  }

  /** Returns a committed row as the transaction's own write leaves it. */
  @Nullable Object @Nullable [] overlay(@Nullable Object @Nullable [] row) {
    return RowWrites.apply(row, written, values);
  }

  /** Adds to the buffered write, and drops the additions that this overwrites. */
  void write(long columns, @Nullable Object @Nullable [] newValues) {
    values = written == 0 ? newValues : RowWrites.apply(values, columns, newValues);
    written |= columns;
    if (additions != null && (added & columns) != 0) {
      additions = additions.without(columns);
      added &= ~columns;
    }
  }

  /** Turns the additions into a write over the newest row, which stays so until it is installed. */
  void completeOver(@Nullable Object[] newest, LateAdd all) {
    values =
        all.applyTo(written == 0 ? newest.clone() : Objects.requireNonNull(overlay(newest)), added);
    written |= added;
    added = 0;
    additions = null;
    complete = true;
  }

  /** Returns what puts the buffered write back as it is now. */
  UndoRecord undoRecord() {
    if (!hasWrite()) {
      return this;
    }
    long oldWritten = written;
    @Nullable Object[] oldValues = values;
    long oldAdded = added;
    LateAdd oldAdditions = additions;
    String oldStatement = writeStatement;
    return () -> {
      written = oldWritten;
      values = oldValues;
      added = oldAdded;
      additions = oldAdditions;
      writeStatement = oldStatement;
    };
  }

  @Override
  public void undo() {
    written = 0;
    values = null;
    added = 0;
    additions = null;
  }
}
