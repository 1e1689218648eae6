package org.weftdb.cc;

/** An ordered map from keys to rows, read and written through a {@link Transaction}. */
public interface Keyspace {
  /** Returns the number by which {@link Store#keyspace} finds this keyspace. Never reused. */
  int id();

  /** Returns roughly how many keys there are. This is no read: it is for choosing plans. */
  long estimatedSize();

  /** Returns the keyspace's counter, which starts at zero. */
  Counter counter();

  /** Sets how conflicts on this keyspace are put into words. */
  void setLabel(Label label);

  /** Returns the label last set, or one that gives the id and the key's bytes. */
  Label label();

  /** A number outside all transactions: using it never conflicts and is never undone. */
  interface Counter {
    /** Returns the value. */
    long get();

    /** Adds one and returns the result. */
    long next();

    /** Sets the value if it is still {@code expected}, and says whether it was. */
    boolean compareAndSet(long expected, long value);
  }

  /** Names the parts of a keyspace for a person. */
  interface Label {
    /** Returns a name such as {@code table stock}. */
    String name();

    /** Returns a key in words, such as {@code (s_w_id, s_i_id)=(1, 7)}. */
    String key(byte[] key);

    /** Returns the names of the {@link Columns} in a set, or "" if it holds existence alone. */
    String columns(long columns);
  }
}
