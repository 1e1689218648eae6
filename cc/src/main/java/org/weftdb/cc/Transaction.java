package org.weftdb.cc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A serializable transaction over ordered keyspaces. It sees its own writes.
 *
 * <p>Each call names the {@link Columns} that it touches. Reading an absent key is a read like any
 * other. In a row that is returned, only the columns asked for hold a defined value.
 *
 * <p>Any call may throw {@link Conflict}, after which the transaction is over and every call but
 * {@link #rollback} throws it again; or {@link Stopped}, after which the transaction goes on and
 * the call has written nothing.
 */
public interface Transaction {
  /** Returns a number that no other transaction of the store has. */
  long id();

  /** Whether writes and locks are refused. */
  boolean isReadOnly();

  /** Reads {@code columns} of a row and its existence. Returns null if there is none. */
  @Nullable Object @Nullable [] get(Keyspace keyspace, byte[] key, long columns);

  /**
   * Opens a cursor on the keys from {@code from} up to but without {@code to}; null is no bound.
   * Only the part of the range that the cursor passes counts as read. A cursor also meets the rows
   * that its transaction writes ahead of it while it is open.
   */
  Cursor scan(
      Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending, long columns);

  /**
   * Returns the newest row without reading it. The row may be one that this transaction can never
   * see, so it may decide what to {@link #lock} and nothing else.
   */
  @Nullable Object @Nullable [] peek(Keyspace keyspace, byte[] key);

  /** Opens a cursor that gives each row of a range as {@link #peek} would, and reads nothing. */
  Cursor peekAll(Keyspace keyspace, byte[] from, byte @Nullable [] to, boolean descending);

  /** Says that these rows are about to be read. It reads nothing, and may do nothing. */
  default void prefetch(Keyspace keyspace, List<byte[]> keys, long columns) {}

  /**
   * Takes a write intent on {@code columns} until the transaction ends, after waiting for those who
   * hold one. To go on from the newest version, lock first and read afterwards. Writes lock by
   * themselves. Where the protocol uses no intents, this does nothing.
   */
  void lock(Keyspace keyspace, byte[] key, long columns);

  /** Like {@link #lock}, but returns false where that would wait. */
  boolean tryLock(Keyspace keyspace, byte[] key, long columns);

  /** Like {@link #lock}, but many can hold it together: it only keeps write intents off. */
  void share(Keyspace keyspace, byte[] key, long columns);

  /** Like {@link #share}, but returns false where that would wait. */
  boolean tryShare(Keyspace keyspace, byte[] key, long columns);

  /** Adds a row. Returns false, having only locked and read the key, if it is taken. */
  boolean insert(Keyspace keyspace, byte[] key, @Nullable Object[] row);

  /** Adds or replaces a whole row without reading anything. */
  void put(Keyspace keyspace, byte[] key, @Nullable Object[] row);

  /**
   * Sets {@code columns} to what {@code values} has at their positions, reading existence alone.
   * Returns false if there is no such row. If {@code columns} has the bit that columns share,
   * {@code values} holds all of those columns. A row that is too short grows by nulls.
   */
  boolean update(Keyspace keyspace, byte[] key, long columns, @Nullable Object[] values);

  /**
   * Changes one column by {@code addition}, reading existence alone. Where it can, this is put off
   * until the commit or until the transaction reads the column, and an exception of the addition's
   * is thrown from there. Returns false if there is no such row.
   */
  boolean add(Keyspace keyspace, byte[] key, int column, Addition addition);

  /** Removes a row. Returns false if there is none. */
  boolean delete(Keyspace keyspace, byte[] key);

  /**
   * Makes an empty keyspace, which is dropped if this is undone.
   *
   * @param keysOnly whether every row will be empty, so that only keys need storing
   */
  Keyspace createKeyspace(boolean keysOnly);

  /**
   * Fills a keyspace that this transaction has just made, straight into storage, so that it can be
   * larger than the heap. Only undoing the keyspace's creation undoes this. Returns false if the
   * key is taken.
   */
  boolean load(Keyspace keyspace, byte[] key, @Nullable Object[] row);

  /**
   * Drops a keyspace once this has committed and no transaction can precede it. This conflicts with
   * nothing: the caller also changes the row through which the keyspace is found.
   */
  void dropKeyspace(Keyspace keyspace);

  /** Says that it uses a {@link Keyspace.Counter}, whose value must be durable when it is. */
  default void noteDraw() {}

  /**
   * Returns when no crash can take back what it has read or drawn so far. A commit does this too,
   * so it is needed only before showing what a transaction found that will not commit first.
   */
  default void awaitDurable() {}

  /** Returns a mark for {@link #rollbackTo}. It costs nothing and needs no release. */
  int savepoint();

  /** Undoes the writes since {@code savepoint}. What was read stays read, and locks stay held. */
  void rollbackTo(int savepoint);

  /**
   * Commits. If this returns, all the writes have taken effect. Whatever it throws, errors too, the
   * transaction is over and none has; but after {@link Stopped.Reason#IN_DOUBT} all of them may.
   */
  default void commit() {
    commitWithoutWaiting().run();
  }

  /** Does the part of {@link #commit} that others wait for. The result waits for the disk. */
  Runnable commitWithoutWaiting();

  /** Ends the transaction without its writes. Does nothing if it is over. */
  void rollback();
}
