package org.weftdb.storage.log;

import org.weftdb.storage.row.ByteSource;
import org.weftdb.storage.row.RowCodec;

/**
 * What the log and the checkpoints record. A keyspace is given as a number that the caller chooses,
 * and a row as {@link RowCodec} writes it.
 */
public interface ChangeSink {
  /** Sets a whole row. */
  void put(long keyspace, byte[] key, ByteSource row);

  /** Sets some columns of a row, if it exists, to those of {@code values}. */
  void update(long keyspace, byte[] key, long columns, ByteSource values);

  /** Removes a row, if it exists. */
  void delete(long keyspace, byte[] key);

  /** Sets a keyspace's counter. */
  void setCounter(long keyspace, long value);

  /** Notes, when files are read, that a frame has ended. Its bytes should be let go. */
  default void endFrame() {}
}
