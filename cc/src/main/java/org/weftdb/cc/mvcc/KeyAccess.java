package org.weftdb.cc.mvcc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;

/**
 * What one transaction has done with one key. The buffered write belongs to the transaction's
 * thread. As an {@link UndoRecord} it drops the whole write.
 *
 * <p>Its reads and locks change only under the key's monitor, and only by that thread or while it
 * waits. So the thread may look at them freely, and others do so under the monitor.
 */
public final class KeyAccess extends AccessList.Entry<KeyAccess> implements UndoRecord {
  public final KeyState state;

  /** The committed columns that were read, which are read locks if the transaction is locking. */
  @GuardedBy("state")
  private long read;

  @GuardedBy("state")
  private String readStatement = "";

  @GuardedBy("state")
  private long shared;

  @GuardedBy("state")
  private long intent;

  /** The intents that its commit waits for, or has, only to apply late adds. */
  @GuardedBy("state")
  private long intentToAdd;

  public String writeStatement = "";

  /** The columns written. All of them means an insert or, without values, a delete. */
  public long written;

  public @Nullable Object @Nullable [] values;

  /** The columns that have additions put off. None of them is written. */
  public long added;

  public @Nullable LateAdd additions;

  /** The heap that the values of all writes took, undone ones too. */
  public int writtenBytes;

  /** When its write was last put in the undo log. */
  public int undoSavepoint;

  /** Whether {@link #values} is the whole row as its commit leaves it. */
  boolean complete;

  /** What its commit has made ready and not yet installed. */
  @Latched @Nullable RowVersion staged;

  public KeyAccess(TransactionState txn, KeyState state) {
    super(txn);
    this.state = state;
  }

  /** Returns the committed columns that it has read. */
  @SuppressWarnings("GuardedBy") // See the class's comment.
  public long read() {
    return read;
  }

  /** Returns the statement that last added to those. */
  @SuppressWarnings("GuardedBy") // See the class's comment.
  public String readStatement() {
    return readStatement;
  }

  /** Returns the columns that it shares a lock on. */
  @SuppressWarnings("GuardedBy") // See the class's comment.
  public long shared() {
    return shared;
  }

  /** Returns the columns that it has an intent on. */
  @SuppressWarnings("GuardedBy") // See the class's comment.
  public long intent() {
    return intent;
  }

  /** Returns the columns that it locks only for late adds. */
  @SuppressWarnings("GuardedBy") // See the class's comment.
  public long intentToAdd() {
    return intentToAdd;
  }

  public boolean hasWrite() {
    return (written | added) != 0;
  }

  /** Whether it neither holds nor has done anything that another transaction could meet. */
  public boolean isBlank() {
    return (read() | shared() | intent() | written | added) == 0;
  }

  public boolean holdsLock() {
    return (shared() | intent()) != 0 || (read() != 0 && txn.isLocking());
  }

  @GuardedBy("state")
  void noteRead(long columns, String statement) {
    if ((columns & ~read) != 0) {
      read |= columns;
      readStatement = statement;
    }
  }

  /** Records a shared lock that has been granted. */
  @GuardedBy("state")
  public void noteShare(long columns) {
    shared |= columns;
  }

  /** Records an intent that has been granted. */
  @GuardedBy("state")
  public void noteIntent(long columns) {
    intent |= columns;
    state.intended = true;
  }

  /** Records that the locks which its late adds still lack are for those alone. */
  @GuardedBy("state")
  public void noteIntentToAdd() {
    intentToAdd |= added & ~(intent | shared);
  }

  /** Whether another transaction's write could go directly behind this one's on {@code columns}. */
  boolean isBlind(long columns) {
    return (columns & ~read()) != 0 && (written & read() & Columns.EXISTENCE) == 0;
  }

  /** Returns a committed row as the transaction's own write leaves it. */
  public @Nullable Object @Nullable [] overlay(@Nullable Object @Nullable [] row) {
    return RowWrites.apply(row, written, values);
  }

  /** Adds to the buffered write, and drops the additions that this overwrites. */
  public void write(long columns, @Nullable Object @Nullable [] newValues) {
    values = written == 0 ? newValues : RowWrites.apply(values, columns, newValues);
    written |= columns;
    if (additions != null && (added & columns) != 0) {
      additions = additions.without(columns);
      added &= ~columns;
    }
  }

  /** Turns the additions into a write over the newest row, which stays so until it is installed. */
  public void completeOver(@Nullable Object[] newest, LateAdd all) {
    values =
        all.applyTo(written == 0 ? newest.clone() : Objects.requireNonNull(overlay(newest)), added);
    written |= added;
    added = 0;
    additions = null;
    complete = true;
  }

  /** Returns what puts the buffered write back as it is now. */
  public UndoRecord undoRecord() {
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
